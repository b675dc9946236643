import { readFileSync } from "node:fs";
import { minus, times } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { expectClose } from "../clm/testing/reference.ts";
import { clm, complex, readCsv } from "../index.ts";
import { coefficientsOf, denseGaussian, optionsOf, simulate } from "./testing/series.ts";

const [a, b, c] = [complex(0.5, 0.3), complex(-0.3, -0.2), complex(-0.6, 0.5)];
const SLOPE = complex(2, -1);
const MODELS = {
  "ARMA(2,1)": { ar: [a, b], ma: [c] },
  "(1,0,0)(1,0,1)": { ar: [a], sar: [b], sma: [c], period: 3 },
  "(0,1,1)(0,1,1)": { ma: [complex(0.6, 0.79)], sma: [c], d: 1, D: 1, period: 4 },
  "(1,2,2)": { ar: [a], ma: [b, a], d: 2 },
};

describe.each(Object.entries(MODELS))("errors of %s", (_, model) => {
  test.each([[[]], [[1, 5, 20, 21, 38]]])("with gaps at %j, agree with dense algebra", (gaps) => {
    const { x, y: whole } = simulate(model, 40, 1);
    const y = whole.map((value, t) => (gaps.includes(t) ? null : value));
    const parameters = [SLOPE, ...coefficientsOf(model)];
    const fit = clm("y ~ 0 + x", { x, y }, { ...optionsOf(model), parameters, tolerance: 1e-14 });
    const u = y.map((value, t) => value && minus(value, times(SLOPE, x[t])));
    const best = denseGaussian(model, fit.scale, u, 1);
    expect(fit.logLik).toBeCloseTo(best.logLik, 7);
    const [[p, q], [, r]] = fit.scale;
    for (const other of [
      [
        [p * 1.001, q],
        [q, r],
      ],
      [
        [p, q * 0.999],
        [q * 0.999, r],
      ],
    ])
      expect(denseGaussian(model, other, u, 1).logLik).toBeLessThan(best.logLik);

    const { mean, covariance } = denseGaussian(model, fit.sigma("matrix"), u, 9);
    const future = { x: Array(9).fill(0) };
    const [whole9, own] = ["prediction", "confidence"].map(
      (interval) => fit.forecast(future, { interval })[8],
    );
    expectClose(whole9.mean, mean, 1e-8);
    const noise = whole9.covariance.map((row, i) => row.map((value, j) => value - own.covariance[i][j]));
    expectClose(noise, covariance, 1e-7);
  });
});

test("the estimate is a maximum, and its covariance is the inverse of the likelihood's curvature", () => {
  const model = { ar: [a], sma: [c], D: 1, period: 4 };
  const [data, options] = [simulate(model, 80, 2), { ...optionsOf(model), tolerance: 1e-14 }];
  const fit = clm("y ~ x", data, options);
  const v = fit.vcov("matrix");
  // A step of h·V·eⱼ/√Vⱼⱼ lowers the log-likelihood by h²/2, but for the divisor of Σ.
  for (const [j, column] of v.entries()) {
    const [up, down] = [0.02, -0.02].map((h) => {
      const step = column.map((entry) => (h * entry) / Math.sqrt(v[j][j]));
      const parameters = fit.coefficients.map(({ re, im }, k) =>
        complex(re + step[2 * k], im + step[2 * k + 1]),
      );
      return fit.logLik - clm("y ~ x", data, { ...options, parameters }).logLik;
    });
    expect(Math.abs(up - down) / 0.02).toBeLessThan(1e-3);
    expect(((up + down) / 0.02 ** 2) * (fit.dfResidual / fit.nobs)).toBeCloseTo(1, 2);
  }
});

test("a forecast's confidence covariance is G·V·Gᵀ for its derivatives G", () => {
  const model = { ar: [a], ma: [b], sar: [b], d: 1, period: 3 };
  const [data, options, future] = [simulate(model, 120, 3), optionsOf(model), { x: [1, 2, "i", 0, 3, 1, 2] }];
  const fit = clm("y ~ x", data, options);
  const last = (of) => of.forecast(future, { interval: "confidence" })[6];
  const g = fit.coefficients.flatMap((_, j) =>
    ["re", "im"].map((part) => {
      const parameters = fit.coefficients.map((z, k) => (k === j ? { ...z, [part]: z[part] + 1e-6 } : z));
      return minus(last(clm("y ~ x", data, { ...options, parameters })).mean, last(fit).mean);
    }),
  );
  const v = fit.vcov("matrix").flatMap((row, i) => row.map((entry, j) => ({ entry, i, j })));
  const form = (p, q) => v.reduce((total, { entry, i, j }) => total + entry * g[i][p] * g[j][q], 0) / 1e-12;
  expectClose(
    last(fit).covariance,
    ["re", "im"].map((p) => ["re", "im"].map((q) => form(p, q))),
    1e-4,
  );
});

