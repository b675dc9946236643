import { readFileSync } from "node:fs";
import { conjugate, plus, times, timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { expectClose } from "../clm/testing/reference.ts";
import { clm, compareFits, complex, loadModel, Matrix, portmanteauTest, saveModel } from "../index.ts";
import { optionsOf, simulate } from "./testing/series.ts";

const MODEL = { ar: [complex(0.5, 0.3)], sma: [complex(-0.5, 0.2)], D: 1, period: 4 };
const [data, options] = [simulate(MODEL, 120, 1), optionsOf(MODEL)];
const fitWith = (more, formula = "y ~ x", rows = data) => clm(formula, rows, { ...options, ...more });
const fit = fitWith();
const future = { x: [1, "i", 2, 0, 1, 3] };
const withY = (change) => ({ ...data, y: data.y.map(change) });

test("a fit names its terms and orders, and leaves out the intercept that differences remove", () => {
  expect(fit).toMatchObject({ terms: ["x", "ar1", "sma1"], nobs: 116, orders: [0, 0, 0], warnings: [] });
  expect(fit.toJSON()).toMatchObject(options);
  expect(String(fit.summary())).toContain("Complex ARIMA(1,0,0)(0,1,1)[4]-errors model: y ~ x");
  expect(fit.roots.ma).toHaveLength(4);
  for (const root of fit.roots.ma)
    expectClose(times(times(times(root, root), times(root, root)), fit.coefficients[2]), complex(-1));
  expect(fitWith({ errors: undefined }).errors).toEqual([0, 0, 0]);
});

test("white errors give the plain regression", () => {
  const [white, plain] = [{ errors: [0, 0, 0] }, {}].map((given) => clm("y ~ x", data, given));
  for (const field of ["coefficients", "logLik", "aicc", "residuals"])
    expectClose(white[field], plain[field], 1e-5);
});

test("a fitted value is the forecast from the rows before it", () => {
  const before = fitWith({ parameters: fit.coefficients, subset: "trend < 120" });
  expectClose(before.forecast({ x: data.x.slice(-1) })[0].mean, fit.fitted.at(-1), 1e-9);
});

test.each([1e-150, 1e150])("units of %d, a phase and a large level change nothing else", (unit) => {
  const moved = fitWith(
    {},
    "y ~ x",
    withY((y) => times(plus(y, complex(1e7, 0)), complex(0.6 * unit, 0.8 * unit))),
  );
  expectClose(moved.coefficients.slice(1), fit.coefficients.slice(1), 1e-4);
  expectClose(moved.stdErrors.slice(1), fit.stdErrors.slice(1), 1e-3);
  expect(moved.logLik + 2 * 116 * Math.log(unit)).toBeCloseTo(fit.logLik, 5);
});

test("trend gives a drift, and a regressor that differences remove is dropped", () => {
  const drifting = withY((y, t) => plus(y, complex(50 * t, 0)));
  const found = fitWith({}, "y ~ x + trend + cos(pi * trend / 2)", drifting);
  expect(found.terms).toEqual(["x", "trend", "ar1", "sma1"]);
  expect(found.warnings[0]).toContain("Dropped");
  expect(found.coefficients[1].re).toBeCloseTo(50, 0);
  expect(found.forecast(future)[5].mean.re - fit.forecast(future)[5].mean.re).toBeCloseTo(50 * 125, -1);
});

describe("with clm's other options", () => {
  const gappy = withY((y, t) => (t === 50 ? null : y));

  test("a missing value loses only its own row, as one outside the subset does", () => {
    const found = fitWith({ naAction: "exclude" }, "y ~ x", gappy);
    expect([...found.residuals.keys()].filter((t) => !found.residuals[t])).toEqual([0, 1, 2, 3, 50]);
    expect(fitWith({ subset: "trend != 51" }).coefficients).toEqual(found.coefficients);
  });

  test("the sum of squares skips a gap too", () => {
    const found = fitWith({ loss: "OLS" }, "y ~ x", gappy);
    expect(found.nobs).toBe(114);
    expectClose(found.coefficients, fit.coefficients, 0.2);
    expectClose(found.forecast(future)[5].stdError, fit.forecast(future)[5].stdError, 0.2);
  });

  test("a matrix and a start give the same fit", () => {
    expectClose(clm(Matrix.from(data.x.map((x) => [x])), data.y, options).coefficients, fit.coefficients);
    expectClose(fitWith({ start: [0, -0.5, 0.5] }).coefficients, fit.coefficients, 1e-4);
  });

  test("scaling changes nothing of a real forecast", () => {
    const [scaled, plain] = ["standardisation", "none"].map((scaling) =>
      fitWith({ scaling }, "re(y) ~ re(x)"),
    );
    expectClose(scaled.forecast(future)[5].upper, plain.forecast(future)[5].upper, 1e-5);
  });

  test.each([
    { covariance: "HC3" },
    { covariance: "HAC", lags: 2 },
    { cluster: data.y.map((_, t) => t % 30) },
  ])("robust covariance %# is near the model's own where that holds", (robust) => {
    for (const formula of ["y ~ x", "re(y) ~ re(x) + im(x)"]) {
      const [found, own] = [robust, {}].map((more) => fitWith(more, formula).stdErrors);
      expect(found).not.toEqual(own);
      for (const [j, error] of own.entries()) expectClose(found[j], error, 0.45);
    }
  });

  test.each([
    [{ orders: [1, 0, 0] }, "two different models"],
    [{ weights: data.y.map(() => 1) }, "weights does not apply"],
    [{ loss: "MAE" }, "likelihood or OLS"],
    [{ instruments: "x" }, "errors does not apply"],
    [{ period: undefined }, "needs period"],
    [{ seasonal: undefined }, "needs seasonal"],
    [{ period: 367 }, "366"],
    [{ errors: [31, 0, 0] }, "up to 30, 3, 30"],
    [{ seasonal: [0, 3, 0] }, "up to 3, 2, 3"],
    [{ errors: "auto", start: [0] }, "give the orders"],
    [{ start: [0, 1.5, 0] }, "outside the unit circle"],
    [{ parameters: [0, 1, 0] }, "outside the unit circle"],
    [{ parameters: [0, 0, 0, 0] }, "3 coefficients"],
    [{ period: 70 }, "needs 71 usable rows"],
    [{ subset: "trend < 8" }, "too short"],
    [{ subset: data.y.map((_, t) => t % 4 > 0) }, "a season without"],
    [{ seasonal: [3, 0, 0], period: 300 }, "the limit is 800"],
  ])("case %# is refused", (more, words) => {
    expect(() => fitWith(more)).toThrow(words);
  });

  test("an exact fit, and weights in a forecast, are refused", () => {
    expect(() => fitWith({}, "2 * x + 1 ~ x")).toThrow("fit exactly");
    expect(() => fit.forecast(future, { weights: [1, 1, 1, 1, 1, 1] })).toThrow("weights does not apply");
  });
});

describe("a warning", () => {
  test.each([
    ["the edge of invertibility", { errors: [0, 2, 1] }, "re(x) ~ 1", data],
    ["the edge of stationarity", { errors: [1, 0, 0] }, "exp(1i * trend) + x / 1000 ~ 0", data],
    ["far smaller than the other", { errors: [1, 0, 1] }, "re(x) + 1e-7i * im(x) ~ 1", data],
    ["Add the term trend", { errors: [0, 1, 0] }, "x + trend ~ 1", data],
    ["Lower the orders", { errors: [2, 0, 0], subset: "trend < 16" }, "x ~ 1", data],
    ["did not converge", { ...options, maxEvaluations: 1 }, "y ~ x", data],
    ["The loss is OLS instead", options, "re(y) ~ x", data],
    ["higher orders", { ...options, errors: [0, 0, 0] }, "y ~ x", data],
    ["Add the term conj(x)", options, "y ~ x", withY((y, t) => plus(y, timesReal(conjugate(data.x[t]), 5)))],
  ])("says %s", (words, given, formula, rows) => {
    expect(clm(formula, rows, given).warnings.join()).toContain(words);
  });
});

describe("tests of a fit", () => {
  test("the portmanteau test allows for the seasonal terms", () => {
    const { df, pValue } = portmanteauTest(fit, { lagMax: 10 });
    expect(df).toBe(4 * 10 - 2 * 2);
    expect(pValue).toBeGreaterThan(0.01);
  });

  test.each([
    ["y ~ x", "y ~ 1", 4],
    ["re(y) ~ re(x)", "re(y) ~ 1", 2],
  ])("%s is compared with a nested model", (whole, part, df) => {
    const [small, large] = [fitWith({ errors: [0, 0, 0] }, part), fitWith({}, whole)];
    const statistic = (2 * (large.logLik - small.logLik) * (large.dfResidual + 1)) / 116;
    expect(compareFits(small, large)).toMatchObject({ df, statistic: expect.closeTo(statistic, 9) });
  });

  test("a Wald test picks the term that the smaller model lacks", () => {
    const large = fitWith({ covariance: "HC3" });
    const { statistic } = compareFits(fitWith({ errors: [0, 0, 0] }), large);
    expect(statistic).toBeCloseTo(large.summary().jointTests[1].statistic, 6);
  });

  test("models that are not nested are refused", () => {
    expect(() => compareFits(fitWith({ errors: [0, 0, 2] }), fit)).toThrow("not nested");
    expect(() => compareFits(clm("y ~ x", data), fit)).toThrow("only one has ARIMA errors");
  });
});

describe('"auto"', () => {
  test("finds the orders, and reports each candidate", () => {
    const seen = [];
    const model = { ar: [complex(0.5, 0.3)], sma: [complex(-0.3, 0.1)], D: 1, period: 4 };
    const found = clm("y ~ x", simulate(model, 100, 3), {
      errors: "auto",
      period: 4,
      onProgress: ({ done }) => seen.push(done),
    });
    expect(found).toMatchObject(options);
    expect(seen).toEqual(found.selection.candidates.map((_, k) => k + 1));
    expect(found.selection.candidates.find(({ excluded }) => !excluded).aicc).toBeCloseTo(found.aicc, 2);
    expect(String(found.summary())).toMatch(
      /Strength of the seasons.*ARIMA\(1,0,0\)\(0,1,1\)\[4\] .* chosen/s,
    );
  });

  test("keeps seasonal orders that are given, and stops when told to", () => {
    const found = fitWith({ errors: "auto", onProgress: ({ done }) => done < 2 });
    expect(found.selection.candidates.map(({ seasonal }) => seasonal)).toEqual([
      [0, 1, 1],
      [0, 1, 1],
    ]);
  });

  test("differences a random walk", () => {
    expect(clm("y ~ x", simulate({ d: 1 }, 150, 1), { errors: "auto" }).errors).toEqual([0, 1, 0]);
  });
});

describe("a saved model", () => {
  const lagged = fitWith({ scaling: "max", subset: "trend != 119" }, "y ~ x + lag(x)");
  const text = saveModel(lagged);

  test("forecasts as the live one to the last bit", () => {
    const loaded = loadModel(text);
    expect(JSON.parse(text).formatVersion).toBe(2);
    expect(loaded).toMatchObject(options);
    expect(loaded.forecast(future)).toEqual(lagged.forecast(future));
  });

  test("of format version 2 still opens", () => {
    const fixture = readFileSync(new URL("../saved/fixtures/version-2/errors.json", import.meta.url), "utf8");
    expectClose(loadModel(fixture).forecast(future), lagged.forecast(future), 1e-4);
  });

  test.each([
    { period: 5 },
    { period: 0 },
    { errors: [0, 0, 0] },
    { jacobian: [] },
    { unknown: [[]] },
    { recentRows: 0 },
  ])("with %j is damaged", (change) => {
    const file = JSON.parse(text);
    Object.assign(file.errorModel, change);
    expect(() => loadModel(JSON.stringify(file))).toThrow("damaged");
  });
});
