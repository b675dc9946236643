// npm run bench [-- [--write] [PATTERN]]: times Argand beside its peers, and prints the tables of the manual.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { byJob, byPeer } from "./tables.mjs";

const SUITES = ["dense", "threads", "lasso", "regression", "arima", "files", "growth"];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
if (values.write && positionals.length > 0)
  throw new Error("--write needs the whole run, without a pattern.");
const pattern = new RegExp(positionals[0] ?? "", "i");
// Set before the libraries load.
Object.assign(process.env, { ARGAND_THREADS: "1", OPENBLAS_NUM_THREADS: "1" });

const peers = new URL("peers/", import.meta.url);
if (!existsSync(new URL("node_modules", peers))) {
  execFileSync("npm", ["install", "--no-package-lock", "--prefix", "."], {
    cwd: peers,
    stdio: ["ignore", 2, 2],
  });
}

const lines = [];
function print(...added) {
  lines.push(...added);
  console.log(added.join("\n"));
}

print(`Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.versions.node}.`);
for (const name of SUITES) {
  const { title, jobs, columns, table = columns ? byJob : byPeer, close } = await import(`./${name}.mjs`);
  const chosen = jobs.filter((job) => pattern.test(`${name} ${job.name}`));
  if (chosen.length === 0) continue;
  print("", `### ${title}`, "");
  for await (const cells of table(chosen, columns)) print(`| ${cells.join(" | ")} |`);
  await close?.();
}

if (values.write) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const [method] = readFileSync(page, "utf8").split("## Results\n");
  writeFileSync(page, `${method}## Results\n\n${lines.join("\n")}\n`);
}