// The values are those of R 4's arima, with optim.control = list(reltol = 1e-13) and kappa = 1e9.
describe("real data agrees with R", () => {
  const belts = readCsv(readFileSync(new URL("../../../../data/seatbelts.csv", import.meta.url), "utf8"));
  const fitOf = (formula, errors, seasonal, more) =>
    clm(formula, belts, { errors, seasonal, period: 12, ...more });
  const real = (values) => values.map(({ re }) => re);
  const ratios = (found, wanted) => found.map((value, j) => value / wanted[j]);
  const expectEach = (found, wanted, tolerance) =>
    expectClose(
      ratios(found, wanted),
      wanted.map(() => 1),
      tolerance,
    );
  /** R divides the errors' squares by `nobs`. */
  const asR = (fit, value) => value * Math.sqrt(fit.dfResidual / fit.nobs);

  test("the seat-belt law under the airline model", () => {
    const fit = fitOf("re(casualties) ~ law", [0, 1, 1], [0, 1, 1]);
    expect(fit).toMatchObject({
      terms: ["law", "ma1", "sma1"],
      nobs: 179,
      converged: true,
      warnings: [],
      FI: null,
    });
    expect(fit.coefficients.map(({ im }) => im)).toEqual([0, 0, 0]);
    expectEach(real(fit.coefficients), [-190.81731, -0.72795028, -0.94303695], 1e-4);
    expectEach(
      real(fit.stdErrors).map((value) => asR(fit, value)),
      [52.20175, 0.06213523, 0.16613146],
      0.01,
    );
    expectEach([fit.logLik, fit.aic, fit.bic], [-1033.815798, 2075.631597, 2088.38114], 1e-8);
    expectEach(
      real(fit.forecast({ law: Array(12).fill(1) }).map(({ mean }) => mean)).slice(-1),
      [727.79542],
      1e-5,
    );
    const { residual, weight } = fit.diagnostics().at(-1);
    expect(residual.re * Math.sqrt(weight)).toBeCloseTo(-25.14247, 2);
  });

  test("a stationary model", () => {
    const fit = fitOf("re(casualties) ~ law", [2, 0, 1], [1, 0, 0]);
    expectEach(
      real(fit.coefficients),
      [874.7319, -254.349, 1.187671, -0.2325191, -0.8263395, 0.6536837],
      2e-4,
    );
    const errors = [56.93082, 45.10489, 0.1316204, 0.1049021, 0.09934728, 0.05496607];
    expectEach(
      real(fit.stdErrors).map((value) => asR(fit, value)),
      errors,
      2e-3,
    );
    expect(fit.logLik).toBeCloseTo(-1119.45453, 5);
  });

  test("gaps in the start of the differences, and just before the forecast", () => {
    const subset = Array.from({ length: 192 }, (_, row) => ![3, 14, 100, 101, 191].includes(row + 1));
    const fit = fitOf("re(casualties) ~ 1", [1, 1, 0], [0, 1, 1], { subset });
    expectEach(real(fit.coefficients), [-0.3925564, -0.9205832], 1e-4);
    expect([fit.nobs, fit.logLik]).toEqual([174, expect.closeTo(-1021.758348, 3)]);
    const [whole, own] = ["prediction", "confidence"].map((interval) => fit.forecast(12, { interval }));
    const noise = (k) => asR(fit, Math.sqrt(whole[k].covariance[0][0] - own[k].covariance[0][0]));
    expectEach(
      [whole[0].mean.re, whole[11].mean.re, noise(0), noise(11)],
      [490.05122, 697.36409, 85.204464, 207.83894],
      1e-4,
    );
  });

  test("OLS is the conditional sum of squares", () => {
    const fit = fitOf("re(casualties) ~ law", [1, 1, 1], [1, 0, 0], { loss: "OLS" });
    expectEach(real(fit.coefficients), [-255.96897, 0.2768764, -0.8963075, 0.6475472], 2e-4);
    expect([fit.nobs, fit.logLik]).toEqual([178, null]);
    expectEach([fit.lossValue], [1195352.605], 1e-8);
  });
});
