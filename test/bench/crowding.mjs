// The processor time of more threads than cores, against that of one thread. Each run is a process, held to its cores.
import { execFileSync } from "node:child_process";
import { measure } from "./measure.mjs";
import { duration, figure, heading, verdict } from "./tables.mjs";

export const title = "Eight threads on one core, processor time";

const MOST = 1.3;

export const jobs = [
  {
    name: "Eight of `solve`, n = 600",
    program: `
      const a = Matrix.fromColumnMajor(600, 600, new Float64Array(720_000).map((_, k) => Math.sin(k * k)));
      const run = () => { for (let k = 0; k < 8; k++) solve(a, new Float64Array(600).fill(1)); };`,
  },
  {
    name: "`cvClasso`, 10 folds, 300 × 1000",
    program: `
      const { x, y } = lassoExample(300, 1000);
      const run = () => cvClasso(Matrix.fromColumnMajor(300, 1000, x.data), y);`,
  },
];

const onOneCore = (program, threads) => () => {
  const input = `
    import { lassoExample } from "../../data/examples.mjs";
    import { cvClasso } from "../../dist/index.js";
    import { Matrix, solve } from "../../dist/linalg.js";
    ${program}
    const before = process.cpuUsage();
    run();
    const { user, system } = process.cpuUsage(before);
    console.log((user + system) / 1000);`;
  const options = {
    cwd: new URL(".", import.meta.url),
    env: { ...process.env, ARGAND_THREADS: threads },
    input,
  };
  return Number(execFileSync("taskset", ["-c", "0", process.execPath, "--input-type=module"], options));
};

export async function* table(chosen) {
  yield* heading("Job", "One thread", "Eight", "Ratio", "Target");
  for (const { name, program } of chosen) {
    const { one, eight } = await measure({ one: onOneCore(program, "1"), eight: onOneCore(program, "8") }, 3);
    yield [
      name,
      duration(one),
      duration(eight),
      figure(eight / one),
      verdict(`at most ${MOST}`, eight <= MOST * one),
    ];
  }
}
