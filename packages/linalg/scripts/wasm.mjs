// Compiles the kernels, with and without fused multiply-add, and embeds both binaries in a module.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const FLAGS = "-O3 --runtime stub --noAssert --use abort= --importMemory --initialMemory 1".split(" ");
// With a maximum, one flag is all that the binary for shared memory differs by; the engine sets it when needed.
FLAGS.push("--maximumMemory", "65536");
const MEMORY_IMPORT = Buffer.from("\x03env\x06memory\x02");
// Warning 112 is about passing vectors to JavaScript, which no kernel does.
FLAGS.push("--disableWarning", "112");
const VARIANTS = { PLAIN: "simd", FUSED: "simd,relaxed-simd" };

// Whatever a file exports is a kernel, but for the vector helpers of lanes.ts.
const files = readdirSync("kernels")
  .filter((name) => name !== "lanes.ts")
  .sort()
  .map((name) => `kernels/${name}`);

// Their TypeScript signatures are read from their source, so that the two cannot differ.
const signatures = files
  .flatMap((file) => readFileSync(file, "utf8").match(/(?<=^export function )[^{]*/gm))
  .map((signature) => signature.replace(/\b(i32|f64)\b/g, "number").replace(/\bbool\b/g, "boolean"));

const lines = [`export interface Kernels {\n${signatures.join(";\n")};\n}\n`];
for (const [name, features] of Object.entries(VARIANTS)) {
  const writeFile = (_path, bytes) => {
    const binary = Buffer.from(bytes);
    const memoryFlags = binary.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length;
    lines.push(
      `export const ${name} = { memoryFlags: ${memoryFlags}, base64: "${binary.toString("base64")}" };\n`,
    );
  };
  const args = [...files, "--outFile", "kernels.wasm", "--enable", features, ...FLAGS];
  const { error } = await asc.main(args, { writeFile, stderr: process.stderr });
  if (error) throw error;
}
writeFileSync("src/core/wasm.gen.ts", lines.join(""));
