import { inv, Matrix } from "@argand/linalg";
import fc from "fast-check";
import { expect, test } from "vitest";
import { cglasso } from "./cglasso.ts";
import { edgeTests } from "./edge-tests.ts";
import { treeSample } from "./testing/graphs.ts";

/** The mean of xxᴴ over the centred rows. */
function covarianceOf(x) {
  const ones = Matrix.from(Array(x.rows).fill(1));
  const centred = x.minus(ones.times(ones.transpose().times(x)).times(1 / x.rows));
  return centred
    .transpose()
    .times(centred.conjugate())
    .times(1 / x.rows);
}

/** The worst breach of the optimality conditions, as a share of λ. */
function breach(s, precision, lambda, standardize) {
  const d = Matrix.diagonal(precision.map((_, a) => (standardize ? s.get(a, a).re ** -0.5 : 1)));
  const k = inv(d).times(precision).times(inv(d));
  const g = inv(k).minus(d.times(s).times(d));
  const gaps = k.toArray().flatMap((row, a) =>
    row.map(({ re, im }, b) => {
      const size = Math.hypot(re, im);
      const pull = a === b || size === 0 ? 0 : lambda / size;
      return Math.hypot(g.get(a, b).re - pull * re, g.get(a, b).im - pull * im) - (size === 0 ? lambda : 0);
    }),
  );
  return Math.max(...gaps) / lambda;
}

test("every λ is optimal, in any units, and with fewer rows than series", () => {
  const problems = fc.record({
    rows: fc.integer({ min: 3, max: 40 }),
    columns: fc.integer({ min: 2, max: 20 }),
    seed: fc.nat(1000),
    link: fc.constantFrom(0, 0.5, 0.95),
    unit: fc.constantFrom(1e-8, 1, 1e8),
    isReal: fc.boolean(),
    standardize: fc.boolean(),
  });
  const isOptimal = ({ rows, columns, standardize, ...settings }) => {
    const sizes = Matrix.diagonal(Array.from({ length: columns }, (_, j) => 1 + (j % 4)));
    const x = treeSample(rows, columns, settings).times(sizes);
    const { lambda, precision, edges, converged } = cglasso(x, { standardize, nlambda: 8 });
    expect([converged, edges[0], edges[1] > 0]).toEqual([true, 0, true]);
    for (const [k, value] of lambda.entries())
      expect(breach(covarianceOf(x), precision[k], value, standardize)).toBeLessThan(1.001e-5);
  };
  fc.assert(fc.property(problems, isOptimal), { seed: 1, numRuns: 60 });
});

const rowsOf = (part) =>
  Array.from({ length: 64 }, (_, t) => [
    part(Math.sin(t * t * 0.37), Math.cos(t * 1.1)),
    part(Math.cos(t * t * 0.21), Math.sin(t * t * 0.37 + 1)),
    part(Math.cos(t * 0.9) + 0.3 * Math.sin(t * t * 0.37), Math.sin(t * t * 0.11)),
  ]);

test.each([
  [
    "complex",
    (re, im) => ({ re, im }),
    [0.006404031419021036, 0.6248843228579526, 0.8674175909459426],
    396.8699650120267,
  ],
  ["real", (re) => re, [0.6450890859562484, 0.07367808796778534, 0.7074863549248467], 204.45428898088068],
])("the exact tests and the EBIC of %s rows are SciPy's", (_kind, part, pValues, ebic) => {
  const result = cglasso(rowsOf(part), { lambda: 0 });
  expect(result.tests.map(({ pValue }) => pValue)).toEqual(pValues.map((p) => expect.closeTo(p, 11)));
  expect(result.ebic[0]).toBeCloseTo(ebic, 9);
});

test("the adjusted p-values are those of R's p.adjust", () => {
  const tests = edgeTests(["a", "b", "c"], [0.04, 0.001, 0.045], 0.01);
  expect(tests.map(({ adjustedPValue }) => adjustedPValue)).toEqual(
    [0.045, 0.003, 0.045].map((p) => expect.closeTo(p, 15)),
  );
  expect(tests.filter(({ significant }) => significant)).toMatchObject([{ from: "a", to: "c" }]);
});

