// What holds across clm, classo and saved models alike.
import { expect, test } from "vitest";
import { refusal } from "../../tables/src/formula/testing/refusal.ts";
import { clm } from "./clm/clm.ts";
import { expectClose } from "./clm/testing/reference.ts";
import { simulate } from "./clm/testing/simulate.ts";
import {
  cacf,
  ccor,
  ccov,
  classo,
  complex,
  cvClasso,
  dcnorm,
  icClasso,
  loadModel,
  Matrix,
  refitClasso,
  saveModel,
} from "./index.ts";

const data = simulate(60, 3);

test("trend goes on from the end of the data, in a path as in a regression", () => {
  const future = { x: [1, 2] };
  const expected = clm("y ~ trend + x", data, { loss: "OLS" })
    .predict(future)
    .map(({ mean }) => mean);
  const path = classo("y ~ trend + x", data, { lambda: 0, intercept: true, thresh: 1e-24 });
  expectClose(path.predict(future, 0), expected, 1e-9);
  expect(loadModel(saveModel(path)).predict(future, 0)).toEqual(path.predict(future, 0));
});

test("a series for which auto finds no dynamics still goes on from its last row", () => {
  const data = simulate(60, 1);
  const fit = clm("y ~ x + lag(x)", data, { orders: "auto", subset: "trend <= 50" });
  expect(fit.orders).toEqual([0, 0, 0]);
  const [next] = fit.forecast({ x: [data.x[50]] });
  expect(next.row).toBe(50);
  expectClose(next.mean, clm("y ~ x + lag(x)", data, { subset: "trend <= 50" }).predict(data)[50].mean);
  expect(loadModel(saveModel(fit)).forecast({ x: [data.x[50]] })).toEqual([next]);
});

test("a result keeps its own copy of the lists among its options", () => {
  const given = () => ({
    weights: Float64Array.from(data.x, (_, i) => 1 + (i % 3)),
    subset: data.x.map((_, i) => i > 4),
  });
  const options = given();
  const start = [complex(10, 15), 2];
  const [fit, path] = [clm("y ~ x", data, { ...options, start }), classo("y ~ x", data, options)];
  const refit = () => refitClasso(path, data, { lambda: 0 }).coefficients;
  const before = refit();
  options.weights.fill(1);
  options.subset.fill(true);
  start[0].re = 0;
  expect(fit.options).toEqual({ ...given(), start: [complex(10, 15), 2] });
  expect(refit()).toEqual(before);
});

test("the lists that a result goes on reading cannot be reordered", () => {
  const path = classo("y ~ x + trend", data);
  for (const list of [clm("y ~ x", data).terms, path.terms, path.lambda, path.a0, path.beta])
    expect(() => list.reverse()).toThrow(TypeError);
});

test.each([cvClasso, icClasso])("a chosen path describes itself as the other fits do", (choose) => {
  const fit = choose("y ~ x + trend", data);
  expect([fit.formula, fit.nobs]).toEqual(["y ~ x + trend", 60]);
  expect(fit.tidy("min")).toEqual(fit.path.tidy(fit.lambdaMin));
});

const x = Matrix.from(data.x.map((value, i) => [value, i]));

test.each([
  ["y", (y) => clm(x, y).coefficients],
  ["y", (y) => clm("y ~ x", { x: data.x, y }).coefficients],
  ["y", (y) => refitClasso(cvClasso(x, data.y), x, y).coefficients],
  ["y", (y) => ccov(data.x, y)],
  ["x", (y) => cacf(y).rows],
  ["x", (y) => dcnorm(y, { log: true })],
])("a Matrix of one column is a column, and a wider %s is refused (%#)", (name, use) => {
  expect(use(Matrix.from(data.y))).toEqual(use(data.y));
  expect(refusal(() => use(x))).toBe(`data: "${name}" must be one column, but is a Matrix of 2 columns.`);
});

test.each([ccov, ccor])("a Matrix of one column can be the first of a pair", (moment) => {
  const parts = { re: data.y.map(({ re }) => re), im: data.y.map(({ im }) => im) };
  for (const y of [data.y, parts, Matrix.from(data.y)])
    expect(moment(Matrix.from(data.x), y)).toEqual(moment(data.x, data.y));
});

test("a forecast needs no future value of a factor that it reads only by a lag", () => {
  const fit = clm("y ~ lag(g)", { y: data.y, g: data.y.map((_, i) => "ab"[i % 2]) }, { orders: [1, 0, 0] });
  expect(fit.forecast({ g: [null] })).toEqual(fit.forecast({ g: ["a"] }));
});
