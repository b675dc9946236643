import { readFileSync } from "node:fs";
import { Matrix } from "@argand/linalg";
import { describe, expect, test } from "vitest";
import { clm, compareFits, loadModel, readCsv, saveModel } from "../index.ts";
import { fisher2PValue, fisher2Quantile, studentQuantile } from "../probability/distributions.ts";
import { designs } from "./testing/designs.ts";
import { simulate } from "./testing/simulate.ts";

const belts = readCsv(readFileSync(new URL("../../../../data/seatbelts.csv", import.meta.url)));
const near = (values, digits = 9) =>
  values.map((value) => expect.closeTo(value, digits - Math.log10(Math.abs(value))));
const realErrors = (fit) => [...fit.stdErrors.map(({ re }) => re), fit.vcov("matrix")[2][4]];
const CHOICES = [
  { covariance: "HC3" },
  { covariance: "HAC" },
  { covariance: "HAC", lags: 3 },
  { cluster: "g" },
];

function expectMatrix(actual, expected, tolerance = 1e-8) {
  actual.forEach((row, i) => {
    row.forEach((value, j) => {
      expect(Math.abs(value - expected[i][j])).toBeLessThan(
        tolerance * Math.sqrt(expected[i][i] * expected[j][j]),
      );
    });
  });
}

/** Σ vvᵀ/divisor */
const outer = (vectors, divisor = 1) =>
  vectors[0].map((_, i) =>
    vectors[0].map((_, j) => vectors.reduce((sum, v) => sum + (v[i] * v[j]) / divisor, 0)),
  );
const partsOf = ({ coefficients }) => coefficients.flatMap(({ re, im }) => [re, im]);

// In R, for m <- lm(kms ~ petrol + law): vcovHC(m, "HC3"), NeweyWest(m, lag = 7, prewhite = FALSE) and
// vcovCL(m, cluster = year, type = "HC1"). These are the standard errors, and the covariance of the two slopes.
test.each([
  [{ covariance: "HC3" }, [1845.58085171, 18287.9011577, 502.92828394, -5456970.3324]],
  [{ covariance: "HAC", lags: 7 }, [3467.92352587, 34886.8524824, 890.848664538, -22646175.3798]],
  [{ cluster: "year" }, [3881.7798554, 39322.5777752, 926.966814248, -29021018.4472]],
  [{ weights: "kms", covariance: "HC3" }, [1833.58697108, 18067.9232544, 486.838169014, -5145748.56012]],
  [
    { weights: "kms", covariance: "HAC", lags: 7 },
    [3446.74471251, 34538.2873238, 864.107477679, -21653141.7442],
  ],
  [{ weights: "kms", cluster: "year" }, [3871.52728236, 39088.0112643, 900.317496532, -28095611.848]],
])("%j on real data is as in R's sandwich", (options, expected) => {
  expect(realErrors(clm("kms ~ petrol + law", belts, options))).toEqual(near(expected));
});

test("compareFits takes the covariance of the larger fit, and its degrees of freedom", () => {
  const large = clm("kms ~ petrol + law", belts, { cluster: "year" });
  const result = compareFits(clm("kms ~ 1", belts), large);
  expect([result.statistic, result.pValue]).toEqual(near([35.40208277, 2.08627547273e-6])); // from vcovCL
  expect(String(result)).toContain("(covariance: cluster): F(2, 15)");
  expect(() => compareFits(clm("kms ~ 1", belts, { cluster: "year" }), clm("kms ~ law", belts))).toThrow(
    "only the smaller",
  );
  const few = { cluster: "law" };
  expect(() => compareFits(clm("kms ~ 1", belts), clm("kms ~ petrol + month", belts, few))).toThrow(
    "only 1 degree",
  );
});

