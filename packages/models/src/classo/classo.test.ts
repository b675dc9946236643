import { inspect } from "node:util";
import { complex } from "@argand/linalg";
import { plus, times, ZERO } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { classo } from "./index.ts";
import { distance, matrixOf, scaled, simulate } from "./testing/problems.ts";

function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((z, j) => {
    expect(distance(actual[j], typeof z === "number" ? complex(z) : z)).toBeLessThan(tolerance);
  });
}
const flatten = ({ a0, beta }) => [a0, ...beta];
const refusal = (kind, pattern) => expect.objectContaining({ kind, message: expect.stringMatching(pattern) });

const { columns, x, y } = simulate(30, 4);
const data = { y, x1: columns[0], x2: columns[1], x3: columns[2], x4: columns[3] };

describe("orthogonal columns, whose answers are exact", () => {
  const design = matrixOf([
    [1, 1, 1, 1],
    [1, complex(0, 1), -1, complex(0, -1)],
  ]);
  const response = ["3.3+4.4i", "-3.7+3.4i", "-2.7-3.6i", "4.3-2.6i"];

  test("the lasso shrinks the modulus and keeps the phase", () => {
    const fit = classo(design, response, { lambda: [1, 5], standardize: false });
    expect(fit.df).toEqual([0, 1]);
    expectClose(fit.coef(1).beta, [0, complex(2.4, 3.2)]);
    expect(classo(design, response).lambda[0]).toBeCloseTo(5, 13);
  });

  test("ridge at λ = s_y halves the least-squares fit", () => {
    const lambda = Math.sqrt(25.25);
    const fit = classo(design, response, { alpha: 0, lambda, standardize: false });
    expectClose(fit.coef(lambda).beta, [complex(0.15, 0.2), complex(1.5, 2)]);
  });
});

describe("real data agrees with glmnet", () => {
  // The first rows of R's mtcars (Motor Trend, 1974), fitted by glmnet with thresh = 1e-22.
  const cars = {
    mpg: [21, 21, 22.8, 21.4, 18.7, 18.1, 14.3, 24.4, 22.8, 19.2, 17.8, 16.4],
    wt: [2.62, 2.875, 2.32, 3.215, 3.44, 3.46, 3.57, 3.19, 3.15, 3.44, 3.44, 4.07],
    hp: [110, 110, 93, 110, 175, 105, 245, 62, 95, 123, 123, 180],
    qsec: [16.46, 17.02, 18.61, 19.44, 17.02, 20.22, 15.84, 20, 22.9, 18.3, 18.9, 17.4],
  };
  const options = { intercept: true, lambda: [2, 0.5, 0.05], thresh: 1e-22 };

  test("for the lasso", () => {
    const fit = classo("mpg ~ .", cars, options);
    expectClose(flatten(fit.coef(2)), [21.084315447704, 0, -0.009870532575, 0], 1e-7);
    expectClose(flatten(fit.coef(0.5)), [27.8944927699, -1.07767473563, -0.03594442211, 0], 1e-7);
    expectClose(
      flatten(fit.coef(0.05)),
      [27.64886837612, -2.09263705557, -0.03540132365, 0.18678311365],
      1e-7,
    );
    expect(classo("mpg ~ .", cars, { intercept: true }).lambda[1]).toBeCloseTo(2.247515208, 8);
  });

  test("for a weighted elastic net with penalty factors, on the raw scale", () => {
    const weights = cars.mpg.map((_, i) => 1 + (i % 3));
    const penalty = { alpha: 0.4, penaltyFactor: { wt: 0, qsec: 2 }, standardize: false };
    const fit = classo("mpg ~ .", cars, { ...options, ...penalty, weights });
    expectClose(flatten(fit.coef(2)), [31.51860569217, -2.02246418681, -0.04045818902, 0], 1e-7);
    expectClose(
      flatten(fit.coef(0.05)),
      [27.76424294034, -2.35337849218, -0.03271781156, 0.2051960848],
      1e-7,
    );
    expect(fit.devRatio[1]).toBeCloseTo(0.7915211117, 9);
    expect(fit.nulldev).toBeCloseTo(186.62, 9);
  });
});

