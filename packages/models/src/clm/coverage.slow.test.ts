import { expect, test } from "vitest";
import type { LossFunction } from "../estimate/types.ts";
import { coverage } from "./testing/simulate.ts";

const pseudoHuber: LossFunction = ({ actual, fitted }) => {
  let sum = 0;
  for (let i = 0; i < actual.length; i++) {
    sum += Math.sqrt(16 + (actual[i].re - fitted[i].re) ** 2 + (actual[i].im - fitted[i].im) ** 2);
  }
  return sum;
};

// Fewer resamples than the default make standard errors noisier, which can only lower the coverage.
test.each([
  { name: "MAE", loss: "MAE" as const, bootstrap: 100 },
  { name: "HAM", loss: "HAM" as const, bootstrap: 100 },
  { name: "Huber", loss: "Huber" as const, bootstrap: 50 },
  { name: "a custom loss", loss: pseudoHuber, bootstrap: 30 },
])("bootstrapped 95% intervals of $name cover 92–98%", ({ name, loss, bootstrap }) => {
  const shares = coverage({ loss, bootstrap });
  console.log(`Coverage of ${name}: ${shares.join(", ")}`);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.92);
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.98);
});
