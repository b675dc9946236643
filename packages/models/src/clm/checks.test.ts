import { expect, test } from "vitest";
import { ClmAccumulator, clm } from "../index.ts";
import { designs } from "./testing/designs.ts";

const failed = ({ checks }) => checks.filter(({ passed }) => !passed).map(({ name }) => name);
const made = ({ checks }) => checks.map(({ name }) => name);
const scaled = (values, factor) =>
  values.map(({ re, im }, i) => ({ re: re * factor(i), im: im * factor(i) }));

test.each([
  ["persistent", 300, "y ~ x", "autocorrelation", ['covariance: "HAC"', "errors", "sweep"]],
  ["growing", 200, "y ~ x", "unequal spread", ['covariance: "HC3"', "weights"]],
  ["imbalanced", 200, "y ~ x", "missing conjugate", ["conj(x)"]],
  ["imbalanced", 5000, "y ~ x", "missing conjugate", ["conj(x)"]],
  ["wide", 15, "y ~ .", "too few rows", ['loss: "OLS"']],
])("%s data of %d rows fails just one check, in any units", (design, n, formula, name, words) => {
  const data = designs(3)[design](n);
  for (const [y, x] of [
    [1, 1],
    [1e150, 1e-150],
    [1e-150, 1e-150],
  ]) {
    const fit = clm(formula, { ...data, y: scaled(data.y, () => y), x: scaled(data.x, () => x) });
    expect([failed(fit), fit.warnings.length]).toEqual([[name], 1]);
    for (const word of words) expect(fit.warnings[0]).toContain(word);
  }
});

test("the summary and the JSON list the checks", () => {
  const fit = clm("y ~ x", designs(3).persistent(300));
  expect(fit.checks[0]).toEqual({
    name: "autocorrelation",
    statistic: expect.closeTo(0.9, 1),
    pValue: expect.closeTo(0, 9),
    passed: false,
  });
  expect([fit.summary().checks, fit.toJSON().checks]).toEqual([fit.checks, fit.checks]);
  expect(String(fit.summary())).toMatch(/\nautocorrelation .* FAILED\nunequal spread .* passed\n/);
});

test("the statistic of real residuals is their autocorrelation at lag 1", () => {
  const y = Array.from({ length: 40 }, (_, i) => ((i + 1) ** 2 % 17) - 8);
  expect(clm("y ~ 1", { y }).checks[0].statistic).toBeCloseTo(0.324944107314, 9); // R's acf(t^2 %% 17 - 8)
});

test("a fit does not check what its options allow for", () => {
  const data = designs(1).clustered(100);
  const under = (options) => made(clm("y ~ x", data, { loss: "OLS", ...options }));
  expect(under({})).toEqual(["autocorrelation", "unequal spread", "missing conjugate"]);
  for (const options of [{ covariance: "HC3" }, { loss: "MAE" }])
    expect(under(options)).toEqual(["autocorrelation", "missing conjugate"]);
  for (const options of [{ covariance: "HAC" }, { cluster: "g" }])
    expect(under(options)).toEqual(["missing conjugate"]);
  expect(made(clm("y ~ x + conj(x)", data))).toEqual(["autocorrelation", "unequal spread"]);
});

test("rounding errors are not checked", () => {
  expect(
    made(clm("y ~ x", { x: [...Array(50).keys()], y: Array.from({ length: 50 }, (_, i) => 0.1 * i + 0.3) })),
  ).toEqual([]);
});

test("a seasonal echo, and a change of spread late in a long file, are found", () => {
  const { x, y } = designs(1).ideal(40_000);
  const echo = y.slice(0, 400).map(({ re }, i) => re + y[i + 12].re);
  expect(clm("y ~ 1", { y: echo }, { loss: "OLS" }).warnings.join()).toContain("beyond lag 1");
  expect(failed(clm("x ~ trend", { x: scaled(x, (i) => (i > 35_000 ? 3 : 1)) }))).toEqual(["unequal spread"]);
});

test("groups of neighbouring rows with a mean each are not taken for autocorrelation", () => {
  const data = { ...designs(1).ideal(200), g: Array.from({ length: 200 }, (_, i) => `g${i >> 1}`) };
  expect(clm("y ~ x + g", data, { loss: "OLS" }).checks[0]).toMatchObject({
    statistic: expect.closeTo(0.5, 0),
    passed: true,
  });
});

test("the conjugate is named as a term of the formula", () => {
  const data = { ...designs(1).imbalanced(300), g: Array.from({ length: 300 }, (_, i) => "ab"[i % 2]) };
  expect(clm("y ~ g + x:g", data).warnings.join()).toMatch(/Add the term (g:conj\(x\)|conj\(x\):g)\./);
});

test("differencing warns of regressors, but not of the intercept", () => {
  const data = designs(1).persistent(200, 0.999);
  expect(clm("y ~ x", data, { orders: [0, 1, 1] }).warnings.join()).toContain("errors: [0,1,1]");
  expect(clm("y ~ 1", data, { orders: [0, 1, 0] }).warnings).toEqual([]);
});

test("an accumulator is checked by its first rows, as the fit in memory is", () => {
  const data = designs(1).persistent(130_000, 0.5);
  const all = new ClmAccumulator("y ~ x");
  for (let at = 0; at < 130_000; at += 26_000)
    all.add({ x: data.x.slice(at, at + 26_000), y: data.y.slice(at, at + 26_000) });
  const close = clm("y ~ x", data).checks.map(({ statistic }) => expect.closeTo(statistic, 7));
  expect(all.fit().checks.map(({ statistic }) => statistic)).toEqual(close);
  expect(failed(all.fit())).toEqual(["autocorrelation"]);
});
