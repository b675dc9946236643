// npm run bench [-- [--write] [PATTERN]]: times Argand beside its peers, and prints the tables of the manual.
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { measure } from "./measure.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
const pattern = new RegExp(positionals[0] ?? "", "i");
// Set before the libraries load.
Object.assign(process.env, { ARGAND_THREADS: "1", OPENBLAS_NUM_THREADS: "1" });

const lines = [];
function print(...added) {
  lines.push(...added);
  console.log(added.join("\n"));
}

const figure = (x) => (x < 1000 ? x.toPrecision(3) : Math.round(x).toLocaleString("en"));
const duration = (ms) => (ms < 0.1 ? `${figure(ms * 1000)} µs` : `${figure(ms)} ms`);

print(`Measured on ${cpus()[0].model.trim()}, ${cpus().length} cores, Node ${process.versions.node}.`);
for (const name of ["dense", "lasso", "regression", "files"]) {
  const { title, jobs } = await import(`./${name}.mjs`);
  const chosen = jobs.filter((job) => pattern.test(`${name} ${job.name}`));
  if (chosen.length === 0) continue;
  print(
    "",
    `### ${title}`,
    "",
    "| Job | Argand | Peer | Its time | Our speed | Target |",
    "|---|--:|---|--:|--:|---|",
  );
  for (const job of chosen) {
    const { Argand: ours, ...peers } = measure(await job.contenders());
    for (const [peer, time] of Object.entries(peers)) {
      const target = job.targets?.[peer];
      const verdict =
        target === undefined
          ? ""
          : `${+target.toPrecision(2)} ×${time / ours >= target ? "" : ", **missed**"}`;
      print(
        `| ${job.name} | ${duration(ours)} | ${peer} | ${duration(time)} | ${figure(time / ours)} × | ${verdict} |`,
      );
    }
  }
}

const { peaks } = await import("./files.mjs");
const chosenPeaks = peaks.filter((job) => pattern.test(`files ${job.name}`));
if (chosenPeaks.length > 0) print("", "### Memory", "", "| Job | Argand | Target |", "|---|--:|---|");
for (const { name, most, megabytes } of chosenPeaks) {
  const peak = megabytes();
  print(`| ${name} | ${figure(peak)} MB | under ${most} MB${peak < most ? "" : ", **missed**"} |`);
}

if (values.write) {
  const page = new URL("../../docs/performance.md", import.meta.url);
  const [method] = readFileSync(page, "utf8").split("## Results\n");
  writeFileSync(page, `${method}## Results\n\n${lines.join("\n")}\n`);
}
