import { complex } from "@argand/linalg";
import { plus } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { predict } from "../clm/forecast.ts";
import { blockDiagonal, expectClose, multiply, transpose } from "../clm/testing/reference.ts";
import { coverage, simulate } from "../clm/testing/simulate.ts";
import { stateOf } from "./fit.ts";

const data = simulate(9, 1);
const realRows = ({ re, im }) => [
  [1, 0, re, -im],
  [0, 1, im, re],
];
const parts = (values) => values.flatMap(({ re, im }) => [re, im]);
const invert = ([[a, b], [, c]]) =>
  [
    [c, -b],
    [-b, a],
  ].map((row) => row.map((x) => x / (a * c - b * b)));

describe("covariances", () => {
  test.each(["OLS", "CLS"])("%s has V = G(I ⊗ Σ)Gᵀ", (loss) => {
    const impulses = data.x.flatMap((_, i) =>
      [complex(1), complex(0, 1)].map((one) => data.x.map((_, k) => (k === i ? one : 0))),
    );
    const gt = impulses.map((y) => parts(clm("y ~ x", { ...data, y }, { loss }).coefficients));
    const fit = clm("y ~ x", data, { loss });
    const e = fit.residuals.map(({ re, im }) => [re, im]);
    expectClose(
      fit.sigma("matrix"),
      multiply(transpose(e), e)
        .flat()
        .map((x) => x / 7),
    );
    expectClose(fit.vcov("matrix"), multiply(transpose(gt), blockDiagonal(9, fit.sigma("matrix")), gt));
  });

  const fit = clm("y ~ x", data);
  const v = fit.vcov();

  test("the likelihood has V⁻¹ = FI = Zᵀ(I ⊗ Σ⁻¹)Z", () => {
    const z = data.x.flatMap(realRows);
    expectClose(fit.FI, multiply(transpose(z), blockDiagonal(9, invert(fit.sigma())), z));
    expectClose(
      multiply(fit.FI, v),
      blockDiagonal(2, [
        [1, 0],
        [0, 1],
      ]),
      1e-9,
    );
  });

  test("the conjugate and direct types follow from V", () => {
    expectClose(fit.vcov("conjugate")[0][1], complex(v[0][2] + v[1][3], v[1][2] - v[0][3]));
    expectClose(fit.vcov("direct")[0][1], complex(v[0][2] - v[1][3], v[1][2] + v[0][3]));
    expectClose(
      parts(fit.stdErrors),
      v.map((row, k) => Math.sqrt(row[k])),
    );
  });

  test("the joint test and the ellipse use the coefficient's block of V", () => {
    const precision = invert(v.slice(2).map((row) => row.slice(2)));
    const f = (re, im) => multiply([[re, im]], precision, [[re], [im]])[0][0] / 2;
    const { statistic, pValue, ellipse } = fit.summary({ level: 0.9 }).jointTests[1];
    const tail = (x) => (1 + (2 * x) / 5.5) ** -2.75;
    expectClose(statistic, f(...parts([fit.coefficients[1]])));
    expectClose(pValue, tail(statistic));
    const [cos, sin] = [Math.cos(ellipse.angle), Math.sin(ellipse.angle)];
    expectClose(tail(f(ellipse.major * cos, ellipse.major * sin)), 0.1);
    expectClose(tail(f(-ellipse.minor * sin, ellipse.minor * cos)), 0.1);
  });

  test("information criteria count real parameters and observations", () => {
    const penalties = [fit.aic, fit.aicc, fit.bic, fit.bicc].map((value) => value + 2 * fit.logLik);
    expectClose(penalties, [14, 14 + (14 * 8) / 10, 7 * Math.log(9), (7 * Math.log(9) * 18) / 10]);
  });

  test("a prediction has the covariance zVzᵀ + Σ/w", () => {
    const x = [complex(3, -2)];
    const z = realRows(x[0]);
    const ofMean = multiply(z, v, transpose(z));
    expectClose(fit.predict({ x }, { interval: "confidence" })[0].covariance, ofMean);
    const [{ covariance }] = fit.predict({ x }, { interval: "prediction", weights: [4] });
    expectClose(
      covariance,
      ofMean.flat().map((entry, k) => entry + fit.sigma().flat()[k] / 4),
    );
  });

  test("a one-sided bound at 95% is the two-sided one at 90%", () => {
    const [both] = fit.predict(undefined, { interval: "prediction", level: 0.9 });
    const [upper, lower] = ["upper", "lower"].map(
      (side) => fit.predict(undefined, { interval: "prediction", side })[0],
    );
    expectClose([upper.upper, lower.lower], [both.upper, both.lower]);
    expect([upper.lower, lower.upper]).toEqual([null, null]);
  });
});

test("real data gives what R 4's lm gives on the first 12 rows of `cars`", () => {
  const speed = [4, 4, 7, 7, 8, 9, 10, 10, 10, 11, 11, 12];
  const dist = [2, 10, 4, 22, 16, 10, 18, 26, 34, 17, 28, 14];
  const fit = clm("dist ~ speed", { speed, dist });
  expect(fit).toMatchObject({
    loss: "OLS",
    df: 2,
    logLik: null,
    warnings: [expect.stringContaining("unbounded")],
  });
  const { coefficients, jointTests, rSquared } = fit.summary();
  const { estimate, stdError, pValue, lower, upper } = coefficients[2];
  expectClose(
    [estimate, stdError, pValue, lower, upper],
    [2.154929577464788, 0.9270723656903547, 0.04245003975921875, 0.08928362086728203, 4.220575534062294],
  );
  expectClose(fit.confint()[0].lower, complex(-20.23179823416593));
  expect(coefficients[3]).toMatchObject({ stdError: 0, statistic: null, pValue: null });
  expectClose([jointTests[1].df, jointTests[1].pValue, rSquared], [1, pValue, 0.3507778811340915]);
  const [far] = fit.predict([{ speed: 21 }], { interval: "prediction" });
  expectClose(
    [far.mean.re, far.lower.re, far.upper.re],
    [43.50704225352111, 11.67330010345634, 75.34078440358589],
  );
});

