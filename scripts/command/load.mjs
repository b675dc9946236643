// Compiling the command's JavaScript is a fifth of a small fit's time, so the build keeps V8's bytecode beside it.
// Node 20 takes bytecode only for a script, hence CommonJS. Another version of V8 refuses it and reads the source.
import { existsSync, readFileSync } from "node:fs";
import Module from "node:module";
import { basename } from "node:path";
import { Script } from "node:vm";

export const bytecodeOf = (path) => `${path}.bytecode`;

/** Requires a CommonJS file, with its bytecode if there is any. */
export function load(path) {
  const cachedData = existsSync(bytecodeOf(path)) ? readFileSync(bytecodeOf(path)) : undefined;
  const source = `(function (exports, require, module, __filename) {${readFileSync(path, "utf8")}\n})`;
  const script = new Script(source, { filename: basename(path), cachedData });
  const [require, module] = [Module.createRequire(path), new Module(path)];
  // The plotting chunks require this file in turn.
  require.cache[path] = module;
  script.runInThisContext()(module.exports, require, module, path);
  module.loaded = true;
  return { exports: module.exports, script };
}
