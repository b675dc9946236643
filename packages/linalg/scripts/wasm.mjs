// Compiles the kernels, with and without fused multiply-add, and embeds both binaries in a module.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const FLAGS = "-O3 --runtime stub --noAssert --use abort= --importMemory --initialMemory 1".split(" ");
// Warning 112 is about passing vectors to JavaScript, which no exported kernel does.
FLAGS.push("--disableWarning", "112");
const VARIANTS = { PLAIN: "simd", FUSED: "simd,relaxed-simd" };

/** The TypeScript signature of each exported kernel, read from its source so that the two cannot differ. */
function signatures() {
  const read = (name) => readFileSync(`kernels/${name}.ts`, "utf8");
  return [...read("index").matchAll(/export \{([^}]*)\} from "\.\/(.*)"/g)].flatMap(([, names, file]) =>
    names.match(/\w+/g).map((name) => {
      const [signature] = read(file).match(new RegExp(`(?<=export function )${name}\\([^{]*`));
      return signature.replace(/\b(i32|f64)\b/g, "number").replace(/\bbool\b/g, "boolean");
    }),
  );
}

const lines = [`export interface Kernels {\n${signatures().join(";\n")};\n}\n`];
for (const [name, features] of Object.entries(VARIANTS)) {
  const writeFile = (_path, bytes) => {
    lines.push(`export const ${name}: string = "${Buffer.from(bytes).toString("base64")}";\n`);
  };
  const args = ["kernels/index.ts", "--outFile", "kernels.wasm", "--enable", features, ...FLAGS];
  const { error } = await asc.main(args, { writeFile, stderr: process.stderr });
  if (error) throw error;
}
mkdirSync("src/core", { recursive: true });
writeFileSync("src/core/wasm.gen.ts", lines.join(""));