describe("the influences", () => {
  const data = simulate(40, 3);
  const plainSum = (loss) => clm("y ~ x", data, { loss, covariance: "HAC", lags: 0 }).vcov("matrix");

  test.each(["OLS", "CLS"])("of %s are the derivatives of the estimate in the rows' weights", (loss) => {
    const at = (i, weight) =>
      partsOf(clm("y ~ x", data, { loss, weights: data.x.map((_, k) => (k === i ? weight : 1)) }));
    const u = data.x.map((_, i) => at(i, 1.0001).map((part, k) => (part - at(i, 0.9999)[k]) / 0.0002));
    expectMatrix(plainSum(loss), outer(u), 1e-6);
  });

  test("of the likelihood are V·Zᵀ·Σ⁻¹·e", () => {
    const fit = clm("y ~ x", data);
    const [[a, b], [, c]] = fit.sigma("matrix");
    const u = fit.residuals.map(({ re, im }, i) => {
      const [s, t] = [c * re - b * im, a * im - b * re].map((part) => part / (a * c - b * b));
      const x = data.x[i];
      const score = [s, t, x.re * s + x.im * t, x.re * t - x.im * s];
      return fit.vcov("matrix").map((row) => row.reduce((sum, v, k) => sum + v * score[k], 0));
    });
    expectMatrix(plainSum("likelihood"), outer(u));
  });
});

describe("the automatic HAC", () => {
  const n = 150;
  const data = designs(2).persistent(n, 0.8);
  const fit = clm("y ~ x", data, { loss: "OLS", covariance: "HAC" });
  const { dfCovariance: nu, jointTests } = fit.summary();

  test("is the mean of ν squared cosine transforms of what leaving out a row changes", () => {
    const without = (i) =>
      partsOf(clm("y ~ x", data, { loss: "OLS", subset: data.x.map((_, k) => k !== i) }));
    const u = data.x.map((_, i) => without(i).map((part, k) => partsOf(fit)[k] - part));
    const total = (term) => u.reduce((sum, row, i) => sum + term(row, u[i - 1] ?? [0, 0, 0, 0], i), 0);
    const measured = Math.max(
      ...[0, 2].map((k) => {
        const re = total((now, last) => now[k] * last[k] + now[k + 1] * last[k + 1]);
        const im = total((now, last) => now[k + 1] * last[k] - now[k] * last[k + 1]);
        return Math.hypot(re, im) / total((now) => now[k] ** 2 + now[k + 1] ** 2);
      }),
    );
    const rho = measured + (1 + 3 * measured) / n;
    expect(nu).toBe(Math.floor(0.4 * n ** (2 / 3) * ((7.8 * (1 - rho) ** 2) / rho) ** (1 / 3)));
    const cosines = Array.from({ length: nu }, (_, j) =>
      u[0].map((_, k) =>
        total((now, _, i) => Math.SQRT2 * Math.cos((Math.PI * (j + 1) * (i + 0.5)) / n) * now[k]),
      ),
    );
    expectMatrix(fit.vcov("matrix"), outer(cosines, nu));
  });

  test("gives t on ν to intervals, and F on ν − 1 to joint tests", () => {
    const t = studentQuantile(0.975, nu);
    const [row] = fit.predict({ x: [1] }, { interval: "confidence" });
    expect([(row.upper.re - row.mean.re) / row.stdError.re]).toEqual(near([t]));
    expect([(fit.confint()[1].upper.im - fit.coefficients[1].im) / fit.stdErrors[1].im]).toEqual(near([t]));
    const [[a, b], [, c]] = fit
      .vcov("matrix")
      .slice(2)
      .map((v) => v.slice(2));
    const { re, im } = fit.coefficients[1];
    const f = (((c * re * re - 2 * b * re * im + a * im * im) / (a * c - b * b)) * (nu - 1)) / (2 * nu);
    const { statistic, pValue, ellipse } = jointTests[1];
    const area = (Math.sqrt(a * c - b * b) * fisher2Quantile(0.95, nu - 1) * 2 * nu) / (nu - 1);
    expect([statistic, pValue, ellipse.major * ellipse.minor]).toEqual(
      near([f, fisher2PValue(f, nu - 1), area]),
    );
    const compared = compareFits(clm("y ~ 1", data, { loss: "OLS" }), fit);
    expect([compared.statistic, compared.dfResidual]).toEqual(near([f, nu - 1]));
    expect(String(fit.summary())).toContain(`Covariance: HAC, on ${nu} degrees of freedom`);
  });

  test("is saved, as version 2", () => {
    const fixture = readFileSync(new URL("../saved/fixtures/version-2/hac.json", import.meta.url), "utf8");
    const bound = (model) => model.predict({ x: [3] }, { interval: "prediction" })[0].upper.re;
    expect(JSON.parse(saveModel(fit))).toMatchObject({
      formatVersion: 2,
      dfResidual: 148,
      covariance: { df: nu },
    });
    expect([saveModel(fit), fixture].map((text) => bound(loadModel(text)))).toEqual(
      near([bound(fit), bound(fit)]),
    );
    expect(String(loadModel(fixture))).toContain("covariance: HAC");
  });

  test("warns of a random walk", () => {
    const walk = designs(1).persistent(200, 0.9999);
    expect(clm("y ~ 1", walk, { covariance: "HAC" }).summary().warnings.join()).toContain("random walk");
  });
});