test("a covariance matrix gives what its rows give", () => {
  const x = treeSample(80, 5);
  const [ofRows, ofMatrix] = [cglasso(x), cglasso(covarianceOf(x), { nobs: 80 })];
  expect(ofMatrix.ebic).toEqual(ofRows.ebic.map((value) => expect.closeTo(value, 2)));
  expect(ofMatrix.tests[0].pValue / ofRows.tests[0].pValue).toBeCloseTo(1, 9);
  const two = { columns: ["x4", "x2"], lambda: 0 };
  expect(cglasso(covarianceOf(x), { ...two, nobs: 80 }).precision[0][0][1].im).toBeCloseTo(
    cglasso(x, two).precision[0][0][1].im,
    12,
  );
});

test("two chains are found, with their phases, and the result is plain data", () => {
  const result = cglasso(treeSample(2000, 6, { parent: (j) => (j % 3 ? j - 1 : -1) }));
  const strong = result.chosen.edges.filter(({ partialCoherence }) => partialCoherence > 0.01);
  expect(strong.map(({ from, to }) => from + to).sort()).toEqual(["x1x2", "x2x3", "x4x5", "x5x6"]);
  const { re, im } = strong.find(({ from }) => from === "x1").partialCoherency;
  expect(Math.atan2(im, re)).toBeCloseTo(-1, 0);
  expect(structuredClone(result)).toEqual(result);
  expect(String(result)).toContain("The exact tests find 4 pairs");
});

test("cross-validation takes a wide band for a flat spectrum, and a narrow one for sharp peaks", () => {
  const white = treeSample(512, 4, { link: 0 });
  const peaked = white
    .toArray()
    .map((row, t) => row.map(({ re, im }) => ({ re: re + 30 * Math.cos(t) + 30 * Math.cos(2.3 * t), im })));
  const [wide, narrow] = [white, peaked].map((x) => cglasso(x, { frequency: 0.2, lambda: 1 }).halfWidth);
  expect(wide).toBeGreaterThan(50);
  expect(narrow).toBeLessThan(8);
});

const real = treeSample(200, 3, { isReal: true });
const walks = real.toArray().map((_, t, rows) => rows[t >> 3]);

test.each([
  [treeSample(10, 12), { lambda: 0.5 }, "no exact tests on 9 independent samples of 12 series"],
  [treeSample(13, 12), { lambda: 0.5 }, "little power"],
  [treeSample(40, 12), { lambda: 0.01, maxit: 1 }, "Raise maxit"],
  [treeSample(400, 4), { lambdaMinRatio: 0.5 }, "end of the path"],
  [walks, { lambda: 0.5 }, "correlated from row to row"],
  [real.times(Matrix.diagonal([1, { re: 0, im: 1 }, 1])), { lambda: 0.5 }, "not circular"],
  [real, { frequency: 0.02, halfWidth: 10, lambda: 0.5 }, "repeat themselves"],
  [
    [
      [1, 2],
      [null, 1],
      [2, 5],
      [4, 3],
      [0, 1],
    ],
    { lambda: 0.5 },
    "Left out 1 row",
  ],
])("warning %#", (data, options, message) => {
  expect(cglasso(data, options).warnings.join()).toContain(message);
});

test.each([
  [{ a: [1, 2, 4], b: [0.1, 0.1, 0.1] }, {}, '"b" is constant'],
  [{ a: [1, 2, 4] }, {}, "at least 2 numeric columns"],
  [{ a: [1, 2], b: [3, 5] }, {}, "at least 3 complete rows"],
  [real, { frequency: 3, rate: 4 }, "past Nyquist's frequency, which is 2"],
  [real, { frequency: 0.1, halfWidth: 100 }, "at most 99"],
  [real, { halfWidth: 5 }, "needs frequency"],
  [{ a: [1, 2, null, 4], b: [1, 5, 2, 3] }, { frequency: 0.1 }, "row 3 has a missing value"],
  [
    [
      [2, 1],
      [0.5, 2],
    ],
    { nobs: 9 },
    "row 2, column 1 is not the conjugate of row 1, column 2",
  ],
  [
    [
      [1, 2],
      [2, 1],
    ],
    { nobs: 9 },
    "negative eigenvalue",
  ],
  [real, { nobs: 9 }, "200 × 3"],
  [covarianceOf(real), {}, "nobs must say"],
  [treeSample(5, 8), { lambda: [0.1, 0] }, "λ = 0 has no solution"],
  [Matrix.zeros(3, 1001), {}, "at most 1,000 series"],
  [treeSample(3, 400), {}, "at most 31 values of λ"],
])("refusal %#", (data, options, message) => {
  expect(() => cglasso(data, options)).toThrow(message);
});
