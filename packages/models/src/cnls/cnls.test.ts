// Estimates and their errors, against outside values and against clm.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { seededRandom } from "../probability/random.ts";
import { cnls } from "./cnls.ts";
import { ARC, arc, START } from "./testing/spectra.ts";

const numbersIn = (value) =>
  typeof value === "number"
    ? [value]
    : Object.values(typeof value === "string" ? {} : (value ?? {})).flatMap(numbersIn);
const reals = (values) => values.map(({ re }) => re);

/** Each number to a share of itself, or with `floor` of that much more. */
function expectClose(actual, expected, tolerance, floor = 0) {
  const [a, b] = [actual, expected].map(numbersIn);
  expect(a).toHaveLength(b.length);
  expect(b.length).toBeGreaterThan(0);
  for (const [k, value] of b.entries())
    expect(Math.abs(a[k] - value), `${a[k]} is not ${value}`).toBeLessThanOrEqual(
      tolerance * (Math.abs(value) + floor),
    );
}

describe("six points of an arc", () => {
  const data = {
    w: [1, 3, 10, 30, 100, 300],
    Z: ["11.9-.3i", "11.8-1.1i", "11.1-2.7i", "7.6-5.1i", "3-3.1i", "2.1-1i"],
  };
  const fitWith = (options) => cnls(ARC, data, { start: { R0: 1, R1: 10, tau: 0.01 }, ...options });

  test("pooled, it agrees with lmfit", () => {
    const fit = fitWith({ covariance: "pooled" });
    expectClose(reals(fit.coefficients), [1.93279021, 10.00307035, 0.0294500825], 1e-7);
    expectClose(reals(fit.stdErrors), [0.0746445476, 0.0867912265, 0.000552764074], 1e-6);
    expectClose(fit.lossValue, 0.09617492757374783, 1e-12);
    expect(fit.summary()).toMatchObject({
      dfResidual: 4.5,
      converged: true,
      covariance: "pooled",
      warnings: [],
    });
  });

  // The definitions, evaluated in NumPy.
  test("the default covariance, HC3 and the bands are as defined", () => {
    const fit = fitWith();
    expectClose(reals(fit.stdErrors), [0.0630072481, 0.0745303662, 0.000533675666], 1e-6);
    expect(fit.stdErrors.map(({ im }) => im)).toEqual([0, 0, 0]);
    expectClose(
      reals(fitWith({ covariance: "HC3" }).stdErrors),
      [0.0629086831, 0.0879380537, 0.000413235296],
      1e-6,
    );
    const band = (interval) => fit.predict({ w: [30] }, { interval })[0].stdError;
    expectClose(
      [band("confidence"), band("prediction")],
      [0.0656521063, 0.0361208753, 0.0818340268, 0.142444076],
      1e-6,
    );
  });
});

describe("real data agrees with R's nls and sandwich", () => {
  const x = Array.from({ length: 12 }, (_, i) => i + 1);
  const y = [2.9, 4.9, 6.1, 7.4, 7.7, 8.6, 8.6, 9.4, 9.1, 9.7, 9.4, 10.1];
  const fitWith = (options) =>
    cnls("y ~ a * (1 - exp(-b * x))", { x, y }, { start: { a: 1, b: 1 }, ...options });

  test.each([undefined, "pooled"])("with weights and the covariance %s", (covariance) => {
    const fit = fitWith({ weights: x.map((_, i) => 2 ** (i % 3)), covariance });
    expectClose(
      reals([...fit.coefficients, ...fit.stdErrors]),
      [9.982335701542, 0.318490692323, 0.157750026622, 0.0165789134877],
      1e-6,
    );
    expectClose(
      [fit.lossValue, fit.logLik, fit.aic, fit.bic],
      [1.520215912148, -0.472053649786, 6.944107299571, 8.398827248935],
      1e-10,
    );
    expect(fit.dfResidual).toBe(10);
  });

  test("with the automatic HAC, which leaves real parameters real", () => {
    expect(fitWith({ covariance: "HAC" }).stdErrors.map(({ im }) => im)).toEqual([0, 0]);
  });

  test("with Newey and West's lags, and with clusters", () => {
    expectClose(
      reals(fitWith({ covariance: "HAC", lags: 2 }).stdErrors),
      [0.1166889007, 0.01058815877],
      1e-6,
    );
    expectClose(
      reals(fitWith({ cluster: x.map((t) => Math.ceil(t / 3)) }).stdErrors),
      [0.1386230775, 0.01073760157],
      1e-6,
    );
  });
});

