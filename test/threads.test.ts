import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { ROOT } from "./cli/argand.ts";

const PROGRAM = `
  import { Matrix } from "./dist/linalg.js";
  let workers = 0;
  process.on("worker", () => workers++);
  process.on("exit", () => console.log([workers, square.get(299, 299).re].join(" ")));
  const a = Matrix.identity(300).times(3);
  const square = a.times(a);`;

test.each([
  ["1", [], 0],
  ["3", [], 2],
  [
    "3",
    [
      process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission",
      "--allow-fs-read=*",
    ],
    0,
  ],
])(
  "with ARGAND_THREADS=%s and flags %j, %i workers start and the process still ends",
  (threads, flags, workers) => {
    const env = { ...process.env, ARGAND_THREADS: threads };
    const options = { cwd: ROOT, env, input: PROGRAM, encoding: "utf8", timeout: 60_000 };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [...flags, "--input-type=module"],
      options,
    );
    expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: `${workers} 9\n` });
  },
);
