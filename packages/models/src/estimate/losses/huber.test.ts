import { complex } from "@argand/linalg";
import { abs, minus, timesReal } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { clm } from "../../clm/clm.ts";
import { cosine, expectClose } from "../../clm/testing/reference.ts";
import { simulate, TRUTH } from "../../clm/testing/simulate.ts";

const { x, y } = simulate(101, 1);
const spoiled = { x, y: y.map((z, i) => (i % 10 ? z : complex(1e6, -1e6))) };
const weights = x.map((_, i) => 1 + (i % 3));

test("solves its weighted equations at its own scale, whatever the outliers", () => {
  const fit = clm("y ~ x", spoiled, { loss: "Huber", weights });
  const sizes = fit.residuals.map((e, i) => Math.sqrt(weights[i]) * abs(e));
  const k = (1.345 * sizes.toSorted((a, b) => a - b)[50]) / Math.sqrt(Math.LN2);
  const scores = fit.residuals.map((e, i) => timesReal(e, weights[i] * Math.min(1, k / sizes[i])));
  expect(fit.converged).toBe(true);
  expect(cosine(x, scores)).toBeLessThan(1e-8);
  expectClose(fit.lossValue, sizes.reduce((sum, s) => sum + (s < k ? s * s : 2 * k * s - k * k), 0) / 202);
  expect(abs(minus(fit.coefficients[1], TRUTH[1]))).toBeLessThan(0.2);
});

test("is least squares for a large constant, and on an exact fit", () => {
  const { coefficients } = clm("y ~ x", { x, y }, { loss: "OLS" });
  expectClose(clm("y ~ x", { x, y }, { loss: "Huber", huberConstant: 50 }).coefficients, coefficients);
  const exact = clm("y ~ x", { x, y: x }, { loss: "Huber" });
  expectClose(exact.coefficients, [complex(0), complex(1)]);
  expect(exact.converged).toBe(true);
});
