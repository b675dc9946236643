// npm run bench [-- [--write] [PATTERN]]: times Argand beside its peers, and prints the tables of the manual.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";

const SUITES = [
  "dense",
  "small",
  "limit",
  "threads",
  "crowding",
  "lasso",
  "regression",
  "nonlinear",
  "arima",
  "spectra",
  "files",
  "file-memory",
  "shards",
  "samples",
  "growth",
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
if (values.write && positionals.length > 0)
  throw new Error("--write needs the whole run, without a pattern.");

const peers = new URL("peers/", import.meta.url);
if (!existsSync(new URL("node_modules", peers))) {
  execFileSync("npm", ["install", "--no-package-lock", "--prefix", "."], {
    cwd: peers,
    stdio: ["ignore", 2, 2],
  });
}

/** The terminal shows what we aim at. The manual shows only what was measured. */
function withoutTargets(table) {
  const rows = table
    .split("\n")
    .map((line) => (line.startsWith("|") ? line.slice(2, -2).split(" | ") : line));
  const headings = rows.find(Array.isArray) ?? [];
  const kept = (cells) => cells.filter((_, k) => !headings[k].startsWith("Target"));
  return rows.map((row) => (Array.isArray(row) ? `| ${kept(row).join(" | ")} |` : row)).join("\n");
}

let results = `Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.versions.node}.\n`;
process.stdout.write(results);
// A process for each suite, so that one's heap does not slow the next.
for (const suite of SUITES) {
  const table = execFileSync(process.execPath, ["suite.mjs", suite, positionals[0] ?? ""], {
    cwd: new URL(".", import.meta.url),
    env: { ...process.env, ARGAND_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    encoding: "utf8",
  });
  process.stdout.write(table);
  results += withoutTargets(table);
}

if (values.write) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const [method] = readFileSync(page, "utf8").split("## Results\n");
  writeFileSync(page, `${method}## Results\n\n${results}`);
}