describe("degenerate data", () => {
  test.each([30, 4])("zero and constant columns keep a zero coefficient, with %i rows", (n) => {
    const problem = simulate(n, 3);
    const padded = matrixOf([...problem.columns, Array(n).fill(0), Array(n).fill(complex(0.1, 0.7))]);
    for (const standardize of [true, false]) {
      const options = {
        intercept: true,
        standardize,
        weights: problem.weights,
        lambda: [0.5, 0.1],
        thresh: 1e-24,
      };
      const fit = classo(padded, problem.y, options);
      const without = classo(problem.x, problem.y, options);
      expectClose(flatten(fit.coef(0.1)), [...flatten(without.coef(0.1)), 0, 0], 1e-9);
      expect(fit.df).toEqual(without.df);
      expect(fit.warnings).toEqual(['Terms that are constant keep a coefficient of 0: "x4", "x5".']);
    }
    expect(classo(padded, problem.y).warnings).toEqual([
      'Terms that are all zero keep a coefficient of 0: "x4".',
    ]);
  });

  test("one row and one column", () => {
    const fit = classo(matrixOf([[2]]), [complex(3, 4)], { lambda: [5, 2.5] });
    expectClose(fit.toJSON().beta.flat(), [0, complex(0.75, 1)]);
    expect(fit.devRatio[1]).toBeCloseTo(0.75, 14);
  });

  test("a constant response, or one row with an intercept, leaves nothing to explain", () => {
    const level = complex(0.1, -0.3);
    for (const design of [x, matrixOf([[2], [3]])]) {
      const fit = classo(design, Array(design.rows).fill(level), { intercept: true, nlambda: 2, alpha: 0.5 });
      expect(fit).toMatchObject({
        lambda: [0, 0],
        a0: [level, level],
        df: [0, 0],
        devRatio: [0, 0],
        nulldev: 0,
      });
      expect(fit.warnings).toContain("The response is constant, so every coefficient is 0.");
    }
  });

  test("with no term penalised, the path is the least-squares fit at λ = 0", () => {
    const fit = classo(x, y, { penaltyFactor: [0, 0, 0, 0], nlambda: 1 });
    expect(fit.lambda).toEqual([0]);
    expectClose(fit.coef(1).beta, classo(x, y, { lambda: 0, thresh: 1e-26 }).coef(0).beta, 1e-10);
  });
});

describe("rows", () => {
  const options = { intercept: true, lambda: 0.05, thresh: 1e-26 };
  const fitted = (table, extra = {}) => classo("y ~ .", table, { ...options, ...extra });
  const rows = y.map((value, i) => ({ y: value, a: columns[0][i], b: columns[1][i] }));

  test("a weight of 2 repeats a row, and a subset, a gap or a weight of 0 drops it", () => {
    const twice = fitted(rows, { weights: rows.map((_, i) => (i === 0 ? 2 : 1)) });
    expectClose(flatten(twice.coef(0)), flatten(fitted([...rows, rows[0]]).coef(0)), 1e-10);
    const gapped = fitted([{ ...rows[0], a: Number.NaN }, ...rows.slice(1)]);
    const wild = [{ y: 1e300, a: -1e300, b: 1e300 }, ...rows.slice(1)];
    const weightless = fitted(wild, { weights: rows.map((_, i) => Number(i > 0)) });
    for (const fit of [gapped, weightless, fitted(rows, { subset: rows.map((_, i) => i > 0) })]) {
      expect(fit.nobs).toBe(29);
      expectClose(flatten(fit.coef(0)), flatten(fitted(rows.slice(1)).coef(0)), 1e-10);
    }
    expect(gapped.warnings).toEqual([expect.stringMatching(/Omitted 1 row/)]);
  });

  test("a formula and a matrix give the same fit, and change no input", () => {
    const given = { lambda: [0.1, 0.5], weights: y.map((_, i) => i), intercept: true };
    const before = structuredClone([x, data, given]);
    expect(classo("y ~ . - 1", data, given).toJSON()).toEqual(classo(x, y, given).toJSON());
    expect([x, data, given]).toEqual(before);
  });

  test("a factor loses its first level only to an intercept", () => {
    const table = { y: [1, 2, 4, 3], g: ["a", "b", "c", "a"] };
    expect(classo("y ~ g", table).terms).toEqual(["ga", "gb", "gc"]);
    expect(classo("y ~ g", table, { intercept: true }).terms).toEqual(["gb", "gc"]);
  });
});