describe("answers worked by hand", () => {
  const x = ["1", "1i", "-1", "-1i"];
  const y = ["3+2i", "2i", "-1-1i", "2-1i"];

  test("four points on the unit circle", () => {
    const fit = clm("y ~ x", { x, y }, { loss: "OLS" });
    expectClose(fit.coefficients, [complex(1, 0.5), complex(1.75, 1.25)]);
    expectClose([fit.lossValue, fit.sigma() ** 2, fit.vcov()[1][1].re], [0.5, 0.25, 0.0625]);
    expectClose(
      fit.vcov("matrix"),
      blockDiagonal(2, [
        [0.03125, 0],
        [0, 0.03125],
      ]),
    );
    expectClose(fit.stdErrors, Array(4).fill(0.17678), 1e-4);
    expect(String(fit.summary())).toMatch(/x +re +1\.75 +0\.1768/);
  });

  test("a conjugate is no complex multiple, but can be a term", () => {
    const mirrored = { x, y: ["1", "-1i", "-1", "1i"] };
    const fit = clm("y ~ x", mirrored, { loss: "OLS" });
    expectClose([fit.coefficients, fit.lossValue], [0, 0, 0, 0, 4]);
    expectClose(clm("y ~ x + conj(x)", mirrored).coefficients, [0, 0, 0, 0, 1, 0]);
  });

  test("a real predictor keeps the response's imaginary part", () => {
    expectClose(clm("y ~ x", { x: [1, 0, -1, 0], y }, { loss: "OLS" }).coefficients, [1, 0.5, 2, 1.5]);
  });
});

test.each(["likelihood", "OLS", "MSE", "CLS"])("95% intervals of %s cover 92–98%", (loss) => {
  const shares = coverage({ loss });
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(0.92);
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.98);
});

describe("the bootstrap", () => {
  const sample = simulate(40, 2);
  const fit = (options) => clm("y ~ x", sample, { loss: "MAE", bootstrap: 10, ...options });

  test("runs once, on demand, with progress", () => {
    const heard = [];
    const lazy = fit({ onProgress: (progress) => heard.push(progress) });
    expect([String(lazy), lazy.sigma(), lazy.predict(sample)]).not.toContain(null);
    expect(heard).toEqual([]);
    expect(String(lazy.summary())).toContain("10 bootstrap resamples");
    expect(lazy.vcov()).toHaveLength(4);
    expect(heard).toEqual(Array.from({ length: 10 }, (_, k) => ({ done: k + 1, total: 10 })));
  });

  test("depends on its seed, and can be stopped or skipped", () => {
    expect(fit({ seed: 5 }).vcov()).toEqual(fit({ seed: 5 }).vcov());
    expect(fit({ seed: 5 }).vcov()).not.toEqual(fit({ seed: 6 }).vcov());
    const stopped = fit({ onProgress: ({ done }) => done < 6 });
    expect(stopped.vcov()).toEqual(fit({ bootstrap: 6 }).vcov());
    expect(stopped.warnings).toEqual(["onProgress stopped the bootstrap after 6 resamples."]);
    expect(fit({ bootstrap: 0 }).toJSON()).toMatchObject({ stdErrors: null, vcov: null });
  });

  test("replaces resamples that lose a level, and gives up if nearly all do", () => {
    const withLevels = (count) => {
      const g = sample.x.map((_, i) => `level ${Math.min(i, count)}`);
      return clm("y ~ g", { ...sample, g }, { loss: "MAE", bootstrap: 10 }).summary();
    };
    expect(withLevels(2)).toMatchObject({ bootstrap: 10, warnings: [expect.stringContaining("replaced")] });
    expect(withLevels(20)).toMatchObject({
      bootstrap: null,
      warnings: [expect.stringContaining("no standard errors")],
    });
  });
});

test.each(["likelihood", "MAE"])("a %s model predicts the same after a trip through JSON", (loss) => {
  const rows = { ...simulate(30, 3), g: Array.from({ length: 30 }, (_, i) => "abc"[i % 3]) };
  const fit = clm("y ~ x + I(2 * x) + g + trend", rows, { loss, scaling: "max", bootstrap: 20 });
  const fresh = { x: data.x.slice(0, 3).map((x) => plus(x, x)), g: ["c", null, "a"] };
  const options = { interval: "prediction" };
  const predictions = fit.predict(fresh, options);
  expect(predictions.map(({ upper }) => upper === null)).toEqual([false, true, false]);
  expect(predict(JSON.parse(JSON.stringify(stateOf(fit).model())), fresh, options)).toEqual(predictions);
});

test("a close fit's R² is printed with the digits that tell it from 1", () => {
  // Σe² = 4e-6 and Σ(y − ȳ)² = 4 + 4e-6, so R² = 1/(1 + 1e-6).
  const fit = clm("y ~ x", { x: [-1, -1, 1, 1], y: [-1.001, -0.999, 0.999, 1.001] }, { loss: "OLS" });
  expect(String(fit.summary())).toMatch(/^R-squared: 0\.999999$/m);
});
