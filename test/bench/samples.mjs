import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { lassoExample } from "../../data/examples.mjs";
import { node, peakMegabytes, REPORT_PEAK } from "./long-file.mjs";
import { assertClose } from "./measure.mjs";
import { heading, verdict } from "./tables.mjs";

export const title =
  "`argand clm` of a five-term memory polynomial, on raw cf32 samples and on the same as CSV";
export const jobs = [1e7].map((rows) => ({ name: rows.toLocaleString("en"), rows }));

const MOST_MEGABYTES = 300;
const LEAST_RATIO = 3;
const ROUNDS = 3;
const BLOCK = 100_000;
const FORMULA = "out.IQ ~ 0 + IQ + lag(IQ) + lag(IQ, 2) + I(IQ * abs(IQ)^2) + I(lag(IQ) * abs(lag(IQ))^2)";

/** An amplifier's input and output in both formats: one block of samples, repeated. */
function writeSamples(folder, rows) {
  const drive = Float32Array.from(lassoExample(BLOCK, 5).x.data.subarray(0, 2 * BLOCK));
  const power = (k) => drive[k & ~1] ** 2 + drive[k | 1] ** 2;
  const output = drive.map(
    (part, k) => part * (3 - 0.1 * power(k)) + 0.2 * drive.at(k - 2) + 0.01 * Math.sin(k * k),
  );
  for (const [name, samples] of Object.entries({ x: drive, y: output })) {
    const text = Array.from({ length: BLOCK }, (_, i) => `${samples[2 * i]},${samples[2 * i + 1]}\n`).join(
      "",
    );
    writeFileSync(join(folder, `${name}.csv`), "I,Q\n");
    for (let written = 0; written < rows; written += BLOCK) {
      appendFileSync(join(folder, `${name}.csv`), text);
      appendFileSync(join(folder, `${name}.cf32`), samples);
    }
  }
}

function timeFit(folder, extension, threads) {
  const [x, y] = ["x", "y"].map((name) => join(folder, `${name}.${extension}`));
  const start = performance.now();
  const run = node([
    "--import",
    REPORT_PEAK,
    "dist/cli.js",
    "clm",
    x,
    FORMULA,
    "--with",
    `out=${y}`,
    "--json",
    "--threads",
    threads,
  ]);
  const seconds = (performance.now() - start) / 1000;
  const coefficients = JSON.parse(run.stdout).coefficients.map(({ re }) => re);
  assertClose(coefficients, [3, 0.2, 0, -0.1, 0], 0.01);
  return { seconds, megabytes: peakMegabytes(run) };
}

export function* table(chosen) {
  yield* heading("Samples", "Threads", "Raw, s", "CSV, s", "Ratio", "Target", "Raw, MB", "Target");
  for (const { name, rows } of chosen) {
    const folder = mkdtempSync(join(tmpdir(), "argand-bench-"));
    process.on("exit", () => rmSync(folder, { recursive: true }));
    writeSamples(folder, rows);
    for (const threads of ["1", "2"]) {
      const rounds = Array.from({ length: ROUNDS }, () =>
        ["cf32", "csv"].map((extension) => timeFit(folder, extension, threads)),
      );
      const [raw, text] = [0, 1].map((k) => Math.min(...rounds.map((round) => round[k].seconds)));
      const megabytes = Math.max(...rounds.map(([fit]) => fit.megabytes));
      yield [
        name,
        threads,
        ...[raw, text, text / raw].map((figure) => figure.toFixed(1)),
        verdict(`at least ${LEAST_RATIO}`, text / raw >= LEAST_RATIO),
        Math.round(megabytes),
        verdict(`under ${MOST_MEGABYTES}`, megabytes < MOST_MEGABYTES),
      ];
    }
  }
}
