// npm run test:conformance [-- SET...]: LAPACK's own test programs, run against our routines.
// A full run also checks the manual's table of routines, or with --write rewrites it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { LIB } from "./addon.mjs";
import { routineTable } from "./routine-table.mjs";
import { SETS } from "./sets.mjs";
import { runSuite } from "./suite.mjs";
import { routines } from "./table.mjs";

const { values, positionals: named } = parseArgs({
  allowPositionals: true,
  options: { write: { type: "boolean" } },
});
if (!named.every((set) => SETS.includes(set))) throw new Error(`A set is one of: ${SETS.join(" ")}`);
if (!existsSync(`${LIB}/lapack/xlintstz`))
  throw new Error("Install Debian's liblapack-test and a C compiler first.");
const sets = named.length > 0 ? named : SETS;

/** Runs the sets with `replaced` taken from Argand. Gives, for each routine, the sets that called it. */
async function pass(title, replaced) {
  console.log(`\n${title}`);
  const callers = new Map(routines.map(({ name }) => [name, []]));
  const total = { run: 0, failed: 0, short: 0 };
  await runSuite({ replaced, sets }, ({ set, ok, run, failed, called, output }) => {
    const verdict = !ok ? "FAIL" : called.length > 0 ? "ok" : "idle";
    console.log(
      `${verdict.padEnd(5)}${set.padEnd(6)} ${run} ratios, ${failed} failed, ${called.length} routines`,
    );
    if (!ok) console.log(output.slice(-4000));
    for (const name of called) callers.get(name).push(set);
    total.run += run;
    total.failed += failed;
    total.short += ok ? 0 : 1;
  });
  console.log(`${total.run} ratios, ${total.failed} failed; ${total.short} sets fall short`);
  if (total.short > 0) process.exitCode = 1;
  return callers;
}

// The test programs measure every error with the norm functions and the BLAS, so those stay the reference's.
const replaceable = routines.filter(({ name, group }) => group !== "blas" && !/^.lan[ghst]/.test(name));
// cstein is ours in both passes: the reference's misses the suite's threshold on one matrix, as we round it (see the manual).
const isInner = ({ name, group }) => group === "steps" || /^(.la|i|.drscl|.srscl|cstein)/.test(name);
const direct = await pass("Every routine replaced", replaceable);
const inner = await pass(
  "Only the auxiliary routines replaced, under the reference's drivers",
  replaceable.filter(isInner),
);

if (named.length === 0) {
  const [page, table] = [new URL("../../docs/routines.md", import.meta.url), routineTable(direct, inner)];
  if (values.write) writeFileSync(page, table);
  else if (readFileSync(page, "utf8") !== table) {
    throw new Error("docs/routines.md is out of date. Run: npm run test:conformance -- --write");
  }
}
