// The manual's job on real batch engines. Dask's processes listen on the loopback address alone.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { blocksIn, textOf } from "../manual.ts";
import { argand, ROOT, roughly, scratchFolder } from "./argand.ts";

/** Debian's, which has its packages. */
const PYTHON = "/usr/bin/python3";
const FORMULA = "IQ ~ tx.IQ + lag(tx.IQ) + lead(tx.IQ)";
const ROWS = 12_000;
/** No process outlives a test that is itself ended. */
const LIFETIME = "240";

/** In CI a missing engine fails its test. */
const lacks = (command, ...args) => !process.env.CI && spawnSync(command, args).status !== 0;

/** Two recordings, and `argand` as a command, which first runs `prelude`. */
function job(prelude = "") {
  const tx = Float32Array.from({ length: 2 * ROWS }, (_, k) => Math.sin(k * k));
  const rx = tx.map((part, k) => part + 0.3 * (tx[k - 2] ?? 0) + 0.1 * Math.sin(k * k * 1.7));
  const cwd = scratchFolder({ "tx.cf32": tx, "rx.cf32": rx });
  const script = `#!/bin/sh\n${prelude}\nexec "${process.execPath}" "${ROOT}dist/cli.js" "$@"\n`;
  writeFileSync(join(cwd, "argand"), script, { mode: 0o755 });
  const { checks: _, ...whole } = JSON.parse(
    argand(["clm", "rx.cf32", FORMULA, "--with", "tx=tx.cf32", "--json"], { cwd }).stdout,
  );
  expect(whole.nobs).toBe(ROWS - 2);
  return { cwd, env: { ...process.env, PATH: `${cwd}:${process.env.PATH}`, HOME: cwd, TMPDIR: cwd }, whole };
}

/** Runs Python in a process group of its own, which ends with the test. */
function start(args, options) {
  const child = spawn("timeout", ["-s", "KILL", LIFETIME, PYTHON, ...args], { ...options, detached: true });
  const printed = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (text) => (printed[name] += text));
  const closed = once(child, "close");
  function end() {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL");
    return closed;
  }
  onTestFinished(end);
  return { printed, closed, end };
}

// Dask's own commands would serve their status pages on every address.
const SCHEDULER = `
import asyncio, distributed
async def main():
    async with distributed.Scheduler(host="127.0.0.1", port=0, dashboard=False, dashboard_address="127.0.0.1:0") as scheduler:
        scheduler.http_server.stop()
        print(scheduler.address, flush=True)
        await scheduler.finished()
asyncio.run(main())`;
const WORKER = `
import asyncio, distributed, sys
async def main():
    async with distributed.Worker(sys.argv[1], host="127.0.0.1", nthreads=1, dashboard=False, dashboard_address="127.0.0.1:0") as worker:
        worker.http_server.stop()
        print(worker.address, flush=True)
        await worker.finished()
asyncio.run(main())`;

const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 50 });

async function listening(args, options) {
  const { printed, end } = start(["-c", ...args], options);
  await eventually(() => expect(printed.stdout, printed.stderr).toMatch(/^tcp:\/\/127\.0\.0\.1:\d+\n/));
  return { address: printed.stdout.trim(), end };
}

test.skipIf(lacks(PYTHON, "-c", "import distributed"))(
  "Dask gives the fit of the whole file, though a worker is ended in mid-job",
  async () => {
    // Each task is logged. The doomed worker finishes one, and stalls in its second.
    const { cwd, env, whole } = job(`[ "$1" = accumulate ] && echo "$5" >> "$WORKER.log"
[ "$WORKER" = doomed ] && [ "$(wc -l < doomed.log)" -gt 1 ] && touch stalled && sleep ${LIFETIME}
[ "$WORKER" = steady ] && until [ -e stalled ]; do sleep 0.1; done`);
    const { address } = await listening([SCHEDULER], { cwd, env });
    const [doomed] = await Promise.all(
      ["doomed", "steady"].map((name) =>
        listening([WORKER, address], { cwd, env: { ...env, WORKER: name } }),
      ),
    );
    const submit = (formula) => {
      const flags = ["--shards=6", "--accumulate=--with tx=tx.cf32", "--merge=--json"];
      return start([join(ROOT, "scripts/dask-fit.py"), address, formula, "rx.cf32", ...flags], { cwd, env });
    };
    const { printed, closed } = submit(FORMULA);
    await eventually(() => expect(existsSync(join(cwd, "stalled")), printed.stderr).toBe(true));
    await doomed.end();

    expect((await closed)[0], printed.stderr).toBe(0);
    expect(JSON.parse(printed.stdout.replaceAll(`${realpathSync(cwd)}/`, ""))).toMatchObject(
      roughly(JSON.stringify(whole)),
    );
    const [lost, redone] = ["doomed", "steady"].map((name) =>
      readFileSync(join(cwd, `${name}.log`), "utf8")
        .trim()
        .split("\n"),
    );
    expect(lost).toHaveLength(2);
    expect(redone).toEqual(expect.arrayContaining(lost));

    const failed = submit("IQ ~ absent");
    expect((await failed.closed)[0]).toBe(1);
    expect(failed.printed.stderr).toMatch(/^Error: .*"absent"/m);
  },
);

const recipe = (word) => blocksIn(textOf("docs/large-files.md"), "sh").find((block) => block.includes(word));

function expectSavedFit({ status, stderr }, { cwd, whole }) {
  expect(status, stderr).toBe(0);
  expect(JSON.parse(readFileSync(join(cwd, "fit.json"), "utf8"))).toMatchObject(
    roughly(JSON.stringify(whole)),
  );
}

test.skipIf(lacks("parallel", "--version"))("the manual's job runs with GNU parallel", () => {
  const given = job();
  const script = recipe("parallel ").replaceAll("100", "3");
  expectSavedFit(spawnSync("bash", ["-ec", script], { ...given, encoding: "utf8", timeout: 120_000 }), given);
});

test("the commands of the manual's Slurm array run, with a loop in place of sbatch", () => {
  const given = job();
  const sbatch = `sbatch() {
    case "$*" in *--array=1-3*) tasks="1 2 3" ;; *) tasks=0 ;; esac
    for task in $tasks; do SLURM_ARRAY_TASK_ID=$task sh -ec "\${@: -1}"; done
  }`;
  const script = `${sbatch}\n${recipe("sbatch ").replaceAll("100", "3")}`;
  expectSavedFit(spawnSync("bash", ["-ec", script], { ...given, encoding: "utf8", timeout: 120_000 }), given);
  expect(readdirSync(join(given.cwd, "parts"))).toHaveLength(3);
});
