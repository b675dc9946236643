import { ZERO } from "@argand/linalg/views";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { classo } from "./index.ts";
import { LEAST_CHUNK_ROWS } from "./standardise.ts";
import { distance, matrixOf, scaled, simulate, worstBreach } from "./testing/problems.ts";

const between = (min, max) => fc.integer({ min, max });
const shapes = {
  "more rows than terms": fc.record({ n: between(16, 60), p: between(1, 12) }),
  "fewer rows than terms": fc.record({ n: between(4, 15), p: between(16, 45) }),
  "about as many rows as terms": fc.record({ n: between(9, 11), p: fc.constant(10) }),
};
const choices = fc.record({
  seed: between(1, 1e6),
  intercept: fc.boolean(),
  standardize: fc.boolean(),
  alpha: fc.constantFrom(1, 1, 0.4, 0),
  weighted: fc.boolean(),
  uneven: fc.boolean(),
});
const variations = {
  "plain data": (columns, y) => [columns, y],
  "duplicated columns": (columns, y) => [[...columns, columns[0], scaled(columns[0], -2)], y],
  "x × 1e8 and y × 1e-8": (columns, y) => [columns.map((column) => scaled(column, 1e8)), scaled(y, 1e-8)],
  "x × 1e-8 and y × 1e8": (columns, y) => [columns.map((column) => scaled(column, 1e-8)), scaled(y, 1e8)],
};

/** After a column's own update, each of the others moves its gradient by less than √thresh. */
const allowance = (fit) => fit.terms.length * Math.sqrt(fit.options.thresh);

describe.each(Object.entries(shapes))("with %s", (_shape, sizes) => {
  test.each(Object.entries(variations))("every λ is optimal on %s", (_variation, vary) => {
    const property = fc.property(sizes, choices, ({ n, p }, { seed, weighted, uneven, ...options }) => {
      const problem = simulate(n, p, seed);
      const [columns, y] = vary(problem.columns, problem.y);
      const weights = weighted ? problem.weights : undefined;
      const penaltyFactor = columns.map((_, j) => (!uneven ? 1 : j === 1 ? 0 : 0.5 + (j % 4)));
      // On raw columns of size 1e8 a ridge penalty all but vanishes, and descent creeps along X's null space.
      const creeps = options.alpha === 0 && !options.standardize && distance(columns[0][0], ZERO) > 1e4;
      const path = { nlambda: 15, lambdaMinRatio: 0.01, thresh: creeps ? 1e-7 : 1e-18, maxit: 1e6 };
      const fit = classo(matrixOf(columns), y, { ...options, ...path, weights, penaltyFactor });
      expect(fit.lambda).toHaveLength(15);
      expect(worstBreach(fit, columns, y, weights)).toBeLessThan(allowance(fit));
    });
    fc.assert(property, { seed: 1, numRuns: 25 });
  });
});

describe.each([
  { n: 60, p: 12 },
  { n: 25, p: 80 },
])("a path of $n × $p", ({ n, p }) => {
  const { columns, x, y } = simulate(n, p);

  test("is near optimal at the default threshold, and has the default values of λ", () => {
    const fit = classo(x, y);
    expect(fit.dim).toEqual([p, 100]);
    expect(fit.lambda[99] / fit.lambda[0]).toBeCloseTo(n < p ? 0.01 : 1e-4, 12);
    expect(fit.lambda[50] / fit.lambda[49]).toBeCloseTo(fit.lambda[1] / fit.lambda[0], 12);
    expect(worstBreach(fit, columns, y)).toBeLessThan(3 * Math.sqrt(1e-7));
  });

  test.each([
    { options: {}, free: 0 },
    { options: { alpha: 0.3, standardize: false, intercept: true }, free: 0 },
    { options: { penaltyFactor: { x1: 0, x4: 0, x2: 3 }, intercept: true }, free: 2 },
  ])("starts where the first penalised term is about to enter, with $options", ({ options, free }) => {
    const { lambda, df } = classo(x, y, { ...options, nlambda: 1 });
    expect(df).toEqual([free]);
    const around = [2, 1, 1 - 1e-9].map((ratio) => ratio * lambda[0]);
    expect(classo(x, y, { ...options, lambda: around }).df).toEqual([free, free, free + 1]);
  });

  test("starts for ridge where it would for alpha = 0.001", () => {
    const [ridge, lasso] = [0, 1].map((alpha) => classo(x, y, { alpha, nlambda: 1 }));
    expect(ridge.lambda[0] / lasso.lambda[0]).toBeCloseTo(1000, 9);
    expect(ridge.df).toEqual([p]);
  });

  test("is optimal at given values, however they are spaced, down to 0", () => {
    const fit = classo(x, y, { lambda: [0.01, 50, 0.3, 0, 0.3, 0.2999], thresh: 1e-18, maxit: 1e5 });
    expect(fit.lambda).toEqual([50, 0.3, 0.3, 0.2999, 0.01, 0]);
    expect(worstBreach(fit, columns, y)).toBeLessThan(allowance(fit));
  });

  test("is optimal when unpenalised terms repeat each other", () => {
    const repeated = [...columns, columns[0]];
    const penaltyFactor = repeated.map((column) => Number(column !== columns[0]));
    const fit = classo(matrixOf(repeated), y, { penaltyFactor, nlambda: 8, thresh: 1e-18 });
    expect(fit.df[0]).toBe(1);
    expect(worstBreach(fit, repeated, y)).toBeLessThan(allowance(fit));
  });

  test.each([2 ** -900, 2 ** 900])("takes the same steps in units of %d", (unit) => {
    const options = { intercept: true, alpha: 0.7, nlambda: 20 };
    const plain = classo(x, y, options);
    const fit = classo(matrixOf(columns.map((column) => scaled(column, unit))), scaled(y, unit), options);
    expect([fit.npasses, fit.df]).toEqual([plain.npasses, plain.df]);
    expect(fit.lambda[0] / unit).toBeCloseTo(plain.lambda[0], 12);
    const expected = plain.coef(0).beta;
    expect(Math.max(...fit.coef(0).beta.map((b, j) => distance(b, expected[j])))).toBeLessThan(1e-10);
  });
});

test.each([0, 1, LEAST_CHUNK_ROWS + 3])(
  "the Gram matrix takes in %i rows beyond its first chunk",
  (extra) => {
    const { columns, x, y, weights } = simulate(LEAST_CHUNK_ROWS + extra, 130);
    const fit = classo(x, y, { weights, intercept: true, nlambda: 3, thresh: 1e-18 });
    expect(worstBreach(fit, columns, y, weights)).toBeLessThan(allowance(fit));
  },
);

test("strongly correlated columns take only a few sweeps for each λ", () => {
  const { columns, x, y } = simulate(150, 50, 1, 3);
  const fit = classo(x, y, { thresh: 1e-7 });
  expect(fit.dim).toEqual([50, 100]);
  expect(fit.npasses).toBeLessThan(1000);
  expect(worstBreach(fit, columns, y)).toBeLessThan(allowance(fit));
});
