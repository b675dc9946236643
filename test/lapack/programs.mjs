// Prepares LAPACK's compiled test programs to call JavaScript in place of chosen routines.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { LIB } from "./addon.mjs";
import { routines } from "./table.mjs";

/** Copies a test program so that it loads as a library, and finds its main function. */
export function loadable(name, folder) {
  const elf = readFileSync(`${LIB}/lapack/${name}`);
  const pieFlag = elf.indexOf(Buffer.from("fbffff6f0000000001000008", "hex"));
  elf[pieFlag + 11] = 0;
  writeFileSync(join(folder, name), elf);
  const loadMain = elf.indexOf(Buffer.from("488d3d", "hex"), Number(elf.readBigUInt64LE(24)));
  return { program: join(folder, name), main: loadMain + 7 + elf.readInt32LE(loadMain + 3) };
}

function stub(routine) {
  const real = routine.Real === Float32Array ? "float" : "double";
  const type = { real, complex: `${real} _Complex`, int: "int" }[routine.returns] ?? "void";
  const value =
    { complex: "__builtin_complex(r[0], r[1])", real: "r[0]", int: "r[0]" }[routine.returns] ?? "";
  const names = routine.args.map((_, i) => `a${i}`);
  return `${type} ${routine.name}_(${names.map((name) => `void *${name}`)}) { double r[2]; void *a[] = {${names}};
    suite_dispatch(${routines.indexOf(routine)}, a, ${names.length}, r); return ${value}; }`;
}

/** Compiles a library whose symbols take the place of the `replaced` routines. */
export function compileStubs(replaced, folder) {
  const stubs = join(folder, "stubs.so");
  const input = ["void (*suite_dispatch)(int, void **, int, double *);", ...replaced.map(stub)].join("\n");
  execFileSync("cc", ["-shared", "-fPIC", "-xc", "-", "-o", stubs], { input });
  return stubs;
}