describe.each(CHOICES)("%j", (choice) => {
  const data = designs(4).clustered(120);
  const errorsOf = (rows, options) =>
    clm("y ~ x", rows, { ...choice, ...options }).stdErrors.flatMap(({ re, im }) => [re, im]);

  test.each([1e150, 1e-150])("is in the units of a response times %d", (unit) => {
    const y = data.y.map(({ re, im }) => ({ re: re * unit, im: im * unit }));
    expect(errorsOf({ ...data, y }).map((error) => error / unit)).toEqual(near(errorsOf(data), 7));
  });

  test("passes over rows of weight 0", () => {
    const weights = data.x.map((_, i) => Math.min(i % 7, 1));
    expect(errorsOf(data, { weights })).toEqual(near(errorsOf(data, { subset: weights.map(Boolean) })));
  });

  test("is resampled for Huber's loss, to about the size of least squares' own", () => {
    const own = errorsOf(data, { loss: "OLS" });
    errorsOf(data, { loss: "Huber", huberConstant: 10, bootstrap: 100 }).forEach((error, k) => {
      expect(Math.abs(Math.log(error / own[k]))).toBeLessThan(0.35);
    });
  });

  test("works for a series, an exact fit, no terms and no degrees of freedom", () => {
    expect(errorsOf(data, { orders: [1, 0, 1] }).every((error) => error > 0)).toBe(true);
    expect(errorsOf({ ...data, y: data.y.map(() => 0) })).toEqual([0, 0, 0, 0]);
    expect(clm("y ~ 0", data, choice).stdErrors).toEqual([]);
    if (!choice.lags) expect(clm("y ~ x", data, { ...choice, subset: [0, 1] }).stdErrors).toBe(null);
  });
});

test("blocks and clusters widen the errors of a robust loss where rows are related", () => {
  const ratio = (data, choice) => {
    const [plain, chosen] = [{}, choice].map((options) =>
      clm("y ~ x", data, { loss: "Huber", bootstrap: 40, ...options }),
    );
    return chosen.stdErrors[0].re / plain.stdErrors[0].re;
  };
  expect(ratio(designs(1).persistent(300), { covariance: "HAC" })).toBeGreaterThan(2);
  expect(ratio(designs(1).clustered(600), { cluster: "g" })).toBeGreaterThan(2);
});

