// Runs reference LAPACK's test programs with some routines replaced by ours.
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildAddon, LIB } from "./addon.mjs";
import { compileStubs, loadable } from "./programs.mjs";
import { inputFor } from "./sets.mjs";
import { judge } from "./verdict.mjs";

export const MODULE = fileURLToPath(new URL("../../dist/lapack.js", import.meta.url));
const HOST = fileURLToPath(new URL("host.mjs", import.meta.url));

function runHost(job, inputFile) {
  const command = [process.execPath, "--stack-size=900000", HOST, JSON.stringify(job)];
  const child = spawn("sh", ["-c", 'ulimit -s 1000000; exec "$@" < "$0"', inputFile, ...command], {
    timeout: 900_000,
    env: {
      ...process.env,
      LD_LIBRARY_PATH: `${LIB}/lapack:${LIB}/blas`,
      GFORTRAN_UNBUFFERED_PRECONNECTED: "y",
    },
  });
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].on("data", (bytes) => {
      output[name] += bytes.toString("latin1");
    });
  }
  return new Promise((resolve) =>
    child.on("close", (status) => resolve({ ...output, status, error: child.killed })),
  );
}

async function runSet(set, sizes, built, parent) {
  const folder = mkdtempSync(join(parent, set));
  const { program, input } = inputFor(set, sizes);
  const job = { module: MODULE, ...built, ...loadable(program, folder), log: join(folder, "called") };
  writeFileSync(join(folder, "input"), input);
  writeFileSync(job.log, "");
  const result = await runHost(job, join(folder, "input"));
  const { run, failed, complaints } = judge(set, result);
  // The tridiagonal tests run ahead of every linear set, and say nothing about it.
  const isWarmUp = (name) => !set.endsWith("gt") && /^.(gt|lagtm)/.test(name);
  const called = readFileSync(job.log, "utf8")
    .split("\n")
    .filter((name) => name && !isWarmUp(name));
  rmSync(folder, { recursive: true });
  const ok = run > 0 && failed === 0 && complaints.length === 0;
  return { set, ok, run: called.length > 0 ? run : 0, failed, called, output: result.stdout + result.stderr };
}

/** Runs `sets`, one on each core, and reports each as it ends. */
export async function runSuite({ replaced, sets, sizes }, report) {
  const folder = mkdtempSync(join(tmpdir(), "argand-conformance-"));
  try {
    const built = { addon: buildAddon("bridge", folder), stubs: compileStubs(replaced, folder) };
    const waiting = [...sets];
    const work = async () => {
      while (waiting.length > 0) report(await runSet(waiting.shift(), sizes, built, folder));
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
