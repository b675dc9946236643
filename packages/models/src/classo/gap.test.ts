import { abs, conjugate, minus, plus, reciprocal, times, timesReal, ZERO } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { classo, cvClasso } from "./index.ts";
import { matrixOf, simulate } from "./testing/problems.ts";

/** A spectrum of two relaxations, on a grid of p others: neighbouring columns are all but equal. */
function relaxations(n, p) {
  const spectrum = (tau) =>
    Array.from({ length: n }, (_, i) => reciprocal({ re: 1, im: tau * 10 ** ((6 * i) / n - 3) }));
  const columns = Array.from({ length: p }, (_, j) => spectrum(10 ** ((6 * j) / p - 3)));
  const [fast, slow, noise] = [spectrum(0.013), spectrum(7.7), simulate(n, 1).y];
  const y = fast.map((z, i) => plus(plus(z, timesReal(slow[i], 2)), timesReal(noise[i], 0.01)));
  return { columns, x: matrixOf(columns), y };
}

/** The definition, from the rows. */
function gapAt(fit, k, { columns, y }) {
  const { alpha, penaltyFactor, standardize } = fit.options;
  const { lambda, beta } = fit.coef(fit.lambda[k]);
  const size = (values) => Math.hypot(...values.map(abs)) / Math.sqrt(y.length);
  const r = y.map((z, i) => beta.reduce((rest, b, j) => minus(rest, times(columns[j][i], b)), z));
  const breaches = beta.map((b, j) => {
    const s = standardize ? size(columns[j]) : 1;
    const sum = columns[j].reduce((total, z, i) => plus(total, times(conjugate(z), r[i])), ZERO);
    const g = timesReal(sum, 1 / (y.length * s * lambda));
    if (abs(b) === 0) return abs(g) - alpha * penaltyFactor[j];
    return abs(minus(g, timesReal(b, penaltyFactor[j] * (alpha / abs(b) + ((1 - alpha) * s) / size(y)))));
  });
  return Math.max(0, ...breaches);
}

describe.each([
  { n: 50, p: 36 },
  { n: 24, p: 48 },
])("on $n × $p nearly equal columns", ({ n, p }) => {
  const problem = relaxations(n, p);
  const { x, y } = problem;
  const path = { nlambda: 20, lambdaMinRatio: 1e-4 };

  test.each([
    {},
    { tolerance: 1e-7 },
    { alpha: 0.5, standardize: false },
    { alpha: 0 },
    { penaltyFactor: { x3: 0, x4: 0, x20: 2 } },
  ])("the gap is as defined, and within the tolerance, with %j", (options) => {
    const fit = classo(x, y, { ...path, ...options });
    expect(fit.warnings).toEqual([]);
    expect(fit.gap).toHaveLength(20);
    expect(Math.max(...fit.gap)).toBeLessThanOrEqual(options.tolerance ?? 1e-3);
    for (const [k, gap] of fit.gap.entries()) expect(gap).toBeCloseTo(gapAt(fit, k, problem), 8);
    expect(fit.npasses).toBeLessThan(3000);
  });

  test("a given thresh decides alone, and a wide gap then gets a warning", () => {
    const fit = classo(x, y, { ...path, thresh: 1e-6 });
    expect([fit.jerr, fit.options.tolerance]).toEqual([0, null]);
    expect(fit.gap[19]).toBeCloseTo(gapAt(fit, 19, problem), 8);
    expect(fit.warnings).toEqual([expect.stringMatching(/short of the optimum.*Leave out thresh/)]);
    expect(Math.max(...classo(x, y, { ...path, thresh: 1e-6, tolerance: 1e-4 }).gap)).toBeLessThan(1e-4);
  });

  test("a tight thresh is reached at every λ", () => {
    expect(classo(x, y, { thresh: 1e-16 })).toMatchObject({ jerr: 0, warnings: [] });
  });

  test("a λ that meets thresh but not tolerance warns, in the folds too, and the path goes on", () => {
    const options = { ...path, thresh: 1, tolerance: 1e-6, maxit: 2 };
    const fit = classo(x, y, options);
    expect([fit.jerr, fit.lambda.length]).toEqual([0, 20]);
    expect(fit.gap[19]).toBeCloseTo(gapAt(fit, 19, problem), 7);
    expect(fit.warnings).toEqual([expect.stringMatching(/after 2 sweeps. Raise maxit or tolerance/)]);
    expect(cvClasso(x, y, { ...options, nfolds: 3 }).warnings.join()).toMatch(/The folds' paths stop short/);
  });

  test("the folds reach the optimum", () => {
    const [usual, tight] = [1e-3, 1e-8].map((tolerance) => cvClasso(x, y, { ...path, nfolds: 3, tolerance }));
    for (const [k, mean] of usual.cvm.entries()) expect(mean / tight.cvm[k]).toBeCloseTo(1, 1);
    expect(tight.warnings.join()).not.toMatch(/optimum/);
  });
});

test.each([
  { n: 40, p: 8 },
  { n: 8, p: 20 },
])("λ = 0 is solved without a warning at $n × $p, with a repeated column", ({ n, p }) => {
  const { columns, y } = simulate(n, p);
  const fit = classo(matrixOf([...columns, columns[0]]), y, { lambda: [0.1, 0] });
  expect(fit.warnings).toEqual([]);
  expect(fit.npasses).toBeLessThan(500);
});
