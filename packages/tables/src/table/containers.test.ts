import { Matrix } from "@argand/linalg";
import { ClmAccumulator, classo, clm, cvClasso, loadModel, refitClasso, saveModel } from "@argand/models";
import Complex64Array from "@stdlib/array-complex64";
import Complex128Array from "@stdlib/array-complex128";
import * as arrow from "apache-arrow";
import * as aq from "arquero";
import { describe, expect, test } from "vitest";

const range = (count, write) => Array.from({ length: count }, (_, k) => write(k));
const OLS = { loss: "OLS" };

describe.each(
  Object.entries({
    seconds: new arrow.TimestampSecond(),
    nanoseconds: new arrow.TimestampNanosecond(),
    days: new arrow.DateDay(),
    "a dictionary": new arrow.Dictionary(new arrow.TimestampMillisecond(), new arrow.Int32()),
  }),
)("Arrow times stored as %s", (kind, type) => {
  const dates = range(6, (k) => new Date((20_000 + k) * 86_400_000));
  const y = range(6, (k) => 1 + 2 * k);
  const table = new arrow.Table({ t: arrow.vectorFromArray(dates, type), y: arrow.vectorFromArray(y) });
  const routes = {
    table,
    vectors: { t: table.getChild("t"), y },
    proxies: table.toArray(),
    "proxies after a plain row": [{ t: dates[0], y: 1 }, ...table.toArray().slice(1)],
    "Arquero, from bytes": aq.fromArrow(arrow.tableToIPC(table)),
    // Arquero drops the type of a dictionary.
    ...(kind === "a dictionary" ? {} : { Arquero: aq.fromArrow(table).orderby("y") }),
  };

  test.each(Object.entries(routes))("are days through %s", (_route, data) => {
    const fit = clm("y ~ t", data, OLS);
    expect(fit.coefficients[1].re).toBeCloseTo(2, 6);
    expect(fit.warnings.join()).not.toMatch(/1970/);
    expect(clm("y ~ t", { t: dates, y }, OLS).predict(data)[5].mean.re).toBeCloseTo(11, 6);
  });

  test("that have lost their type draw a warning in a fit, and are refused as new data for dates", () => {
    const bare = table.toArray().map((row) => row.toJSON());
    const fit = clm("y ~ t", table, OLS);
    for (const data of [bare, aq.from(bare), aq.fromArrow(table).objects()]) {
      expect(clm("y ~ t", data, OLS).warnings.join()).toMatch(/"t" looks like milliseconds/);
      for (const model of [fit, loadModel(saveModel(fit))])
        expect(() => model.predict(data)).toThrow(/"t" held dates in the fit/);
      expect(() => classo("y ~ t", table).predict(data, 0)).toThrow(/held dates/);
    }
    expect(fit.predict({ t: [20_005] })[0].mean.re).toBeCloseTo(11, 6);
  });
});

describe("y = (2 + i)·x1 + 3·x2", () => {
  const rows = range(12, (k) => [
    { re: k, im: k % 3 },
    { re: k % 4, im: -(k % 5) },
  ]);
  const y = rows.map(([a, b]) => ({ re: 2 * a.re - a.im + 3 * b.re, im: a.re + 2 * a.im + 3 * b.im }));
  const close = ({ re, im }, digits = 8) => ({
    re: expect.closeTo(re, digits),
    im: expect.closeTo(im, digits),
  });
  const beta = [close({ re: 2, im: 1 }), close({ re: 3, im: 0 })];
  const interleaved = (values) => values.flatMap(({ re, im }) => [re, im]);

  test.each([Complex128Array, Complex64Array])("from stdlib's arrays and scalars (%#)", (Kind) => {
    const pack = (values) => new Kind(interleaved(values));
    const [x1, x2] = [0, 1].map((j) => pack(rows.map((row) => row[j])));
    const scalars = range(12, (k) => pack(y).get(k));
    expect(clm("y ~ 0 + x1 + x2", { y: pack(y), x1, x2 }, OLS).coefficients).toMatchObject(beta);
    expect(clm(rows.map(pack), pack(y), OLS).coefficients).toMatchObject(beta);
    expect(clm(rows, scalars, OLS).coefficients).toMatchObject(beta);
  });

  const forms = Object.entries({
    "nested arrays": (entries) => entries,
    "a Matrix": (entries) => Matrix.from(entries),
    "a cloned Matrix": (entries) => structuredClone(Matrix.from(entries)),
  });

  test.each(forms)("with %s as x", (_form, make) => {
    const x = make(rows);
    const fit = clm(x, y, OLS);
    for (const model of [fit, loadModel(saveModel(fit))])
      expect(model.predict(x)[7].mean).toEqual(close(y[7]));
    const path = classo(x, y, { lambda: [1e-9] });
    expect(path.predict(x, 1e-9)[7]).toEqual(close(y[7], 2));
    expect(refitClasso(path, x, y, OLS).coefficients).toMatchObject(beta);
    expect(cvClasso(x, y, { nfolds: 3 }).predict(x)).toHaveLength(12);
  });

  test.each(forms)("with a formula over %s, which predicts by name", (_form, make) => {
    const data = make(rows.map((row, k) => [...row, y[k]]));
    expect(clm("x3 ~ 0 + .", data, OLS).coefficients).toMatchObject(beta);
    const formula = "x3 ~ 0 + x2 + I(2 * x1)";
    const fit = clm(formula, data, OLS);
    const restored = ClmAccumulator.fromJSON(new ClmAccumulator(formula).add(data).toJSON());
    for (const model of [fit, loadModel(saveModel(fit)), restored.fit(OLS)]) {
      for (const fresh of [data, make(rows)]) expect(model.predict(fresh)[7].mean).toEqual(close(y[7]));
    }
    const path = classo(formula, data, { lambda: [1e-9] });
    expect(path.predict(data, 1e-9)[7]).toEqual(close(y[7], 2));
    expect(refitClasso(path, data, OLS).nobs).toBe(12);
  });

  test("a formula fitted to a table takes a new matrix as its design, whatever the columns are named", () => {
    const formula = "x1 ~ x2 + I(x2^2)";
    const x2 = [1, 2, 3, 4, 5];
    const data = { x1: x2.map((x) => 1 + 2 * x + 3 * x * x), x2 };
    const fit = clm(formula, data, OLS);
    for (const model of [fit, loadModel(saveModel(fit)), new ClmAccumulator(formula).add(data).fit(OLS)])
      expect(model.predict([[10, 100]])[0].mean.re).toBeCloseTo(321, 8);
  });

  test("nested arrays may have gaps, but not be ragged or hold words", () => {
    expect(clm(rows.with(3, [null, 1]), y, OLS).nobs).toBe(11);
    expect(() => clm(rows.with(3, [1]), y)).toThrow(/ragged: row 4/);
    expect(() => clm(rows.with(3, [1, "a"]), y)).toThrow(/"a".*"x2" at row 4/);
  });
});

class Frame {
  size = 3;
  values = [1, 2, 3];
}

test.each([
  [new Set([{ y: 1 }]), /The data must be .* not an object of class "Set"/],
  [new Frame(), /The data must be .* class "Frame"/],
  [new Complex128Array(3), /The data must be /],
  [{ y: 1, x: 2 }, /none of its fields, such as "y", is an array/],
  [{ y: { length: 3 }, x: [1, 2, 3] }, /Column "y" must be an array/],
  [{ rows: 2, columns: 2, data: new Float64Array(3) }, /said to be 2 × 2/],
])("data of an unknown shape is called so (%#)", (data, message) => {
  expect(() => clm("y ~ x", data)).toThrow(message);
});
