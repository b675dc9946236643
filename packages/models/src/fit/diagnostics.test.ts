import { complex } from "@argand/linalg";
import { abs, absSquared, minus, plus } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { expectClose } from "../clm/testing/reference.ts";
import { simulate } from "../clm/testing/simulate.ts";

const data = simulate(30, 1);
const weights = data.y.map((_, i) => 1 + (i % 4));
const total = (values) => values.reduce((a, b) => a + b, 0);

test("leverage and Cook's distance say what moving or leaving out a row does", () => {
  const options = { loss: "OLS", weights };
  const fit = clm("y ~ x", data, options);
  for (const { row, leverage, cooksDistance } of fit.diagnostics()) {
    const moved = clm("y ~ x", { ...data, y: data.y.with(row, plus(data.y[row], complex(1))) }, options);
    expectClose(minus(moved.fitted[row], fit.fitted[row]), complex(leverage), 1e-10);
    const without = clm("y ~ x", data, { ...options, weights: weights.with(row, 0) });
    const shift = total(without.fitted.map((z, i) => weights[i] * absSquared(minus(z, fit.fitted[i]))));
    expectClose(cooksDistance, shift / (2 * fit.sigma("conjugate") ** 2), 1e-9);
  }
});

test("distances weigh the residuals by Σ, in scaled units too", () => {
  const fit = clm("y ~ x", data, { scaling: "max" });
  const rows = fit.diagnostics();
  expectClose(
    total(rows.map(({ distance, leverage }) => distance ** 2 * (1 - leverage))),
    2 * fit.dfResidual,
  );
  expectClose(
    total(rows.map(({ standardised, leverage }) => absSquared(standardised) * (1 - leverage))),
    fit.dfResidual,
  );
});

test("rows keep their numbers, and what is not defined is null", () => {
  const table = { y: [1, null, 2, 4, 9, 5], g: ["a", "a", "a", "a", "b", "a"] };
  const rows = clm("y ~ g", table, { loss: "OLS", weights: [1, 1, 1, 1, 1, 0] }).diagnostics();
  expect(rows.map(({ row, actual }) => [row, actual.re])).toEqual([
    [0, 1],
    [2, 2],
    [3, 4],
    [4, 9],
    [5, 5],
  ]);
  expectClose(
    rows.map(({ leverage }) => leverage),
    [1 / 3, 1 / 3, 1 / 3, 1, 0],
  );
  expect(rows.map(({ cooksDistance }) => cooksDistance === null)).toEqual([false, false, false, true, true]);
  expect(rows[0].distance).toBe(abs(rows[0].standardised));
});
