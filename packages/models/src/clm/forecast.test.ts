import { complex, Matrix } from "@argand/linalg";
import { minus, ONE, plus, times, timesReal } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { stateOf } from "../fit/fit.ts";
import { clm } from "./clm.ts";
import { forecast } from "./forecast.ts";
import { expectClose, multiply, transpose } from "./testing/reference.ts";
import { PROCESSES, simulateSeries } from "./testing/series.ts";

const y = simulateSeries(PROCESSES["ARIMA(1,1,1)"], 100, 2);
const x = simulateSeries(PROCESSES["AR(2)"], 104, 3);
const [past, future] = [{ y, x: x.slice(0, 100) }, { x: x.slice(100) }];
const means = (rows) => rows.map(({ mean }) => mean);
const block = ({ re, im }) => [
  [re, -im],
  [im, re],
];
const add = (a, b, factor = 1) => a.map((row, i) => row.map((value, j) => value + factor * b[i][j]));

test.each([[[2, 1, 2]], [[0, 2, 0]], [[0, 0, 3]], [[3, 0, 0]]])(
  "forecasts of orders %j, appended to the data, have no errors",
  (orders) => {
    const formula = "y ~ trend + x + lag(x, 2)";
    const fit = clm(formula, past, { orders });
    const rows = fit.forecast(future);
    const longer = clm(formula, { y: [...y, ...means(rows)], x }, { orders, parameters: fit.coefficients });
    expectClose(longer.fitted.slice(-4), means(rows));
    expect(rows.map(({ step, row }) => [step, row])).toEqual([1, 2, 3, 4].map((step) => [step, 99 + step]));
    expect(means(fit.predict(future))).toEqual(means(rows));
  },
);

test("the confidence covariance is G·V·Gᵀ for the forecast's derivatives G", () => {
  const orders = [2, 1, 2];
  const fit = clm("y ~ x", past, { orders });
  const beta = fit.coefficients;
  const at = (j, step) =>
    means(
      clm("y ~ x", past, { orders, parameters: beta.with(j, plus(beta[j], complex(step))) }).predict(future),
    );
  fit.forecast(future, { interval: "confidence" }).forEach(({ covariance }, h) => {
    const blocks = beta.map((_, j) => block(timesReal(minus(at(j, 1e-6)[h], at(j, -1e-6)[h]), 5e5)));
    const g = [0, 1].map((part) => blocks.flatMap((entry) => entry[part]));
    expectClose(covariance, multiply(g, fit.vcov("matrix"), transpose(g)), 1e-5);
  });
});

test.each([[undefined], [[4, 1, 0.5]]])("errors pile up by the Ψ weights, with precisions %j", (weights) => {
  const fit = clm("y ~ 1", { y }, { orders: [1, 1, 1] });
  const [, phi, theta] = fit.coefficients;
  const first = plus(phi, theta);
  const psi = [ONE, plus(ONE, first), plus(plus(ONE, first), times(phi, first))].map(block);
  const [all, ofMean] = ["prediction", "confidence"].map(
    (interval) => fit.forecast(3, { interval, weights })[2],
  );
  const expected = psi.reduce(
    (sum, term, j) =>
      add(sum, multiply(term, fit.sigma("matrix"), transpose(term)), 1 / (weights?.[2 - j] ?? 1)),
    ofMean.covariance,
  );
  expectClose(all.covariance, expected);
});

test("a forecast starts after the last row used, and trend goes on from there", () => {
  const options = { orders: [1, 0, 1] };
  const expected = clm("y ~ trend + lag(trend)", { y: y.slice(0, 90) }, options).forecast(3);
  expect(clm("y ~ trend + lag(trend)", { y }, { ...options, subset: "trend <= 90" }).forecast(3)).toEqual(
    expected,
  );
});

test("a scaled model forecasts in the response's own units", () => {
  const stretched = y.map(({ re, im }) => complex(10 * re + 5, im));
  const [plain, wide] = [y, stretched].map(
    (y) => clm("y ~ 1", { y }, { orders: [1, 1, 1], scaling: "standardisation" }).forecast(3)[2],
  );
  expectClose(wide.upper, complex(10 * plain.upper.re + 5, plain.upper.im), 1e-8);
});

test("a matrix and a plain regression forecast too", () => {
  const matrix = (values) =>
    Matrix.fromColumnMajor(values.length, 1, Float64Array.from(values.flatMap(({ re, im }) => [re, im])));
  const orders = [1, 1, 1];
  expect(clm(matrix(past.x), y, { orders, intercept: true }).forecast(matrix(future.x))).toEqual(
    clm("y ~ x", past, { orders }).forecast(future),
  );
  const line = clm("y ~ trend", { y });
  expectClose(line.forecast(2)[1].mean, plus(line.coefficients[0], timesReal(line.coefficients[1], 102)));
});

test.each(["likelihood", "MAE"])("a %s model forecasts the same after a trip through JSON", (loss) => {
  const fit = clm("y ~ lag(x) + trend", past, { orders: [1, 1, 2], loss, scaling: "max", bootstrap: 5 });
  const saved = JSON.parse(JSON.stringify(stateOf(fit).model()));
  expect(forecast(saved, future)).toEqual(fit.forecast(future));
  expect(forecast(saved, future)[3].covariance).not.toBeNull();
});

test("refuses a forecast that lacks something", () => {
  const orders = [1, 1, 0];
  const fit = clm("y ~ x", past, { orders });
  expect(() => fit.forecast(3)).toThrow('future values of "x"');
  expect(() => fit.forecast({ x: [1, null, 2] })).toThrow("Step 2");
  expect(() => clm("y ~ 1", { y: y.with(98, null) }, { orders }).forecast(1)).toThrow(
    "a gap lies among them",
  );
  const doubling = clm("y ~ 0", { y: [1, 1] }, { orders: [1, 0, 0], parameters: [2] });
  expect(() => doubling.forecast(2000)).toThrow("overflows at step 1024");
  for (const horizon of [0, 1.5, 1e9, undefined, "3"])
    expect(() => clm("y ~ 1", { y }, { orders }).forecast(horizon)).toThrow("whole number from 1 to 10,000");
});