test("clusters may be listed, `.` leaves them out, and a row without one is omitted", () => {
  const { g, x, y } = designs(4).clustered(90);
  const labels = g.map((k, i) => (i === 5 ? null : `g${k}`));
  const fit = clm("y ~ .", { x, y, g: labels }, { cluster: "g" });
  const matrix = clm(Matrix.from(x.map((z) => [z])), y, { intercept: true, cluster: labels });
  expect([fit.nobs, fit.rank, fit.warnings[0]]).toEqual([89, 2, expect.stringContaining('"g" is missing')]);
  expectMatrix(matrix.vcov("matrix"), fit.vcov("matrix"));
});

test("a row of leverage 1 gives finite errors and a warning", () => {
  const { stdErrors, warnings } = clm("kms ~ I(trend == 9)", belts, { covariance: "HC3" }).toJSON();
  expect([stdErrors[1].re > 0, warnings.join()]).toEqual([
    true,
    expect.stringContaining("exactly through 1"),
  ]);
});

describe("instruments", () => {
  const options = { instruments: "law + year + month" };
  const fit = clm("kms ~ petrol + law", belts, options);

  // In R, by H <- qr.fitted(qr(Z), X), solve(crossprod(H), crossprod(H, y)) and anova() of the first stage.
  test("give two-stage least squares", () => {
    expect(fit.coefficients.map(({ re }) => re)).toEqual(
      near([-27832.3849668, 415177.907231, -1639.45031933]),
    );
    expect(realErrors(fit)).toEqual(near([8202.16098681, 80432.5491808, 1582.48124076, -94527562.4071]));
    expect(realErrors(clm("kms ~ petrol + law", belts, { ...options, covariance: "HC3" }))).toEqual(
      near([6576.97273024, 64159.3473505, 1057.67769448, -58099364.696]),
    );
    expect([fit.diagnostics()[0].leverage, fit.checks.at(-1).statistic]).toEqual(
      near([0.0217860905718, 16.13119], 6),
    );
    expect([fit.fitted[0].re]).toEqual(near([-27832.3849668 + 415177.907231 * 0.102972]));
    expect(String(fit.summary())).toContain("Instruments: law + year + month");
  });

  test("leave weighted residuals orthogonal to a complex reference, which may lag", () => {
    const data = designs(1).persistent(60);
    const weights = data.x.map((_, i) => i % 3);
    const { residuals } = clm("y ~ 0 + x", data, { instruments: "lag(x)", weights });
    const sum = (part) => residuals.reduce((total, e, i) => total + weights[i + 1] * part(data.x[i], e), 0);
    expect(
      Math.hypot(
        sum((r, e) => r.re * e.re + r.im * e.im),
        sum((r, e) => r.re * e.im - r.im * e.re),
      ),
    ).toBeLessThan(1e-10);
  });

  test("warn if they are weak, or change nothing", () => {
    const said = (instruments) => clm("y ~ x", designs(1).wide(200), { instruments }).warnings.join();
    expect(said("a + b")).toContain('weak for "x"');
    expect(said("x + a")).toContain("that of OLS");
  });
});

test.each([
  [{ lags: 2 }, 'lags needs covariance: "HAC"'],
  [{ covariance: "HAC", lags: 191 }, "at most 190"],
  [{ covariance: "HC3", cluster: "year" }, "cannot go with covariance"],
  [{ covariance: "HAC", loss: "MAE", bootstrap: 0 }, "skips them"],
  [{ covariance: "HC3", parameters: [1, 2, 3] }, "not estimated"],
  [{ cluster: "year", subset: "year == 1970" }, "two clusters"],
  [{ cluster: "yeer" }, '"year"'],
  [{ cluster: [1, 2] }, "has 2 values"],
  [{ instruments: "year" }, "Too few instruments"],
  [{ instruments: "kms ~ year" }, "only the right side"],
  [{ instruments: "law + year", loss: "MAE" }, "loss does not apply with instruments"],
  [{ instruments: "law + year", orders: [1, 0, 0] }, "orders does not apply"],
])("%j is refused", (options, message) => {
  expect(() => clm("kms ~ petrol + law", belts, options)).toThrow(message);
});