function line(seed, rows) {
  const { normal, uniform } = seededRandom(seed);
  const x = Array.from({ length: rows }, () => ({ re: normal(), im: 3 * normal() }));
  const y = x.map(({ re, im }) => ({ re: 1 + 2 * re + normal(), im: re + 2 * im + normal() / 3 }));
  return { x, y, w: x.map((_, i) => (i === 3 ? 0 : 0.2 + uniform())), g: x.map((_, i) => i % 5) };
}

const ZEROS = { a: "0i", b: "0i", c: "0i" };

test("a linear model is clm's", () => {
  const covariances = fc.constantFrom({}, { covariance: "HC3" }, { covariance: "HAC" }, { cluster: "g" });
  const agrees = (seed, rows, weights, covariance) => {
    const [data, options] = [line(seed, rows), { weights, ...covariance }];
    const fit = cnls("y ~ a + b * x + c * conj(x)", data, { start: ZEROS, starts: 1, ...options });
    const linear = clm("y ~ x + conj(x)", data, { loss: "OLS", ...options });
    for (const read of [
      (f) => [
        f.coefficients,
        f.vcov("matrix"),
        f.lossValue,
        f.rSquared,
        f.dfResidual,
        f.sigma("matrix"),
        f.confint(),
      ],
      (f) => [f.residuals, f.diagnostics(), f.predict({ x: ["2-i"] }, { interval: "prediction" })],
    ])
      expectClose(read(fit), read(linear), 1e-9, 1e-2);
  };
  const rows = fc.constantFrom(12, 127, 128, 129, 300);
  fc.assert(fc.property(fc.nat(1000), rows, fc.constantFrom(undefined, "w"), covariances, agrees), {
    seed: 1,
    numRuns: 12,
  });
});

test("by the Huber loss, a linear model is clm's", () => {
  const data = line(1, 50);
  data.y[7] = { re: 90, im: -40 };
  const options = { loss: "Huber", weights: "w", bootstrap: 40 };
  const [fit, linear] = [
    cnls("y ~ a + b * x + c * conj(x)", data, { start: ZEROS, ...options }),
    clm("y ~ x + conj(x)", data, options),
  ];
  expectClose([fit.coefficients, fit.lossValue], [linear.coefficients, linear.lossValue], 1e-6, 1);
  expectClose(fit.stdErrors, linear.stdErrors, 0.02);
  expect(fit.converged).toBe(true);
});

test("the Huber loss resists a wild row that ruins the squares", () => {
  const data = arc();
  data.Z[30] = { re: 3e4, im: 1e4 };
  const tauBy = (options) => cnls(ARC, data, { start: START, ...options }).coefficients[2].re;
  expectClose(tauBy({ loss: "Huber" }), 0.001, 0.01);
  expect(Math.abs(tauBy({}) / 0.001 - 1)).toBeGreaterThan(0.2);
});

test("a complex weight weights each part, as a real fit to the parts one after the other does", () => {
  const { w, Z } = arc();
  const fit = cnls(
    ARC,
    { w, Z },
    { start: START, covariance: "pooled", weights: "complex(1 / re(Z)^2, 1e-3)" },
  );
  const parts = {
    w: [...w, ...w],
    y: [...reals(Z), ...Z.map(({ im }) => im)],
    u: [...w.map(() => "1"), ...w.map(() => "-i")],
  };
  const weights = parts.y.map((y, i) => (i < w.length ? 1 / y ** 2 : 1e-3));
  const real = cnls("y ~ re(u * (R0 + R1 / (1 + 1i * w * tau)))", parts, { start: START, weights });
  expectClose(
    [fit.coefficients, fit.stdErrors, fit.lossValue, fit.aicc],
    [real.coefficients, real.stdErrors, real.lossValue, real.aicc],
    1e-7,
  );
  const listed = Z.map(({ re }) => ({ re: 1 / re ** 2, im: 1e-3 }));
  expectClose(cnls(ARC, { w, Z }, { start: START, weights: listed }).coefficients, fit.coefficients, 1e-7);
});

