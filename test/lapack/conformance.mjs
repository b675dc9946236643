// npm run test:conformance [-- SET...]: LAPACK's own test programs, run against our routines.
import { existsSync } from "node:fs";
import { LIB } from "./addon.mjs";
import { SETS } from "./sets.mjs";
import { MODULE, runSuite } from "./suite.mjs";
import { routines } from "./table.mjs";

const named = process.argv.slice(2);
if (!named.every((set) => SETS.includes(set))) throw new Error(`A set is one of: ${SETS.join(" ")}`);
if (!existsSync(`${LIB}/lapack/xlintstz`))
  throw new Error("Install Debian's liblapack-test and a C compiler first.");

const library = await import(MODULE);
// The test programs measure every error with the norm functions, so those stay the reference's.
const replaced = routines.filter(({ name }) => name in library && !/^.lan[ghst]/.test(name));
const total = { run: 0, failed: 0, short: 0 };
await runSuite(
  { replaced, sets: named.length > 0 ? named : SETS },
  ({ set, ok, run, failed, called, output }) => {
    const verdict = !ok ? "FAIL" : called.length > 0 ? "ok" : "idle";
    console.log(
      `${verdict.padEnd(5)}${set.padEnd(6)} ${run} ratios, ${failed} failed, ${called.length} routines`,
    );
    if (!ok) console.log(output.slice(-4000));
    total.run += run;
    total.failed += failed;
    total.short += ok ? 0 : 1;
  },
);
console.log(`${total.run} ratios, ${total.failed} failed; ${total.short} sets fall short`);
process.exitCode = total.short === 0 && total.run > 0 ? 0 : 1;
