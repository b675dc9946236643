import { complex } from "@argand/linalg";
import { abs, minus, plus, times, timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { cacf, circularityTest, compareFits, cpacf, portmanteauTest } from "./index.ts";
import { arma, noise, REAL, SHAPES } from "./testing/series.ts";

const close = (values) => values.map((value) => expect.closeTo(value, 10));
const realParts = ({ rows }) => rows.map(({ re }) => re);
const PHI = complex(0.5, 0.4);

describe("correlograms", () => {
  test.each(["direct", "conjugate"] as const)(
    "the %s ones of a real series are R's, at any scale",
    (method) => {
      const options = { method, lagMax: 3 };
      for (const size of [1e-300, 1, 1e300]) {
        const y = REAL.map((value) => value * size);
        expect(realParts(cacf(y, options))).toEqual(
          close([0.4698760449697, 0.6030556356299, 0.03358316517728]),
        );
        expect(realParts(cpacf(y, options))).toEqual(
          close([0.4698760449697, 0.4905852697343, -0.5767981067945]),
        );
      }
      const gapped = cacf(
        REAL.map((value, t) => (t === 4 ? null : value)),
        options,
      );
      expect(realParts(gapped)).toEqual(close([0.5351762970908, 0.567899182196, 0.03401662421236]));
      expect(String(gapped)).toContain("1 missing value");
    },
  );

  test("an AR(1) series has autocorrelations φᵏ times those of lag 0, and one partial autocorrelation", () => {
    const y = arma(noise(40_000, 1), PHI);
    const gap = (row, expected) => abs(minus(row, expected));
    expect(gap(cacf(y, { method: "conjugate" }).rows[1], times(PHI, PHI))).toBeLessThan(0.02);
    // E z²/E|z|² = ς(1 − |φ|²)/(1 − φ²), and 1/(1 − φ²) = (0.91 + 0.4i)/0.9881.
    const direct = times(PHI, times(SHAPES.elongated, timesReal(complex(0.91, 0.4), 0.59 / 0.9881)));
    for (const [method, first] of [
      ["conjugate", PHI],
      ["direct", direct],
    ] as const) {
      const { rows } = cpacf(y, { method, lagMax: 4 });
      expect(Math.max(...rows.map((row, k) => gap(row, k ? complex(0) : first)))).toBeLessThan(0.02);
    }
  });

  test("the bound of a real series is the usual one", () => {
    expect(cacf(REAL).rows[0].bound).toBeCloseTo((1.959963984540054 * Math.sqrt(11)) / 12, 10);
  });

  test("a lag with no pairs is null", () => {
    expect(cacf([1, null, 3, null, 2, null, 5], { lagMax: 2 }).rows.map(({ re }) => re === null)).toEqual([
      true,
      false,
    ]);
  });
});

test.each([cacf, cpacf, circularityTest, portmanteauTest])("%o refuses what holds nothing to test", (run) => {
  expect(() => run([])).toThrow("at least 3 values");
  expect(() => run([null, null, null])).toThrow("at least 3 values");
  expect(() => run([0.1, 0.1, 0.1])).toThrow("constant");
  expect(() => run(["a", "b", "c"])).toThrow("must hold numbers");
  expect(() => run(clm("y ~ x", { x: REAL, y: REAL.map((value) => 3 * value) }))).toThrow("exact");
  const spoilt = { x: REAL, y: REAL.map((value, t) => (t ? 3 * value : 0)) };
  expect(() => run(clm("y ~ x", spoilt, { weights: REAL.map((_, t) => t) }))).toThrow("exact");
});

describe("portmanteauTest", () => {
  test("is R's Ljung-Box test for values on any line", () => {
    for (const direction of [complex(1), complex(3e200, -4e200)]) {
      const { statistic, pValue, df } = portmanteauTest(
        REAL.map((value) => timesReal(direction, value)),
        { lagMax: 3 },
      );
      expect([statistic, pValue, df]).toEqual(close([9.502777427779, 0.0233018316126, 3]));
    }
    expect(() => portmanteauTest(REAL, { lagMax: 12 })).toThrow("too short for 12 lags");
  });

  test("finds autocorrelation, and counts lags of the response", () => {
    const y = arma(noise(200, 1), PHI);
    expect(portmanteauTest(y).pValue).toBeLessThan(1e-6);
    expect(portmanteauTest(clm("y ~ lag(y, 1)", { y }, { naAction: "exclude" }), { lagMax: 5 }).df).toBe(18);
  });

  test.each([
    ["Y ~ lag(Y)", { subset: "trend > 2" }],
    ["`y` ~ lag(y,1)", { subset: "trend > 2" }],
    ["y ~ lag(y)", { orders: [1, 0, 0] }],
  ])("counts one lag of the response in %s", (formula, options) => {
    const y = arma(noise(200, 1), PHI);
    const { df, statistic } = portmanteauTest(clm("y ~ 1", { y: y.slice(1) }, { orders: [1, 0, 0] }));
    expect(portmanteauTest(clm(formula, { y }, options))).toMatchObject({
      df,
      statistic: expect.closeTo(statistic, 6),
    });
  });

  test.each([
    "log(y) ~ log(lag(y, 2))",
    "I(2*y) ~ lag(2*y)",
    "y ~ I(lag(lag(y)))",
    "y - lag(y) ~ I(lag(y) - lag(y, 2))",
  ])("knows the lag of the response in %s", (formula) => {
    expect(portmanteauTest(clm(formula, { y: noise(50, 1) }), { lagMax: 5 }).df).toBe(18);
  });

  test.each(["y ~ conj(lag(y))", "log(y) ~ lag(y)", "y ~ lag(y):trend"])("finds none in %s", (formula) => {
    expect(portmanteauTest(clm(formula, { y: noise(50, 1) }), { lagMax: 5 }).df).toBe(20);
  });

  test.each([0, 1])("is the same for a model in levels and in differences, with %i more AR terms", (p) => {
    const y = arma(noise(200, 1), PHI);
    const { df, statistic } = portmanteauTest(clm("y ~ 1", { y: y.slice(1) }, { orders: [p + 1, 0, 0] }));
    expect(portmanteauTest(clm("y ~ lag(y)", { y }, { orders: [p, 1, 0] }))).toMatchObject({
      df,
      statistic: expect.closeTo(statistic, 6),
    });
  });

  test("never closes up a fit's gaps", () => {
    const y = noise(50, 1).map((value, t) => (t === 9 ? null : value));
    const expected = portmanteauTest(y).statistic;
    expect(portmanteauTest(clm("y ~ 1", { y })).statistic).toBeCloseTo(expected, 9);
    const subset = clm("y ~ 1", { y: noise(50, 1) }, { subset: "trend != 10" });
    expect(portmanteauTest(subset).statistic).toBeCloseTo(expected, 9);
    expect(portmanteauTest(clm("y ~ 1", { y }, { naAction: "exclude" })).statistic).toBeCloseTo(expected, 9);
    const weights = y.map((value) => (value ? 1 : 0));
    expect(portmanteauTest(clm("y ~ 1", { y: noise(50, 1) }, { weights })).statistic).toBeCloseTo(
      expected,
      9,
    );
  });

  test.each([{}, { loss: "MAE", bootstrap: 0 }] as const)(
    "weights the residuals of a fit with %j",
    (options) => {
      const w = REAL.map((_, t) => 1 + (t % 4));
      const fit = clm("y ~ trend", { y: noise(12, 1), w }, { weights: "w", ...options });
      const weighted = fit.residuals.map((e, t) => e && timesReal(e, Math.sqrt(w[t])));
      expect(portmanteauTest(fit).statistic).toBeCloseTo(portmanteauTest(weighted).statistic, 9);
    },
  );
});

test("circularityTest tells a line from a circle", () => {
  expect(circularityTest([1, -1, 1, -1])).toMatchObject({
    statistic: 8,
    coefficient: 1,
    pValue: expect.closeTo(Math.exp(-4), 14),
  });
  expect(circularityTest(["1", "1i", "-1", "-1i"])).toMatchObject({ coefficient: 0, pValue: 1 });
  expect(circularityTest(noise(100, 1)).pValue).toBeLessThan(1e-6);
});

describe("compareFits", () => {
  const [x, u] = [noise(60, 1), noise(60, 2)];
  const data = { x, u, y: noise(60, 3).map((e, t) => plus(e, x[t])) };
  const fit = (formula, options = {}) => clm(formula, data, options);

  test("is R's anova for real data", () => {
    const real = { y: REAL, w: [1, 0, 2, 1, 3, 1, 0, 2, 2, 1, 4, 0] };
    const { statistic, pValue, df, dfResidual } = compareFits(clm("y ~ trend + w", real), clm("y ~ 1", real));
    expect([statistic, pValue, df, dfResidual]).toEqual(close([15.92941440961, 0.001104853460517, 2, 9]));
  });

  test.each(["likelihood", "OLS"])("by %s finds a real effect, and nests by span", (loss) => {
    const large = fit("y ~ x + u", { loss });
    for (const formula of ["y ~ u", "y ~ 0", "y ~ I(x + u)"])
      expect(compareFits(fit(formula, { loss }), large).pValue).toBeLessThan(1e-4);
    const reworded = compareFits(fit("y ~ x", { loss }), fit("y ~ I(x + 2i*u) + I(1e9*u)", { loss }));
    expect(reworded.statistic).toBeCloseTo(compareFits(fit("y ~ x", { loss }), large).statistic, 7);
  });

  test.each([
    ["not nested", "y ~ I(x^2)", {}],
    ["same model", "y ~ u + x", {}],
    ["same rows", "y ~ x", { subset: "trend > 1" }],
    ["same response", "I(2*y) ~ x", {}],
    ["weights differ", "y ~ x", { weights: x.map(abs) }],
    ["scaling differs", "y ~ x", { scaling: "max" }],
    ["the loss OLS", "y ~ x", { loss: "OLS" }],
    ['not to the loss "MAE"', "y ~ x", { loss: "MAE" }],
  ])("refuses with: %s", (words, formula, options) => {
    expect(() => compareFits(fit(formula, options), fit("y ~ x + u"))).toThrow(words);
  });

  test("judges weights by their values, not by their name", () => {
    const w = x.map((_, t) => 1 + (t % 4));
    const weighted = (formula, w) => clm(formula, { ...data, w }, { weights: "w" });
    const large = weighted("y ~ x", w);
    expect(compareFits(fit("y ~ 1", { weights: w }), large)).toEqual(
      compareFits(weighted("y ~ 1", w), large),
    );
    expect(() => compareFits(weighted("y ~ 1", w.toReversed()), large)).toThrow("weights differ");
  });

  test("reads nothing from a row of weight 0", () => {
    const wild = { x: x.with(0, complex(1e20)), u: u.with(0, complex(1e20)), y: data.y };
    const weightless = (formula) =>
      clm(formula, wild, { loss: "OLS", weights: x.map((_, t) => Number(t > 0)) });
    const without = (formula) => fit(formula, { loss: "OLS", subset: "trend > 1" });
    const { statistic } = compareFits(without("y ~ x"), without("y ~ x + u"));
    for (const small of [weightless("y ~ x"), without("y ~ x")])
      expect(compareFits(small, weightless("y ~ x + u")).statistic).toBeCloseTo(statistic, 9);
    expect(() => compareFits(weightless("y ~ x"), weightless("y ~ u + trend"))).toThrow("not nested");
  });

  test("an AR term is a lag of the response, even where it was dropped as one", () => {
    const plain = (formula) => fit(formula, { loss: "OLS", subset: "trend > 2" });
    const series = (formula) => fit(formula, { loss: "OLS", subset: "trend > 1", orders: [1, 0, 0] });
    const { statistic } = compareFits(plain("y ~ lag(y)"), plain("y ~ lag(y) + x"));
    for (const small of [plain("y ~ lag(y)"), series("y ~ 1"), series("y ~ lag(y)")]) {
      for (const large of [series("y ~ x"), series("y ~ lag(y) + x")])
        expect(compareFits(small, large).statistic).toBeCloseTo(statistic, 8);
    }
  });

  test("refuses as many rows that are other rows", () => {
    expect(() =>
      compareFits(fit("y ~ 1", { subset: "trend > 1" }), fit("y ~ x", { subset: "trend < 60" })),
    ).toThrow("same rows");
  });
});

describe("ARIMA fits", () => {
  const y = arma(noise(300, 1), PHI, complex(0.3, 0.4));
  const fit = (orders, options = {}, series = y) => clm("y ~ 1", { y: series }, { orders, ...options });

  test("lose two degrees of freedom for each term, and show a missing one", () => {
    expect(portmanteauTest(fit([1, 0, 1]), { lagMax: 10 }).df).toBe(36);
    expect(portmanteauTest(fit([1, 0, 0])).pValue).toBeLessThan(1e-4);
    expect(() => portmanteauTest(fit([1, 0, 1]), { lagMax: 2 })).toThrow("2 ARMA terms");
    expect(portmanteauTest(fit([1, 0, 1], { weights: y.map(() => 2) })).statistic).toBeCloseTo(
      portmanteauTest(fit([1, 0, 1])).statistic,
      4,
    );
  });

  test.each(["likelihood", "OLS"])("are compared by %s on the same rows only", (loss) => {
    const large = fit([1, 0, 1], { loss });
    for (const small of [fit([1, 0, 0], { loss }), fit([0, 0, 1], { loss }, y.slice(1))])
      expect(compareFits(small, large)).toMatchObject({ df: 2, pValue: expect.closeTo(0, 4) });
    expect(() => compareFits(fit([0, 0, 1], { loss }), large)).toThrow("same rows");
    expect(() => compareFits(fit([0, 1, 1], { loss }), large)).toThrow("orders are not nested");
  });

  test("with MA terms are nested by their columns, whatever the names", () => {
    const moving = (formula, data, p = 0, q = 1) => clm(formula, data, { orders: [p, 0, q], loss: "OLS" });
    const [x, u] = [noise(300, 2), noise(300, 3)];
    const large = moving("y ~ x + u", { x, u, y }, 0, 2);
    const reworded = moving("y ~ I(x + u) + u", { x, u, y }, 0, 2);
    const small = moving("y ~ I(x + u)", { x, u, y });
    expect(compareFits(small, large)).toMatchObject({
      df: 4,
      statistic: expect.closeTo(compareFits(small, reworded).statistic, 5),
    });
    expect(compareFits(moving("y ~ 0", { y }), moving("y ~ 0", { y }, 0, 2)).df).toBe(2);
    expect(() => compareFits(moving("y ~ x", { x: noise(300, 4), y }), large)).toThrow("not nested");
    expect(() => compareFits(moving("y ~ 1", { y }), moving("y ~ 0", { y }, 0, 3))).toThrow("not nested");
  });

  test("are not compared where rows that were not fitted set them apart", () => {
    const scaled = { scaling: "max" };
    const outlying = y.with(0, complex(30, 20));
    expect(() => compareFits(fit([0, 0, 0], scaled, y.slice(1)), fit([1, 0, 0], scaled, outlying))).toThrow(
      "once scaled",
    );
    const gapped = { subset: "trend != 51" };
    expect(() => compareFits(fit([0, 0, 1], {}, y.toSpliced(50, 1)), fit([0, 0, 2], gapped))).toThrow(
      "different gaps",
    );
  });
});

test("the residuals of an ARIMA fit keep a gap and the row that is conditioned on after it", () => {
  const y = arma(noise(60, 1), PHI).map((value, t) => (t === 20 ? null : value));
  const { warnings } = cacf(clm("y ~ 1", { y }, { orders: [1, 0, 0] }));
  expect(warnings).toEqual([expect.stringContaining("2 missing values")]);
});