test.each([1e-140, 1e140])("data in units of %d gives the same fit", (unit) => {
  const { w, Z } = arc();
  const scaled = Z.map(({ re, im }) => ({ re: re * unit, im: im * unit }));
  const fit = cnls(ARC, { w, Z: scaled }, { start: { R0: 5 * unit, R1: 300 * unit, tau: 0.003 } });
  const plain = cnls(ARC, { w, Z }, { start: START });
  for (const key of ["coefficients", "stdErrors"])
    expectClose(
      reals(fit[key]),
      reals(plain[key]).map((value, j) => (j < 2 ? value * unit : value)),
      1e-7,
    );
});

test("rows outside the subset or with a missing value are left out, and padded back", () => {
  const { w, Z } = arc(20);
  const fit = cnls(
    ARC,
    { w: w.with(2, null), Z },
    { start: START, subset: "trend < 20", naAction: "exclude" },
  );
  const kept = (_, i) => i !== 2 && i < 19;
  expect(fit.coefficients).toEqual(
    cnls(ARC, { w: w.filter(kept), Z: Z.filter(kept) }, { start: START }).coefficients,
  );
  expect([fit.nobs, fit.fitted.length, fit.fitted[2], fit.warnings[0]]).toEqual([
    18,
    19,
    null,
    expect.stringContaining("Omitted 1 row"),
  ]);
});

test("errors that grow with the signal get a warning, which weights cure", () => {
  const data = arc(60, 1, (modulus) => modulus / 100);
  expect(cnls(ARC, data, { start: START }).warnings.join()).toContain("weights");
  expect(cnls(ARC, data, { start: START, weights: "1 / abs(Z)^2" }).warnings).toEqual([]);
});

describe("a function", () => {
  test("gives the formula's fit, with a centre frequency known to seven digits and an offset that starts at 0", () => {
    const { normal } = seededRandom(1);
    const f = Array.from({ length: 200 }, (_, i) => 5.9e9 + 50 * (i - 100));
    const notch = ({ f0, Q, gain, offset }, { f }) => {
      const u = 2 * Q * (f / f0 - 1);
      return {
        re: offset + (gain.re + gain.im * u) / (1 + u * u),
        im: (gain.im - gain.re * u) / (1 + u * u),
      };
    };
    const S = f.map((f) => notch({ f0: 5.9e9 + 300, Q: 3e6, gain: { re: 0.5, im: 0.2 }, offset: 0 }, { f }));
    const data = {
      f: f.with(5, null),
      S: S.map(({ re, im }) => ({ re: re + normal() / 200, im: im + normal() / 200 })),
      unused: f.with(9, null),
    };
    const options = { start: { f0: 5.9e9, Q: 1e6, gain: { re: 1, im: 0 }, offset: 0 }, starts: 1 };
    const exact = cnls("S ~ offset + gain / (1 + 2i * Q * (f / f0 - 1))", data, options);
    const fit = cnls(notch, data, { ...options, response: "S" });
    expect([fit.converged, fit.nobs, fit.formula]).toEqual([true, 199, null]);
    for (const [j, { re }] of exact.coefficients.entries())
      expect(Math.abs(fit.coefficients[j].re - re)).toBeLessThan(1e-3 * exact.stdErrors[j].re);
    expectClose(fit.stdErrors, exact.stdErrors, 1e-4);
    const band = (each) => each.predict({ f: [5.9e9, null] }, { interval: "confidence" });
    expectClose(band(fit), band(exact), 1e-4);
  });

  test("is never called outside the bounds", () => {
    const seen = [];
    const model = ({ a, b }, { x }) => seen.push(b) && a * x + b;
    const fit = cnls(
      model,
      { x: [1, 2, 3, 4] },
      { start: { a: 1, b: 1 }, lower: { b: 0 }, response: [0, 2, 4, 6.1] },
    );
    expect([Math.min(...seen), fit.coefficients[1].re, fit.converged]).toEqual([0, 0, true]);
  });
});

