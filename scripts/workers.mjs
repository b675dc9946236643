// Bundles each worker's code into a string. A worker then starts from text, wherever a user's bundler has put ours.
import { writeFileSync } from "node:fs";
import { Rolldown } from "tsdown";

// The second holds the first, so the order matters.
for (const worker of [
  "packages/linalg/src/threads/product.worker",
  "packages/models/src/classo/fold.worker",
]) {
  const { output } = await Rolldown.build({
    input: `${worker}.ts`,
    tsconfig: "tsconfig.json",
    write: false,
    output: { format: "iife", name: "worker", minify: true },
  });
  writeFileSync(`${worker}.gen.ts`, `export const SOURCE: string = ${JSON.stringify(output[0].code)};\n`);
}
