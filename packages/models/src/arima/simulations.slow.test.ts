import { complex } from "@argand/linalg";
import { abs, minus, timesReal } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { clm } from "../clm/clm.ts";
import { sum } from "../clm/testing/reference.ts";
import { ordersOf, PROCESSES, simulateSeries, truthOf } from "../clm/testing/series.ts";
import { kpss } from "./kpss.ts";

const repeat = (runs, run) => Array.from({ length: runs }, (_, seed) => run(seed));
const share = (outcomes) => outcomes.filter(Boolean).length / outcomes.length;
const process = PROCESSES["ARIMA(1,1,1)"];
const [orders, truth] = [ordersOf(process), truthOf(process)];

function expectBetween(name, shares, least, most) {
  console.log(`${name}: ${shares.map((value) => value.toFixed(3)).join(", ")}`);
  expect(Math.min(...shares)).toBeGreaterThanOrEqual(least);
  expect(Math.max(...shares)).toBeLessThanOrEqual(most);
}

const softened = ({ actual, fitted }) =>
  actual.reduce(
    (total, y, i) => total + Math.sqrt(4 + (y.re - fitted[i].re) ** 2 + (y.im - fitted[i].im) ** 2),
    0,
  );

test.each(["likelihood", "OLS", "MSE", "CLS", "MAE", "HAM", "Huber", "custom"])(
  "%s recovers the parameters",
  (name) => {
    const loss = name === "custom" ? softened : name;
    const fits = repeat(10, (seed) =>
      clm("y ~ 1", { y: simulateSeries(process, 2000, seed) }, { orders, loss }),
    );
    expect(fits.every(({ converged }) => converged)).toBe(true);
    truth.forEach((value, j) => {
      const mean = timesReal(sum(fits.map(({ coefficients }) => coefficients[j])), 0.1);
      expect(abs(minus(mean, value))).toBeLessThan(j === 0 ? 0.12 : 0.025);
    });
  },
);

test.each([
  { loss: "likelihood", runs: 400 },
  { loss: "OLS", runs: 400 },
  { loss: "CLS", runs: 400 },
  { loss: "MAE", runs: 100 },
  { loss: "HAM", runs: 100 },
  { loss: "Huber", runs: 100 },
])("95% intervals of $loss cover the coefficients", ({ loss, runs }) => {
  const hits = repeat(runs, (seed) =>
    clm("y ~ 1", { y: simulateSeries(process, 200, seed) }, { orders, loss, bootstrap: 30, seed })
      .tidy()
      .map(({ part, lower, upper }, k) => lower <= truth[k >> 1][part] && truth[k >> 1][part] <= upper),
  );
  expectBetween(`Coefficients by ${loss}`, [share(hits.flat())], 0.92, 0.98);
});

test.each(Object.entries(PROCESSES))(
  "forecast intervals of %s cover at horizons 1 and 10",
  (name, process) => {
    const hits = repeat(1000, (seed) => {
      const y = simulateSeries(process, 210, seed);
      const rows = clm("y ~ 1", { y: y.slice(0, 200) }, { orders: ordersOf(process) }).forecast(10);
      return [rows[0], rows[9]].flatMap(({ row, lower, upper }) =>
        ["re", "im"].map((part) => lower[part] <= y[row][part] && y[row][part] <= upper[part]),
      );
    });
    expectBetween(
      `Forecasts of ${name}`,
      repeat(4, (k) => share(hits.map((hit) => hit[k]))),
      0.92,
      0.98,
    );
  },
);

test.each(["AR(2)", "ARIMA(0,1,1)"])("auto finds %s in most runs", (name) => {
  const found = repeat(60, (seed) =>
    clm("y ~ 1", { y: simulateSeries(PROCESSES[name], 300, seed) }, { orders: "auto" }),
  );
  expectBetween(
    `auto on ${name}`,
    [share(found.map(({ orders }) => `${orders}` === `${ordersOf(PROCESSES[name])}`))],
    0.6,
    1,
  );
});

test.each([
  { about: "level", real: false },
  { about: "level", real: true },
  { about: "trend", real: false },
  { about: "trend", real: true },
])(
  "KPSS about a $about (real: $real) rejects 3–7% of white noise, and most random walks",
  ({ about, real }) => {
    const n = 500;
    const times = Int32Array.from({ length: n }, (_, t) => t);
    const trend = Float64Array.from({ length: 2 * n }, (_, at) => (at & 1 ? 0 : at));
    const x =
      about === "trend"
        ? { rows: n, columns: 1, data: trend }
        : { rows: n, columns: 0, data: new Float64Array() };
    const rejects = (d) => (seed) => {
      const series = simulateSeries({ constant: complex(0), ar: [], d, ma: [] }, n, seed);
      const y = Float64Array.from(series.flatMap(({ re, im }) => [re, real ? 0 : im]));
      const { statistic, critical } = kpss({ x, y, weights: null }, times, about);
      return statistic > critical;
    };
    expectBetween("KPSS size", [share(repeat(2000, rejects(0)))], 0.03, 0.07);
    expectBetween("KPSS power", [share(repeat(200, rejects(1)))], 0.85, 1);
  },
);