describe("bad input gets one message", () => {
  const data = { ...arc(8), label: [..."abcdefgh"] };
  const many = Object.fromEntries(Array.from({ length: 101 }, (_, j) => [`c${j}`, "1i"]));
  test.each([
    ["Z ~ R0 + R1 / (1 + ww * tau)", {}, 'neither a parameter with a start nor a column. Did you mean "w"?'],
    ["Z ~ R0 + R1", {}, 'does not use "tau"'],
    ["Z - R0 ~ R0 + R1 * tau", {}, 'response cannot hold the parameter "R0"'],
    ["Z ~ R0 + R1 * tau * label", {}, '"label" must hold numbers'],
    ["Z ~ R0 + R1 * log(tau * (trend - 3))", {}, "The model is infinite or undefined at row 3"],
    ["Z ~ R0 + R1 * sqrt(tau - 0.003)", {}, 'derivative in "tau" is infinite or undefined at row 1'],
    [ARC, { upper: { R0: 4 } }, '"R0" starts at 5, above its bound of 4'],
    [ARC, { lower: { r1: 0 } }, 'Did you mean "R1"?'],
    [ARC, { lower: { R1: Number.NaN } }, 'must give "R1" a real number'],
    [ARC, { start: { ...START, R0: "1+0i" }, lower: { R0: 0 } }, "cannot bound the complex"],
    [ARC, { start: { ...START, R0: "big" } }, 'must give "R0" a finite'],
    [ARC, { start: {} }, "names no parameter"],
    [ARC, { start: [1, 2, 3] }, "a value for each name"],
    [ARC, { start: many }, "202 real unknowns, and the limit is 200"],
    [ARC, { subset: [0] }, "3 real unknowns, but only 2 observations in 1 usable row"],
    [ARC, { subset: "w < 0" }, "No rows are left"],
    [ARC, { weights: "Z" }, "No part of a weight may be negative"],
    [ARC, { bootstrap: 50 }, "Huber"],
    [ARC, { loss: "Huber", covariance: "pooled" }, "a covariance of its own"],
    [ARC, { response: "Z" }, 'no option "response"'],
    [() => 1, {}, "response"],
    [() => undefined, { response: "Z" }, "must return a number or { re, im }, but gave undefined at row 1"],
    [(_, row) => row.ww, { response: "Z" }, 'There is no column "ww"'],
    [3, {}, "a formula or a function"],
  ])("%s %j", (model, options, message) => {
    expect(() => cnls(model, data, { start: START, ...options })).toThrow(message);
  });
});

test("the checks allow for a weight for each part", () => {
  const { w, Z } = arc(60, 1, () => 0);
  const { normal } = seededRandom(2);
  const noisy = Z.map(({ re, im }) => ({ re: re * (1 + normal() / 100), im: im * (1 + normal() / 100) }));
  const weights = "complex(1 / re(Z)^2, 1 / im(Z)^2)";
  expect(cnls(ARC, { w, Z: noisy }, { start: START, starts: 1, weights }).warnings).toEqual([]);
});

test("a formula that is fitted again, to other rows, names or kinds of parameter, owes nothing to the fit before", () => {
  const x = [1, 2, 3, 4];
  const fitTo = (data, a) => cnls("y ~ a * x", data, { start: { a }, starts: 1 });
  const first = fitTo({ x, y: [2, 4, 6, 8] }, 1);
  expect(fitTo({ x, y: [3, 6, 9, 12] }, 1).coefficients[0].re).toBeCloseTo(3, 12);
  expect(fitTo({ x, y: ["i", "2i", "3i", "4i"] }, "1+0i").coefficients[0].im).toBeCloseTo(1, 12);
  expect(() => fitTo({ t: x, y: x }, 1)).toThrow(/"x" is neither a parameter/);
  expect(first.predict({ x: [10] })[0].mean.re).toBeCloseTo(20, 12);
});
