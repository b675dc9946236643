import { complex } from "@argand/linalg";
import { abs, absSquared, minus, plus, times, timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { cosine, expectClose, sum } from "../clm/testing/reference.ts";
import { errorsAt, ordersOf, PROCESSES, simulateSeries } from "../clm/testing/series.ts";

const total = (values) => values.reduce((a, b) => a + b, 0);
const softened = (e) => total(e.map((z) => Math.sqrt(4 + absSquared(z))));
const custom = ({ actual, fitted }) => softened(actual.map((y, i) => minus(y, fitted[i])));
const y = simulateSeries(PROCESSES["ARIMA(1,1,1)"], 120, 1);
const orders = [1, 1, 1];

/** Σ⁻¹·e, up to a factor. */
function precisionTimes(e) {
  const [a, b, c] = [(z) => z.re ** 2, (z) => z.re * z.im, (z) => z.im ** 2].map((f) => total(e.map(f)));
  return e.map(({ re, im }) => complex(c * re - b * im, a * im - b * re));
}

function huberScores(e) {
  const sizes = e.map(abs).sort((a, b) => a - b);
  const limit = (1.345 * (sizes[e.length >> 1] + sizes[(e.length - 1) >> 1])) / 2 / Math.sqrt(Math.LN2);
  return e.map((z) => timesReal(z, Math.min(1, limit / abs(z))));
}

describe.each(Object.entries(PROCESSES))("%s", (_name, process) => {
  const orders = ordersOf(process);
  const y = simulateSeries(process, 150, 7);
  const moved = (beta, j, step) => errorsAt(y, orders, beta.with(j, plus(beta[j], step)));
  function derivative(beta, j) {
    const behind = moved(beta, j, complex(-1e-6));
    return moved(beta, j, complex(1e-6)).map((z, t) => minus(z, behind[t]));
  }

  test.each([
    { name: "likelihood", scores: precisionTimes },
    { name: "OLS", scores: (e) => e },
    { name: "MSE", scores: (e) => e },
    { name: "CLS", scores: (e) => e, direct: true },
    { name: "Huber", scores: huberScores },
    {
      name: "custom",
      scores: (e) => e.map((z) => timesReal(z, (4 + absSquared(z)) ** -0.5)),
      tolerance: 1e-5,
    },
  ])("the $name fit solves its estimating equations", ({ name, scores, direct, tolerance = 1e-8 }) => {
    const fit = clm("y ~ 1", { y }, { orders, loss: name === "custom" ? custom : name });
    const e = errorsAt(y, orders, fit.coefficients);
    expect(fit.converged).toBe(true);
    expectClose(fit.residuals, e, 1e-10);
    for (const j of fit.terms.keys()) {
      const column = derivative(fit.coefficients, j).map(({ re, im }) => complex(re, direct ? -im : im));
      expect(cosine(column, scores(e))).toBeLessThan(tolerance);
    }
  });

  test.each([
    { loss: "MAE", power: 1 },
    { loss: "HAM", power: 0.5 },
  ])("no small move lowers the $loss", ({ loss, power }) => {
    const { coefficients, lossValue, converged } = clm("y ~ 1", { y }, { orders, loss });
    const meanOf = (e) => total(e.map((z) => abs(z) ** power)) / e.length;
    expect(converged).toBe(true);
    expectClose(lossValue, meanOf(errorsAt(y, orders, coefficients)), 1e-7);
    for (const j of coefficients.keys()) {
      for (const step of [complex(1e-5), complex(-1e-5), complex(0, 1e-5), complex(0, -1e-5)])
        expect(meanOf(moved(coefficients, j, step))).toBeGreaterThan(lossValue);
    }
  });
});

test("names its terms, and gives polynomials that vanish at its roots", () => {
  const fit = clm("z ~ trend", { z: y }, { orders: [2, 1, 1] });
  expect(fit.terms).toEqual(["(Intercept)", "trend", "zLag1", "zLag2", "eLag1"]);
  expect(fit).toMatchObject({ orders: [2, 1, 1], nobs: 117, df: 6.5, selection: null });
  expectClose(fit.polynomials.ar[2], timesReal(fit.coefficients[3], -1));
  expect([fit.roots.ar.length, fit.roots.ma.length]).toEqual([2, 1]);
  for (const part of ["ar", "ma"]) {
    for (const root of fit.roots[part])
      expect(abs(fit.polynomials[part].reduceRight((value, c) => plus(times(value, root), c)))).toBeLessThan(
        1e-12,
      );
  }
  expect(String(fit.summary())).toMatch(/ARIMA\(2,1,1\).*Modulus/s);
});

test("an autoregression is a regression on lags, with weights too", () => {
  const options = { weights: y.map((_, t) => t % 3) };
  const [series, lagged] = [
    clm("y ~ trend", { y }, { ...options, orders: [2, 0, 0] }),
    clm("y ~ trend + lag(y, 1) + lag(y, 2)", { y }, options),
  ];
  for (const key of ["coefficients", "stdErrors", "fitted", "logLik", "rSquared", "nobs"])
    expectClose(series[key], lagged[key], 1e-9);
});

test.each([1e-200, 1e200])("units of %d change only the intercept", (unit) => {
  for (const loss of ["likelihood", "OLS", "MAE"]) {
    const fit = clm("y ~ 1", { y: y.map((z) => timesReal(z, unit)) }, { orders, loss });
    expectClose(fit.coefficients.slice(1), clm("y ~ 1", { y }, { orders, loss }).coefficients.slice(1), 1e-6);
  }
});

test("a large mean does not stop the search", () => {
  const y = simulateSeries(PROCESSES["ARMA(1,2)"], 200, 1);
  const [near, far] = [0, 1e7].map((mean) =>
    clm("y ~ 1", { y: y.map((z) => plus(z, complex(mean))) }, { orders: [1, 0, 2] }),
  );
  expect(far.converged).toBe(true);
  expectClose(far.coefficients.slice(1), near.coefficients.slice(1), 1e-6);
});

test("a real series gets the coefficients of R's arima(lh, c(1, 0, 1), method = 'CSS')", () => {
  const lh = [24, 24, 24, 22, 21, 15, 23, 23, 25, 20, 19, 17, 22, 18, 32, 32, 27, 22, 22, 19, 19, 18, 27, 30]
    .concat([23, 20, 20, 29, 29, 27, 27, 23, 26, 24, 18, 17, 15, 14, 21, 33, 35, 35, 31, 26, 21, 34, 30, 29])
    .map((tenths) => tenths / 10);
  const fit = clm("lh ~ 1", { lh }, { orders: [1, 0, 1] });
  expect(fit.loss).toBe("OLS");
  expectClose(fit.coefficients.slice(1), [complex(0.4631392), complex(0.2003554)], 1e-5);
});

test("MAE on a real series settles where its minimum lies on a curved crease", () => {
  const orders = [1, 0, 2];
  let creases = 0;
  for (let seed = 1; seed <= 12; seed++) {
    const y = simulateSeries(PROCESSES["ARMA(1,2)"], 80, seed).map(({ re }) => complex(re));
    const { coefficients, converged, residuals } = clm("y ~ 1", { y }, { orders, loss: "MAE" });
    expect(converged).toBe(true);
    const lossAt = (beta) => total(errorsAt(y, orders, beta).map(abs));
    for (const [j, value] of coefficients.entries()) {
      for (const step of [complex(1e-6), complex(-1e-6)])
        expect(lossAt(coefficients.with(j, plus(value, step)))).toBeGreaterThan(lossAt(coefficients));
    }
    // On a corner, as many residuals vanish as there are coefficients.
    if (residuals.filter((e) => abs(e) < 1e-7).length < coefficients.length) creases++;
  }
  expect(creases).toBeGreaterThan(0);
});

test("parameters are evaluated, and a start leads to the same fit", () => {
  const beta = [complex(1), complex(0.5, 0.1), complex(0.2, -0.2)];
  expectClose(clm("y ~ 1", { y }, { orders, parameters: beta }).residuals, errorsAt(y, orders, beta));
  expectClose(
    clm("y ~ 1", { y }, { orders, start: beta }).coefficients,
    clm("y ~ 1", { y }, { orders }).coefficients,
    1e-8,
  );
});

test("a gap, or a hole in the subset, starts the series afresh", () => {
  const fit = clm("y ~ 1", { y: y.with(50, null) }, { orders, naAction: "exclude" });
  const [before, after] = [y.slice(0, 50), y.slice(51)].map((run) => errorsAt(run, orders, fit.coefficients));
  expectClose(fit.residuals.filter(Boolean), [...before, ...after]);
  expect([...fit.residuals.keys()].filter((t) => !fit.residuals[t])).toEqual([0, 1, 50, 51, 52]);
  expect(fit.diagnostics()[48].row).toBe(53);
  expect(fit.warnings[1]).toContain("1 gap, the first at row 51");
  expect(clm("y ~ 1", { y }, { orders, subset: "trend != 51" }).coefficients).toEqual(fit.coefficients);
});

test("warns of an AR part that is not stationary", () => {
  const growing = y.map((z, t) => plus(z, complex(1.1 ** t)));
  expect(clm("y ~ 1", { y: growing }, { orders: [1, 0, 0] }).warnings[0]).toContain("not stationary");
});

test("an overdifferenced series stays invertible, with the best intercept even at the edge", () => {
  const noise = { constant: complex(0), ar: [], d: 0, ma: [] };
  const fits = Array.from({ length: 10 }, (_, seed) =>
    clm("y ~ 1", { y: simulateSeries(noise, 60, seed) }, { orders: [0, 1, 1], loss: "OLS" }),
  );
  expect(fits.some(({ converged }) => !converged)).toBe(true);
  for (const { roots, converged, warnings, data, residuals } of fits) {
    expect(abs(roots.ma[0])).toBeGreaterThan(1 - 1e-14);
    expect(warnings.join().includes("edge of invertibility")).toBe(!converged);
    expect(
      cosine(
        residuals.map((_, t) => data.get(t, 0)),
        residuals,
      ),
    ).toBeLessThan(1e-8);
  }
});

test("bootstrapped standard errors are seeded, and of the size of least squares' own", () => {
  const errorsBy = (loss) =>
    clm("y ~ 1", { y }, { orders, loss, bootstrap: 40, huberConstant: 100 }).stdErrors;
  expect(errorsBy("Huber")).toEqual(errorsBy("Huber"));
  expectClose(sum(errorsBy("Huber").slice(1)), sum(errorsBy("OLS").slice(1)), 0.3);
});

test("auto compares candidates on one sample, and fits the winner to all rows by the loss asked for", () => {
  const fit = clm("y ~ 1", { y }, { orders: "auto", loss: "OLS" });
  const { tests, candidates, nobs } = fit.selection;
  expect(tests.map(({ statistic, critical }) => statistic > critical)).toEqual([true, false]);
  expect(candidates).toHaveLength(16);
  const { p, d, q, aicc } = candidates.find(({ excluded }) => !excluded);
  expect(fit.coefficients).toEqual(clm("y ~ 1", { y }, { orders: [p, d, q], loss: "OLS" }).coefficients);
  const weights = y.map((_, t) => Number(t >= y.length - nobs));
  expectClose(aicc, clm("y ~ 1", { y }, { orders: [p, d, q], weights }).aicc);
  expect(String(fit.summary())).toMatch(/KPSS.*AICc.*chosen/s);
});

test("auto copes with a real series and a constant one", () => {
  const real = simulateSeries(PROCESSES["AR(2)"], 100, 1).map(({ re }) => re);
  const { candidates, nobs: n } = clm("y ~ 1", { y: real }, { orders: "auto" }).selection;
  const { lossValue } = clm("y ~ lag(y)", { y: real }, { subset: `trend > ${100 - n}` });
  const aicc = n * Math.log((2 * Math.PI * Math.E * lossValue) / n) + 6 + 24 / (n - 4);
  expectClose(candidates.find(({ p, q }) => p === 1 && q === 0).aicc, aicc);
  expect(clm("y ~ 1", { y: Array(40).fill(3) }, { orders: "auto" }).orders).toEqual([0, 0, 0]);
});

test.each([
  [y.slice(0, 5), { orders }, /too short for ARIMA\(1,1,1\).*needs 4.*there are 3/],
  [y.slice(0, 1), { orders }, /too short/],
  [y.map((z, t) => (t % 3 ? z : null)), { orders }, /each of the 40 runs/],
  [y.slice(0, 10), { orders: "auto" }, /too short to choose/],
  [Array(30).fill(2), { orders: [0, 0, 1] }, /MA terms cannot be estimated/],
  [y, { orders: [1, -1, 0] }, /three whole numbers/],
  [y, { orders: [1, 1] }, /three whole numbers/],
  [y, { orders, start: [0, 0, 2] }, /not invertible/],
  [y, { orders, parameters: [0, 0] }, /3 coefficients/],
  [y, { orders: "auto", start: [0] }, /known orders/],
])("refusal %#", (y, options, message) => {
  expect(() => clm("y ~ 1", { y }, options)).toThrow(message);
});
