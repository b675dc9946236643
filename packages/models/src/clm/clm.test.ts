import { inspect } from "node:util";
import { complex, Matrix } from "@argand/linalg";
import { minus, plus, times, timesReal } from "@argand/linalg/views";
import { describe, expect, test } from "vitest";
import { condense, merge } from "../estimate/condense.ts";
import { pickRows } from "../estimate/rows.ts";
import { clm } from "./clm.ts";
import { expectClose } from "./testing/reference.ts";
import { simulate, TRUTH } from "./testing/simulate.ts";

const LOSSES = ["likelihood", "OLS", "MSE", "CLS", "MAE", "HAM"];
const data = simulate(30, 1);
const scaled = (values, factor) => values.map((value) => timesReal(value, factor));
const rowsOf = (keep) => ({ x: data.x.filter(keep), y: data.y.filter(keep) });
const pairs = (values) => Float64Array.from(values.flatMap(({ re, im }) => [re, im]));

describe.each(LOSSES)("by %s", (loss) => {
  const fit = (formula, rows, options) => clm(formula, rows, { loss, bootstrap: 5, ...options });
  const plain = fit("y ~ x", data);

  test.each([
    [1e150, 1],
    [1e-150, 1],
    [1, 1e150],
    [1e-150, 1e-150],
    [1e150, 1e-150],
    [1e-150, 1e150],
  ])("units do not matter: y × %d, x × %d", (ofY, ofX) => {
    const other = fit("y ~ x", { y: scaled(data.y, ofY), x: scaled(data.x, ofX) });
    const back = ([first, second]) => [timesReal(first, 1 / ofY), timesReal(second, ofX / ofY)];
    expectClose(back(other.coefficients), plain.coefficients, 1e-8);
    expectClose(back(other.stdErrors), plain.stdErrors, 1e-6);
    expectClose(
      [other.rSquared, other.sigma("conjugate") / ofY],
      [plain.rSquared, plain.sigma("conjugate")],
      1e-8,
    );
    expect(other.warnings).toEqual(plain.warnings);
  });

  test.each([1e-300, 1e300])("equal weights of %d change nothing", (weight) => {
    expectClose(
      fit("y ~ x", data, { weights: data.x.map(() => weight) }).coefficients,
      plain.coefficients,
      1e-8,
    );
  });

  test("an aliased, constant or zero column is dropped by name, or refused if fast", () => {
    const wide = fit("y ~ x + I(2i * x - 1) + k + zero", {
      ...data,
      k: data.x.map(() => 3),
      zero: data.x.map(() => 0),
    });
    expect(wide.terms).toEqual(["(Intercept)", "x"]);
    expect(wide.warnings[0]).toMatch(/aliased.*"I\(2i.*"k", "zero"/);
    expectClose(wide.coefficients, plain.coefficients, 1e-8);
    expect(() => fit("y ~ x + I(2 * x)", data, { fast: true })).toThrow("aliased");
    expect(fit("y ~ x", data, { fast: true }).coefficients).toEqual(plain.coefficients);
  });

  test("rows of weight 0 count no more than rows outside the subset", () => {
    const keep = (_, i) => i % 4 > 0;
    const expected = fit("y ~ x", rowsOf(keep)).toJSON();
    expect(fit("y ~ x", data, { subset: data.x.map(keep) }).toJSON()).toEqual(expected);
    const weighted = fit("y ~ x", data, { weights: data.x.map(keep).map(Number) });
    expectClose([weighted.coefficients, weighted.nobs], [expected.coefficients, expected.nobs]);
    expect(weighted.fitted).toHaveLength(30);
  });

  test("parameters are evaluated, not improved", () => {
    expectClose(fit("y ~ x", data, { parameters: plain.coefficients }).lossValue, plain.lossValue);
    const given = fit("y ~ x", data, { parameters: TRUTH });
    expect(given.coefficients).toEqual(TRUTH);
    expectClose(given.residuals[0], minus(data.y[0], plus(TRUTH[0], times(TRUTH[1], data.x[0]))));
  });

  test("an exact fit, a zero response and a model without terms all work", () => {
    const exact = fit("I(10 + 15i + (2 - 1.5i) * x) ~ x", data);
    expectClose(exact.coefficients, TRUTH);
    const zero = fit("I(0 * y) ~ x", data);
    expectClose(zero.coefficients, [0, 0, 0, 0]);
    expect(zero.rSquared).toBeNull();
    const empty = fit("y ~ 0", data);
    expect(empty.residuals).toEqual(data.y);
    expect(empty.predict(data, { interval: "prediction" })[0].upper.re).toBeGreaterThan(0);
    for (const each of [exact, zero, empty]) {
      expect(each.converged).toBe(true);
      expect(String(each.summary())).not.toContain("NaN");
    }
  });

  test("as many rows as coefficients leave nulls, and fewer are refused", () => {
    const tight = fit(
      "y ~ x",
      rowsOf((_, i) => i < 2),
    );
    expect(tight.toJSON()).toMatchObject({
      dfResidual: 0,
      stdErrors: null,
      vcov: null,
      aic: null,
      sigma: { direct: null },
    });
    expect(String(tight.summary())).not.toContain("NaN");
    expect(tight.predict(data, { interval: "confidence" })[0].lower).toBeNull();
    expect(() =>
      fit(
        "y ~ x",
        rowsOf((_, i) => i < 1),
      ),
    ).toThrow("2 coefficients but only 1 usable row");
  });
});

test.each([
  ["few rows", rowsOf((_, i) => i < 4)],
  ["a response on a slanted line", { ...data, y: data.y.map(({ re }) => complex(1e-6 * re, re)) }],
  ["an exact imaginary part", { ...data, y: data.y.map(({ re }, i) => complex(re, 3 * data.x[i].re)) }],
])("the likelihood is unbounded with %s", (_, rows) => {
  const fit = clm("y ~ x", rows);
  const ols = clm("y ~ x", rows, { loss: "OLS" }).toJSON();
  expect(fit.toJSON()).toEqual({ ...ols, warnings: [expect.stringContaining("unbounded"), ...ols.warnings] });
});

test("an ill-conditioned polynomial keeps all its terms", () => {
  const t = Array.from({ length: 60 }, (_, i) => complex(i / 59, 0.05 * Math.cos(i)));
  const powers = Array.from({ length: 10 }, (_, k) => `I(t^${k + 1})`).join(" + ");
  const fit = clm(`I(1 + ${powers}) ~ ${powers}`, { t }, { loss: "OLS" });
  expectClose(fit.coefficients, Array(11).fill(complex(1)), 1e-8);
});

test("CLS warns of nearly circular regressors, and refuses exactly circular ones", () => {
  const { x, y } = simulate(200, 2);
  expect(clm("y ~ x", { x, y }, { loss: "CLS" }).warnings).toEqual([]);
  expect(clm("y ~ polar(1, trend)", { y }, { loss: "CLS" }).warnings[0]).toContain("circular");
  expect(() => clm("y ~ polar(1, pi * trend / 2)", { y }, { loss: "CLS" })).toThrow("no unique solution");
});

test("missing values are omitted, padded back or refused", () => {
  const gappy = { ...data, x: data.x.map((value, i) => ([0, 5, 29].includes(i) ? null : value)) };
  const [omitted, padded] = ["omit", "exclude"].map((naAction) => clm("y ~ x", gappy, { naAction }));
  expect(omitted).toMatchObject({ nobs: 27, warnings: [expect.stringContaining("3 rows")] });
  expect(padded.residuals.map((e) => e === null)).toEqual(gappy.x.map((value) => value === null));
  expect(padded.fitted.filter(Boolean)).toEqual(omitted.fitted);
  expect(padded.predict().map(({ mean }) => mean)).toEqual(padded.fitted);
  expect(() => clm("y ~ x", gappy, { naAction: "fail" })).toThrow("missing");
});

test.each([
  ["max", (v) => [0, Math.max(...v.map(Math.abs))]],
  ["normalisation", (v) => [Math.min(...v), Math.max(...v) - Math.min(...v)]],
  [
    "standardisation",
    (v) => {
      const mean = v.reduce((a, b) => a + b) / 30;
      return [mean, Math.hypot(...v.map((x) => x - mean)) / Math.sqrt(29)];
    },
  ],
])("scaling by %s fits the scaled parts and predicts in the original units", (scaling, measure) => {
  const partOf = (values, part) => values.map((z) => z[part]);
  const rescale = (v) => v.map((x) => (x - measure(v)[0]) / measure(v)[1]);
  const byHand = (values) => ({ re: rescale(partOf(values, "re")), im: rescale(partOf(values, "im")) });
  const [fit, expected] = [
    clm("y ~ x", data, { scaling }),
    clm("y ~ x", { x: byHand(data.x), y: byHand(data.y) }),
  ];
  expectClose(fit.coefficients, expected.coefficients, 1e-9);
  const [shift, divisor] = measure(partOf(data.y, "im"));
  const options = { interval: "prediction" };
  expectClose(
    fit.predict(
      rowsOf((_, i) => i === 3),
      options,
    )[0].upper.im,
    shift + divisor * expected.predict(undefined, options)[3].upper.im,
    1e-9,
  );
  expectClose(fit.fitted[3].im, shift + divisor * expected.fitted[3].im, 1e-9);
});

test("trend goes on in new data", () => {
  expectClose(
    clm("y ~ trend", { y: [2, 4, 6] })
      .predict([{}, {}])
      .map(({ mean }) => mean.re),
    [8, 10],
  );
});

test("a matrix gives its formula's fit, is left unchanged, and may then be reused", () => {
  const x = Matrix.fromColumnMajor(30, 1, pairs(data.x));
  expect(clm(x, data.y, { intercept: true }).coefficients).toEqual(clm("y ~ x", data).coefficients);
  const [fit, expected] = [clm(x, data.y), clm("y ~ 0 + x", data)];
  expect(x.data).toEqual(pairs(data.x));
  expect(fit.predict(x)).toEqual(expected.predict());
  x.data.fill(0);
  expect(fit.residuals).toEqual(expected.residuals);
  expect(fit.data.data).toEqual(pairs(data.x));
  expect(() => fit.predict(data)).toThrow("must be a Matrix");
});

test("merging condensed shards is condensing all the rows", () => {
  const rows = {
    x: { rows: 30, columns: 1, data: pairs(data.x) },
    y: pairs(data.y),
    weights: Float64Array.from(data.x, (_, i) => i + 1),
  };
  const shard = (start, length) =>
    condense(
      pickRows(
        rows,
        Int32Array.from({ length }, (_, i) => start + i),
      ),
    );
  const upToSigns = ({ factor, ...counts }) => [factor.data.map(Math.abs), counts];
  expectClose(upToSigns(merge(shard(0, 2), shard(2, 28))), upToSigns(condense(rows)));
});

test("a fit and its summary print as tables, with the user's text made harmless", () => {
  const fit = clm("y ~ .", { y: data.y, "a\u001b[2J": data.x });
  expect(inspect(fit)).toBe(String(fit));
  const summary = fit.summary({ level: 0.9 });
  expect(inspect(summary)).toMatch(
    /Estimate +Std\. Error +5% +95% +t value[\s\S]*Pr\(>F\)[\s\S]*Error covariance[\s\S]*AICc/,
  );
  expect(`${fit}${summary}`).not.toContain("\u001b");
  expect(structuredClone(summary)).toEqual(JSON.parse(JSON.stringify(summary)));
});

test.each([
  [() => clm("y ~ x", data, { los: "OLS" }), '"loss"'],
  [() => clm("y ~ x", data, { loss: "ols" }), 'one of "likelihood", "OLS"'],
  [() => clm("y ~ x", data, { parameters: [1] }), "1 value, but the model has 2 coefficients"],
  [() => clm("y ~ x", data, { start: [1, Number.NaN] }), "start[1] of clm must be a finite"],
  [() => clm("y ~ x", data, { bootstrap: 1 }), "0, or at least 3"],
  [() => clm(data, "y ~ x"), "takes a formula"],
  [() => clm("y ~ x", data).summary({ level: 95 }), "less than 1"],
  [() => clm("y ~ x", data).vcov("real"), 'one of "matrix"'],
  [() => clm("y ~ x", data).predict({ z: [1] }), '"x"'],
  [() => clm("y ~ x", { x: scaled(data.x, 1e-300), y: scaled(data.y, 1e300) }), "overflow"],
])("bad input is named (%#)", (call, message) => expect(call).toThrow(message));
