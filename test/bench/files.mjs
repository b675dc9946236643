// Whole runs of the command, each in a process of its own, from its start to its end.
import { spawnSync } from "node:child_process";
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { lassoExample } from "../../data/examples.mjs";
import { assertClose, timed } from "./measure.mjs";

export const title = "Files";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const BLOCK = 100_000;
const MOST_MEGABYTES = 300;

function node(args) {
  const run = spawnSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" });
  if (run.status !== 0) throw new Error(run.stderr);
  return run;
}

/** Six complex columns in full precision: one block of rows, repeated. The file is gone when the process ends. */
function longFile(rows) {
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

const fitArguments = (file) => ["dist/cli.js", "clm", file, "y ~ . - 1", "--json"];

function checkFit({ stdout }, rows) {
  const { coefficients, nobs } = JSON.parse(stdout);
  assertClose([nobs], [rows], 0);
  assertClose(
    coefficients.flatMap((z) => [z.re, z.im]),
    [0.5, -0.5, 1, 2, 0, 0],
    0.02,
  );
}

const SPLIT = `let rows = 0;
require("papaparse").parse(require("node:fs").createReadStream(process.argv[1], "utf8"), {
  delimiter: ",",
  chunk: ({ data }) => { rows += data.length; },
  complete: () => console.log(rows),
});`;

export const jobs = [
  {
    name: "`argand clm`, 1,000,000 rows × 6 complex columns",
    targets: { "papaparse, splitting only": 0.5 },
    contenders() {
      const file = longFile(1e6);
      return {
        Argand: timed({ run: () => node(fitArguments(file)), check: (run) => checkFit(run, 1e6) }),
        "papaparse, splitting only": timed({
          run: () => node(["-e", SPLIT, file]),
          check: ({ stdout }) => assertClose([Number(stdout)], [1e6 + 1], 0),
        }),
      };
    },
  },
  {
    name: "`argand clm`, 1,000 rows, start to end",
    targets: { "bare `node`": 0.5 },
    contenders: () => ({
      Argand: timed({
        run: () => node(["dist/cli.js", "clm", "data/regression.csv", "y ~ x", "--json"]),
        check: ({ stdout }) => assertClose([JSON.parse(stdout).nobs], [1000], 0),
      }),
      "bare `node`": timed({
        run: () => node(["-e", "console.log(1)"]),
        check: ({ stdout }) => assertClose([Number(stdout)], [1], 0),
      }),
    }),
  },
];

/** Makes a process report its peak resident set, in kilobytes, as it ends. */
const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

/** The longer file takes 2.4 GB of the temporary folder. */
export const peaks = [1e6, 1e7].map((rows) => ({
  name: `\`argand clm\`, ${rows.toLocaleString("en")} rows × 6 complex columns, peak memory`,
  most: MOST_MEGABYTES,
  megabytes() {
    const run = node(["--import", REPORT_PEAK, ...fitArguments(longFile(rows))]);
    checkFit(run, rows);
    return (Number(run.stderr.trim().split("\n").at(-1)) * 1024) / 1e6;
  },
}));
