// Compiles the kernels, with and without fused multiply-add, and embeds both binaries in a module.
import { mkdirSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const FLAGS = "-O3 --runtime stub --noAssert --use abort= --importMemory --initialMemory 1".split(" ");
const VARIANTS = { PLAIN: "simd", FUSED: "simd,relaxed-simd" };

const lines = [];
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
