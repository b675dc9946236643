// A long file, and the command that fits it.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lassoExample } from "../../data/examples.mjs";
import { assertClose } from "./measure.mjs";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BLOCK = 100_000;

export function node(args) {
  const run = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  if (run.status !== 0) throw new Error(run.stderr);
  return run;
}

/** Six complex columns in full precision: one block of rows, repeated. The file is gone when the process ends. */
export function longFile(rows) {
  const folder = mkdtempSync(join(tmpdir(), "argand-bench-"));
  process.on("exit", () => rmSync(folder, { recursive: true }));
  const { x, y } = lassoExample(BLOCK, 5);
  const cell = (re, im) => `${re}${im < 0 ? "" : "+"}${im}i`;
  const predictors = (i) =>
    [0, 1, 2, 3, 4].map((j) => cell(x.data[2 * (j * BLOCK + i)], x.data[2 * (j * BLOCK + i) + 1]));
  const block = Array.from({ length: BLOCK }, (_, i) => `${cell(y.re[i], y.im[i])},${predictors(i)}\n`).join(
    "",
  );
  const file = join(folder, "long.csv");
  writeFileSync(file, "y,x1,x2,x3,x4,x5\n");
  for (let written = 0; written < rows; written += BLOCK) appendFileSync(file, block);
  return file;
}

export const fitArguments = (file) => ["dist/cli.js", "clm", file, "y ~ . - 1", "--json"];

export function checkFit({ stdout }, rows) {
  const { coefficients, nobs } = JSON.parse(stdout);
  assertClose([nobs], [rows], 0);
  assertClose(
    coefficients.flatMap((z) => [z.re, z.im]),
    [0.5, -0.5, 1, 2, 0, 0],
    0.02,
  );
}

/** Makes a process report its peak resident set, in kilobytes, as it ends. */
export const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
export const peakMegabytes = ({ stderr }) => (Number(stderr.trim().split("\n").at(-1)) * 1024) / 1e6;