describe("the result", () => {
  const fit = classo("y ~ .", data, { intercept: true, lambda: [0.5, 0.1] });
  const json = fit.toJSON();
  const points = json.beta.map((beta, k) => [json.a0[k], ...beta]);

  test("coefficients are linear between values of λ, and constant beyond them", () => {
    const quarter = scaled(points[0], 0.25).map((z, j) => plus(z, scaled(points[1], 0.75)[j]));
    expectClose(flatten(fit.coef(0.2)), quarter);
    expect([fit.coef(9), fit.coef(0)].map(flatten)).toEqual(points);
    expect([9, 0.2, 0].map((lambda) => fit.coef(lambda).lambda)).toEqual([0.5, 0.2, 0.1]);
  });

  test("predictions are a₀ + x·β, and null for an incomplete row", () => {
    const { a0, beta } = fit.coef(0.2);
    const expected = y.map((_, i) => beta.reduce((sum, b, j) => plus(sum, times(columns[j][i], b)), a0));
    expectClose(fit.predict(data, 0.2), expected);
    expectClose(fit.predict(x, 0.2), expected);
    expect(fit.predict({ x1: [null, 0], x2: [0, 0], x3: [0, 0], x4: [0, 0] }, 0.2)).toEqual([null, a0]);
  });

  test("JSON has the documented fields, and tidy rows name each coefficient", () => {
    expect(Object.keys(json).join(" ")).toBe(
      "terms lambda a0 beta df devRatio gap nulldev npasses jerr nobs warnings",
    );
    expect(JSON.parse(JSON.stringify(fit))).toEqual(json);
    expect(fit.tidy().map(({ re, im }) => ({ re, im }))).toEqual(points.flat());
    const [first] = fit.tidy(0.1);
    expect(first).toMatchObject({ lambda: 0.1, term: "(Intercept)" });
    expect(first.modulus).toBeCloseTo(distance(json.a0[1], ZERO), 14);
  });

  test("it prints as the path table", () => {
    const small = classo("y ~ x", { y: ["3+4i"], x: [2] }, { lambda: [5, 2.5] });
    expect(inspect(small).split("\n")).toEqual([
      "Complex lasso path: y ~ x",
      "1 row, 1 term, no intercept",
      "",
      "   Df   %Dev  Lambda",
      "1   0   0.00     5.0",
      "2   1  75.00     2.5",
    ]);
    expect(String(small)).toBe(inspect(small));
  });
});

describe("stopping early", () => {
  const whole = classo(x, y, { thresh: 1e-20 });

  test("maxit returns the path so far", () => {
    const fit = classo(x, y, { thresh: 1e-20, maxit: 3 });
    const reached = fit.lambda.length;
    expect(fit.jerr).toBe(-(reached + 1));
    expect(fit.beta).toEqual(whole.beta.slice(0, reached));
    expect(fit.warnings).toEqual([expect.stringMatching(/did not converge in 3 sweeps/)]);
    const empty = classo(x, y, { lambda: 0.01, maxit: 1 });
    expect(String(empty)).toMatch(/Lambda$/);
    expect(() => empty.coef(0.01)).toThrow(refusal("model", /maxit/));
  });

  test("onProgress hears of each λ, and false stops the fit", () => {
    const heard = [];
    const fit = classo(x, y, { thresh: 1e-20, onProgress: (progress) => heard.push(progress) < 3 });
    const [lambda, df, devRatio] = [whole.lambda[2], whole.df[2], whole.devRatio[2]];
    expect(heard[2]).toEqual({ done: 3, total: 100, lambda, df, devRatio });
    expect(fit).toMatchObject({
      jerr: 0,
      beta: whole.beta.slice(0, 3),
      warnings: [expect.stringMatching(/stopped/)],
    });
  });

  test("onProgress may throw, or fit a model that grows the memory", () => {
    const interrupt = () => {
      throw new Error("interrupted");
    };
    expect(() => classo(x, y, { onProgress: interrupt })).toThrow("interrupted");
    const wide = { rows: 200, columns: 4000, data: new Float64Array(1.6e6).fill(1) };
    const onProgress = ({ done }) => done !== 40 || classo(wide, Array(200).fill(1), { nlambda: 2 });
    expect(classo(x, y, { thresh: 1e-20, onProgress }).toJSON()).toEqual(whole.toJSON());
  });
});

test.each([
  ["an infinite x", () => classo(matrixOf([[1, Infinity]]), [1, 2]), "data", /x1.*row 2/],
  ["an infinite y", () => classo(matrixOf([[1, 2]]), [-Infinity, 2]), "data", /y.*row 1/],
  ["a gap, if told to", () => classo(matrixOf([[1, 2]]), [NaN, 2], { naAction: "fail" }), "data", /missing/],
  ["no rows", () => classo(matrixOf([[]]), []), "data", /no rows/],
  ["no terms", () => classo("y ~ 1", data), "model", /at least one term/],
  ["a huge spread", () => classo(matrixOf([[1e308, -1e308]]), [1, 2], { intercept: true }), "data", /x1/],
  ["a huge coefficient", () => classo(matrixOf([[1e-200]]), [1e200]), "data", /coefficient overflows/],
  ["a misspelt option", () => classo(x, y, { standardise: false }), "option", /"standardize"/],
  ["a negative λ", () => classo(x, y, { lambda: [1, -1] }), "option", /lambda/],
  ["alpha above 1", () => classo(x, y, { alpha: 2 }), "option", /alpha.*at most 1/],
  ["too few factors", () => classo(x, y, { penaltyFactor: [1] }), "option", /1 value.*4 terms/],
  ["a factor for no term", () => classo(x, y, { penaltyFactor: { x9: 0 } }), "option", /"x9"/],
  ["coefficients at no λ", () => classo(x, y).coef(), "option", /λ must be/],
])("it refuses %s", (_name, call, kind, pattern) => {
  expect(call).toThrow(refusal(kind, pattern));
});
