import { readFileSync } from "node:fs";
import { absSquared, conjugate, minus, plus, times, timesReal, ZERO } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { loadModel, saveModel } from "../saved/index.ts";
import { classo, cvClasso, icClasso, refitClasso } from "./index.ts";
import { distance, matrixOf, scaled, simulate } from "./testing/problems.ts";

const sum = (values) => values.reduce(plus, ZERO);
const norm = (values) => Math.sqrt(values.reduce((total, z) => total + absSquared(z), 0));
const near = (re, im) => ({ re: expect.closeTo(re, 9), im: expect.closeTo(im, 9) });

// On a column of ones the least-squares row is (3, 4i), of norm 5, so λ = 1 leaves 4/5 of it.
const snapshots = { a: [3, 3], b: ["4i", "4i"], one: [1, 1], x: [1, -1] };

test("a term's row of coefficients shrinks as one", () => {
  const fit = classo("cbind(a, b) ~ .", snapshots, { lambda: [5, 1] });
  const row = [near(2.4, 0), near(0, 3.2)];
  expect(fit.toJSON()).toMatchObject({
    responses: ["a", "b"],
    df: [0, 1],
    nulldev: expect.closeTo(50, 9),
    devRatio: [0, expect.closeTo(0.96, 9)],
  });
  expect(fit.toJSON().beta[1]).toEqual([row, [ZERO, ZERO]]);
  expect(fit.a0[1]).toEqual([ZERO, ZERO]);
  expect(fit.beta[1]).toEqual({ indices: [0], re: [row.map((z) => z.re)], im: [row.map((z) => z.im)] });
  expect(fit.predict({ one: [0.5, null], x: [1, 1] }, 1)).toEqual([[near(1.2, 0), near(0, 1.6)], null]);
  expect(fit.tidy(1)[1]).toMatchObject({ term: "one", response: "b", ...row[1] });
});

describe.each([
  { n: 40, p: 12, shared: 0.5 },
  { n: 40, p: 12, shared: 30 },
  { n: 12, p: 30, shared: 30 },
])("three responses on $n × $p columns that share a factor of $shared", ({ n, p, shared }) => {
  const { columns, x, y } = simulate(n, p, 1, shared);
  const ys = [y, scaled(simulate(n, p, 2).y, 3), y.map((z, i) => times(z, columns[4][i]))];
  const several = matrixOf(ys);

  test.each([{}, { intercept: true, alpha: 0.6 }, { penaltyFactor: { x2: 0 } }])(
    "meet the optimality conditions with %j",
    (options) => {
      const fit = classo(x, several, { ...options, nlambda: 10, tolerance: 1e-6 });
      const { alpha, intercept, penaltyFactor } = fit.options;
      const centre = (values) => values.map((z) => minus(z, timesReal(sum(values), intercept ? 1 / n : 0)));
      const yScale = norm(ys.flatMap(centre)) / Math.sqrt(n);
      expect([fit.warnings, fit.df[0]]).toEqual([[], options.penaltyFactor ? 1 : 0]);
      for (const [k, lambda] of fit.lambda.entries()) {
        const fitted = fit.predict(x, lambda);
        const residuals = ys.map((own, l) => own.map((z, i) => minus(z, fitted[i][l])));
        expect(fit.devRatio[k]).toBeCloseTo(1 - norm(residuals.flat()) ** 2 / fit.nulldev, 9);
        for (const [j, row] of fit.coef(lambda).beta.entries()) {
          const s = norm(centre(columns[j])) / Math.sqrt(n);
          const pull = (r) => sum(r.map((z, i) => times(conjugate(columns[j][i]), z)));
          const g = residuals.map((r) => timesReal(pull(r), 1 / (n * s * lambda)));
          const slope = penaltyFactor[j] * (alpha / norm(row) + ((1 - alpha) * s) / yScale);
          const breach =
            norm(row) === 0 ? norm(g) - alpha : norm(g.map((z, l) => minus(z, timesReal(row[l], slope))));
          expect(breach).toBeLessThan(1.01e-6);
        }
      }
    },
  );

  test("are cross-validated as explicit refits would be", () => {
    const options = { intercept: true, tolerance: 1e-8 };
    const cv = cvClasso(x, several, { ...options, nlambda: 5, lambdaMinRatio: 0.01, nfolds: 3 });
    const errors = cv.lambda.map(() => 0);
    for (const fold of [1, 2, 3]) {
      const fit = classo(x, several, {
        ...options,
        lambda: cv.lambda,
        subset: cv.foldid.map((own) => own !== fold),
      });
      for (const [k, lambda] of cv.lambda.entries())
        for (const [i, row] of fit.predict(x, lambda).entries())
          if (cv.foldid[i] === fold) errors[k] += norm(row.map((z, l) => minus(z, ys[l][i]))) ** 2 / n;
    }
    for (const [k, error] of errors.entries()) expect(cv.cvm[k] / error).toBeCloseTo(1, 5);
    const model = loadModel(saveModel(cv));
    expect([model.responses, model.predict(x, "min")]).toEqual([["y1", "y2", "y3"], cv.predict(x, "min")]);
    expect(cv.toString("min")).toMatch(/3 responses.*Response +Estimate.*y3/s);
  });
});

test("a matrix of one column is one response, and cbind of one is a list", () => {
  const { x, y, columns } = simulate(20, 1);
  const plain = classo(x, y);
  expect(classo(x, matrixOf([y])).toJSON()).toEqual(plain.toJSON());
  expect(plain.toJSON()).not.toHaveProperty("responses");
  expect(
    distance(classo("cbind(y) ~ x", { y, x: columns[0] }).coef(0).beta[0][0], plain.coef(0).beta[0]),
  ).toBe(0);
});

test("criteria and refits refuse several responses", () => {
  expect(() => icClasso("cbind(a, b) ~ .", snapshots)).toThrow(/one response.*cvClasso/);
  expect(() => refitClasso(classo("cbind(a, b) ~ .", snapshots, { lambda: 1 }), snapshots)).toThrow(
    /one response/,
  );
});

test("several responses are saved as version 2, which stays readable", () => {
  const text = readFileSync(new URL("../saved/fixtures/version-2/responses.json", import.meta.url), "utf8");
  expect(loadModel(text).predict({ one: [1], x: [0] }, 1)).toEqual([[near(2.4, 0), near(0, 3.2)]]);
  const versionOf = (formula) => JSON.parse(saveModel(classo(formula, snapshots))).formatVersion;
  expect(["cbind(a, b) ~ one", "a ~ one"].map(versionOf)).toEqual([2, 1]);
  for (const responses of [undefined, ["a"]])
    expect(() => loadModel(JSON.stringify({ ...JSON.parse(text), responses }))).toThrow(
      /does not match responses/,
    );
});
