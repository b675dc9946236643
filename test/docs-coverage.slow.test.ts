// The tutorial on currents says how often each kind of interval holds the truth. This counts it.
import { clm } from "@argand/models";
import { expect, test } from "vitest";
import { currentRecord } from "../data/recordings.mjs";
import { textOf } from "./manual.ts";

const [RECORDS, HOURS, MAJOR] = [200, 744, 45];
const turning = (period) =>
  Array.from({ length: HOURS }, (_, hour) => {
    const angle = (2 * Math.PI * hour) / period;
    return { re: Math.cos(angle), im: Math.sin(angle) };
  });
const tides = { M2: turning(12.4206), S2: turning(12) };

test.each([
  ["Plain", {}],
  ["`--covariance HAC`", { covariance: "HAC" }],
  ["`--errors 1,0,0`", { errors: [1, 0, 0] }],
])("the tutorial gives the share of intervals that hold: %s", (name, options) => {
  let held = 0;
  for (let seed = 1; seed <= RECORDS; seed++) {
    const data = { ...tides, velocity: currentRecord(HOURS, seed) };
    const fit = clm("velocity ~ M2 + conj(M2) + S2 + conj(S2)", data, options);
    const [{ lower, upper }] = fit.derive({ major: "abs(M2) + abs(`conj(M2)`)" });
    if (lower.re <= MAJOR && MAJOR <= upper.re) held++;
  }
  const row = textOf("docs/tutorials/currents.md")
    .split("\n")
    .find((line) => line.startsWith(`| ${name} |`));
  expect(row).toContain(`| ${Math.round((100 * held) / RECORDS)}% |`);
});
