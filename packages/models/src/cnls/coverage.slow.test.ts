import { expect, test } from "vitest";
import { cnls } from "./cnls.ts";
import { ARC, arc, START } from "./testing/spectra.ts";

const RUNS = 300;
const [EVEN, RELATIVE] = [() => 2, (modulus) => modulus / 100];

function shares(noise, options) {
  let [covered, warned, silent] = [0, 0, 0];
  for (let seed = 0; seed < RUNS; seed++) {
    const fit = cnls(ARC, arc(60, seed, noise), { start: START, starts: 1, ...options });
    const { lower, upper } = fit.confint()[1];
    const holds = lower !== null && lower.re <= 1000 && 1000 <= upper.re;
    covered += Number(holds);
    warned += Number(fit.warnings.length > 0);
    silent += Number(!holds && fit.warnings.length === 0);
  }
  return { covered: covered / RUNS, warned: warned / RUNS, silent: silent / RUNS };
}

test.each([
  [{}, EVEN],
  [{ covariance: "pooled" }, EVEN],
  [{ weights: "1 / abs(Z)^2" }, RELATIVE],
  [{ covariance: "HC3" }, RELATIVE],
])("with %j a resistance's 95% interval holds, and few fits warn", (options, noise) => {
  const { covered, warned } = shares(noise, options);
  expect(covered).toBeGreaterThan(0.91);
  expect(covered).toBeLessThan(0.98);
  expect(warned).toBeLessThan(0.05);
});

test.each(["w > 1e4", "w > 4e4"])("where %s, an interval seldom misses without a warning", (subset) => {
  expect(shares(EVEN, { subset }).silent).toBeLessThan(0.09);
});
