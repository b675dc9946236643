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

// Whatever a file exports is a kernel, but for the vector helpers of lanes.ts.
const files = readdirSync("kernels")
  .filter((name) => name !== "lanes.ts")
  .sort()
  .map((name) => `kernels/${name}`);

// Those that no regression, LU or QR needs are a module of their own, which a bundle can leave out.
const FURTHER = /annihilate|bulge|descent|hermitian|indefinite|rotation|segment/;

// Their TypeScript signatures are read from their source, so that the two cannot differ.
const signaturesIn = (sources) =>
  sources
    .flatMap((file) => readFileSync(file, "utf8").match(/(?<=^export function )[^{]*/gm))
    .map((signature) => signature.replace(/\b(i32|f64)\b/g, "number").replace(/\bbool\b/g, "boolean"));

async function compile(sources, features) {
  let binary;
  const writeFile = (_path, bytes) => {
    binary = Buffer.from(bytes);
  };
  const args = [...sources, "--outFile", "kernels.wasm", "--enable", features, ...FLAGS];
  const { error } = await asc.main(args, { writeFile, stderr: process.stderr });
  if (error) throw error;
  return binary;
}

/** A shorter run costs more to refer to than to spell out. */
const SHORTEST_COPY = 24;

/** The longest run from `at` in `target` that `source` has too, as its start there and its length. */
function longestCopy(target, at, source) {
  const key = target.subarray(at, at + SHORTEST_COPY);
  let best = [0, 0];
  for (let start = source.indexOf(key); start >= 0; start = source.indexOf(key, start + 1)) {
    let length = key.length;
    while (at + length < target.length && target[at + length] === source[start + length]) length++;
    if (length > best[1]) best = [start, length];
  }
  return best;
}

/** `target` in pieces: bytes of its own in hexadecimal, and runs to copy from `source`. */
function difference(target, source) {
  const pieces = [];
  for (let at = 0; at < target.length; ) {
    const copy = longestCopy(target, at, source);
    if (copy[1] > 0) pieces.push(copy);
    else
      pieces.push(
        (typeof pieces.at(-1) === "string" ? pieces.pop() : "") + target.toString("hex", at, at + 1),
      );
    at += Math.max(copy[1], 1);
  }
  return pieces;
}

const embedded = (binary, pieces) => ({
  memoryFlags: binary.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length,
  length: binary.length,
  pieces,
});

/** Hexadecimal, with the fused binary as its difference from the plain one, gzips better than base64. */
async function declare(type, name, sources) {
  const [plain, fused] = [await compile(sources, "simd"), await compile(sources, "simd,relaxed-simd")];
  const binaries = {
    plain: embedded(plain, [plain.toString("hex")]),
    fused: embedded(fused, difference(fused, plain)),
  };
  return `export interface ${type} {\n${signaturesIn(sources).join(";\n")};\n}
export const ${name}: Binaries = ${JSON.stringify(binaries)};`;
}

const parts = [
  "export type Binary = { memoryFlags: number; length: number; pieces: (string | [number, number])[] };",
  "export type Binaries = { plain: Binary; fused: Binary };",
  await declare(
    "Kernels",
    "BASIC",
    files.filter((file) => !FURTHER.test(file)),
  ),
  await declare(
    "FurtherKernels",
    "FURTHER",
    files.filter((file) => FURTHER.test(file)),
  ),
];
writeFileSync("src/core/wasm.gen.ts", `${parts.join("\n")}\n`);
