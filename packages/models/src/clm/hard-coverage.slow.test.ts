// The table of docs/clm.md: an interval holds its level, or the fit warns and names the option with which it does.
import { expect, test } from "vitest";
import { clm } from "./clm.ts";
import { designs, SLOPE } from "./testing/designs.ts";

const RUNS = 400;

function simulate(design, n, { formula, ...options }, word) {
  const make = designs(1)[design];
  let [covers, warns] = [0, 0];
  for (let run = 0; run < RUNS; run++) {
    const fit = clm(formula, make(n), options);
    const { lower, upper } = fit.confint()[1];
    covers +=
      ["re", "im"].filter((part) => lower[part] <= SLOPE[part] && SLOPE[part] <= upper[part]).length / 2;
    warns += Number(fit.warnings.some((warning) => warning.includes(word)));
  }
  return { covers: covers / RUNS, warns: warns / RUNS };
}

test.each([
  ["ideal", 200, "y ~ x", "", { covariance: "HAC" }],
  ["persistent", 1000, "y ~ x", "HAC", { covariance: "HAC" }],
  ["growing", 200, "y ~ x", "HC3", { covariance: "HC3" }],
  ["imbalanced", 500, "y ~ x", "conj(x)", { formula: "y ~ x + conj(x)" }],
  ["wide", 15, "y ~ .", "OLS", { loss: "OLS" }],
  ["clustered", 300, "y ~ x", null, { cluster: "g" }],
  ["noisy", 1000, "y ~ x", null, { instruments: "r" }],
])("%s data of %d rows", (design, n, formula, word, remedy) => {
  const plain = simulate(design, n, { formula }, word ?? "");
  const cured = simulate(design, n, { formula, ...remedy }, "");
  console.log(design, plain, cured);
  if (design === "ideal") expect(plain.warns).toBeLessThanOrEqual(0.05);
  else expect(plain.covers).toBeLessThan(0.9);
  if (word) expect(plain.warns).toBeGreaterThan(0.95);
  expect(cured.covers).toBeGreaterThan(0.91);
  expect(cured.covers).toBeLessThan(0.98);
  expect(cured.warns).toBeLessThanOrEqual(0.05);
});
