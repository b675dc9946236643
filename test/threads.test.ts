import { spawnSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { expectRefusal, ROOT } from "./cli/argand.ts";

const PROGRAM = `
  import { Matrix } from "./dist/linalg.js";
  process.getBuiltinModule("node:os").availableParallelism = () => 3;
  process.getBuiltinModule("node:fs").readFileSync = () => ""; // hides this machine's own quota
  let workers = 0;
  process.on("worker", () => workers++);
  process.on("exit", () => console.log([workers, square.get(299, 299).re].join(" ")));
  const a = Matrix.identity(300).times(3);
  const square = a.times(a);`;

test.each([
  ["1", [], 0],
  ["3", [], 2],
  ["8", [], 2],
  [
    "3",
    [
      process.allowedNodeEnvironmentFlags.has("--permission") ? "--permission" : "--experimental-permission",
      "--allow-fs-read=*",
    ],
    0,
  ],
])(
  "on three cores, with ARGAND_THREADS=%s and flags %j, %i workers start and the process still ends",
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

/** Runs Node after a line of the shell. */
const inShell = (line, args, input) =>
  spawnSync("sh", ["-c", `${line} "$@"`, "sh", process.execPath, ...args], {
    cwd: ROOT,
    env: { ...process.env, ARGAND_THREADS: "8" },
    input,
    encoding: "utf8",
    timeout: 60_000,
  });

describe.runIf(process.platform === "linux" && process.arch === "x64")("on Linux", () => {
  const FIT = ["dist/cli.js", "clm", "data/regression.csv", "y ~ x"];

  test("under ulimit -v the command fits or names the cure, and the cure works", () => {
    const plain = inShell("ulimit -v 8000000;", FIT);
    if (plain.status !== 0) expectRefusal(plain, 1, ["NODE_OPTIONS=--disable-wasm-trap-handler"]);
    const cured = inShell("ulimit -v 8000000; NODE_OPTIONS=--disable-wasm-trap-handler", FIT);
    expect([cured.status, cured.stdout], cured.stderr).toEqual([0, inShell("", FIT).stdout]);
  });

  test("with addresses for only one memory, a large job runs and the process ends well", () => {
    const program = `import { Matrix, norm } from "./dist/linalg.js";
      const a = Matrix.identity(300).times(3);
      console.log(norm(a.times(a), "max"), norm(Matrix.identity(3000), "max"));`;
    const { status, stdout, stderr } = inShell("ulimit -v 16000000;", ["--input-type=module"], program);
    expect({ status, stdout }, stderr).toEqual({ status: 0, stdout: "9 1\n" });
  });
});
