// How time and memory grow with a job. Each measurement has a process of its own, so that its peak memory is its own.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { CASES } from "./growth-cases.mjs";
import { duration, figure, heading } from "./tables.mjs";

export const title = "Growth at ten times the size";
export const jobs = Object.entries(CASES).map(([name, job]) => ({ name, ...job }));

function measureAlone(name, size) {
  const script = fileURLToPath(new URL("growth-process.mjs", import.meta.url));
  return JSON.parse(
    execFileSync(process.execPath, ["--expose-gc", script, name, String(size)], { encoding: "utf8" }),
  );
}

export async function* table(chosen) {
  yield* heading("Job", "Sizes", "Time", "Growth", "The job needs", "Added memory, MB");
  for (const { name, size, needs } of chosen) {
    const [small, large] = [size, 10 * size].map((n) => measureAlone(name, n));
    const both = (show) => `${show(small)} → ${show(large)}`;
    yield [
      name,
      both(({ n }) => n.toLocaleString("en")),
      both(({ time }) => duration(time)),
      `${figure(large.time / small.time)} ×`,
      `${needs} ×`,
      both(({ added }) => Math.round(added / 1e6)),
    ];
  }
}
