import { expect, test } from "vitest";
import { classo, icClasso } from "./index.ts";
import { distance, matrixOf, simulate } from "./testing/problems.ts";

/** Σ ∂ŷᵢ/∂yᵢ by central differences, with the ridge part's s_y held still by a matching λ and α. */
function divergence(x, y, lambda, options, parts) {
  const spread = (fit) => Math.sqrt(fit.nulldev);
  const { alpha = 1 } = options;
  const before = spread(classo(x, y, { ...options, nlambda: 1 }));
  function fitted(i, part, step) {
    const moved = y.with(i, { ...y[i], [part]: y[i][part] + step });
    const ridge = ((1 - alpha) * spread(classo(x, moved, { ...options, nlambda: 1 }))) / before;
    const fit = classo(x, moved, {
      ...options,
      lambda: lambda * (alpha + ridge),
      alpha: alpha / (alpha + ridge),
    });
    return fit.predict(x, 0)[i][part];
  }
  const slopes = y.flatMap((_, i) =>
    parts.map((part) => (fitted(i, part, 1e-5) - fitted(i, part, -1e-5)) / 2e-5),
  );
  return slopes.reduce((a, b) => a + b);
}

const variants = [
  {},
  { alpha: 0.4, standardize: false, intercept: true },
  { alpha: 0 },
  { penaltyFactor: { x4: 0, x1: 2 } },
];
test.each(
  [
    [16, 6],
    [16, 24],
  ].flatMap(([n, p]) => variants.map((options) => [n, p, options])),
)("edf is the divergence of the fit at %i × %i with %j", (n, p, given) => {
  const { x, y, columns, weights } = simulate(n, p);
  const options = { ...given, weights, thresh: 1e-26 };
  const lambda = given.alpha === 0 ? 5 : 0.2;
  expect(icClasso(x, y, { ...options, lambda }).edf[0]).toBeCloseTo(
    divergence(x, y, lambda, options, ["re", "im"]),
    4,
  );
  const [realX, realY] = [
    matrixOf(columns.map((column) => column.map(({ re }) => re))),
    y.map(({ re }) => ({ re, im: 0 })),
  ];
  expect(icClasso(realX, realY, { ...options, lambda }).edf[0]).toBeCloseTo(
    divergence(realX, realY, lambda, options, ["re"]),
    4,
  );
});

test("along a path, where terms enter and stay, edf is that of each λ alone", () => {
  const { x, y } = simulate(30, 8);
  const { lambda, edf } = icClasso(x, y, { nlambda: 12, thresh: 1e-20 });
  for (const [k, value] of lambda.entries())
    expect(edf[k]).toBeCloseTo(icClasso(x, y, { lambda: value, thresh: 1e-20 }).edf[0], 6);
});

test("a duplicate adds nothing to edf when the rows are many", () => {
  const { x, y, columns } = simulate(30, 3);
  const options = { lambda: 0.1, thresh: 1e-20 };
  const doubled = icClasso(matrixOf([...columns, ...columns]), y, options);
  expect(doubled.edf[0]).toBeCloseTo(icClasso(x, y, options).edf[0], 4);
});

test("a lone coefficient counts 2 − λ/|g|, and its duplicate adds nothing", () => {
  const column = [1, { re: 0, im: 1 }];
  for (const x of [matrixOf([column]), matrixOf([column, column])])
    expect(icClasso(x, ["3+4i", "-4+3i"], { lambda: 1 }).edf[0]).toBeCloseTo(2 - 1 / 5, 5);
});

test("the criteria follow from the normal density", () => {
  const { x, y, weights } = simulate(35, 5);
  const [aic, bic, ebic] = ["AIC", "BIC", "EBIC"].map((criterion) =>
    icClasso(x, y, { criterion, weights, intercept: true, nlambda: 9 }),
  );
  const rows = [...y.keys()].filter((i) => weights[i] > 0);
  for (const [k, { lambda, edf, df, value }] of aic.curve().entries()) {
    const fitted = aic.predict(x, lambda);
    const variance =
      rows.reduce((sum, i) => sum + weights[i] * distance(y[i], fitted[i]) ** 2, 0) / rows.length;
    const logLik = rows.reduce((sum, i) => sum - Math.log((Math.PI * variance) / weights[i]) - 1, 0);
    expect(value).toBeCloseTo(2 * (edf + 1) - 2 * logLik, 8);
    expect(bic.values[k]).toBeCloseTo(Math.log(rows.length) * (edf + 1) - 2 * logLik, 8);
    expect(ebic.values[k] - bic.values[k]).toBeCloseTo(2 * Math.log([1, 5, 10, 10, 5, 1][df]), 8);
  }
  expect(bic.coef().lambda).toBe(bic.lambda[bic.values.indexOf(Math.min(...bic.values))]);
});

test("with more terms than rows, fits near interpolation are not candidates", () => {
  const { x, y } = simulate(40, 120, 1, 0);
  const fit = icClasso(x, y);
  expect(fit.criterion).toBe("EBIC");
  expect(fit.edf.length).toBeLessThan(100);
  expect(Math.max(...fit.edf)).toBeLessThanOrEqual(40);
  expect(fit.selected().length).toBeLessThan(6);
  expect(() => icClasso(x, y, { criterion: "AIC", gamma: 1 })).toThrow("needs the criterion EBIC");
});
