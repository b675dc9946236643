import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, scratchFolder } from "./argand.ts";

const runClm = (formula, ...flags) => argand(["clm", "data/seatbelts.csv", formula, ...flags]);

test("--level sets the width of a forecast, which continues the trend", () => {
  const run = runClm("casualties ~ trend", "--orders", "1,0,0", "--horizon", "2", "--level", "0.5", "--json");
  const { orders, forecast } = JSON.parse(run.stdout);
  expect(orders).toEqual([1, 0, 0]);
  const { mean, upper, stdError, row } = forecast[1];
  expect(row).toBe(193);
  expect((upper.re - mean.re) / stdError.re).toBeCloseTo(0.6758, 3);
});

test.each([
  ["casualties ~ law", ["--orders", "1,0,0", "--horizon", "3"], 1, ['"law"', "argand predict MODEL FILE"]],
  ["casualties ~ 1", ["--orders", "1,1"], 2, ["1,1,0"]],
  ["casualties ~ 1", ["--horizon", "0"], 2, ["horizon"]],
  ["casualties ~ 1", ["--orders", "100,0,0"], 1, ["too short"]],
])("%s with %j is refused", (formula, flags, status, words) => {
  expectRefusal(runClm(formula, ...flags), status, words);
});

const AIRLINE = ["--errors", "0,1,1", "--seasonal", "0,1,1", "--period", "12"];

test("--errors keeps the meaning of a regressor", () => {
  const fit = JSON.parse(runClm("re(casualties) ~ law", ...AIRLINE, "--json").stdout);
  expect(fit).toMatchObject({ errors: [0, 1, 1], seasonal: [0, 1, 1], period: 12, nobs: 179 });
  expect(fit.coefficients[0].re).toBeCloseTo(-190.8, 1);
});

test.each([
  [["--seasonal", "0,1,1"], ["--period"]],
  [["--seasonal", "auto", "--period", "12"], ["three whole numbers"]],
  [
    [...AIRLINE, "--time", "year"],
    ["--time", "--plot"],
  ],
])("%j is refused", (flags, words) => {
  expectRefusal(runClm("casualties ~ 1", ...flags), 2, words);
});

test("--time marks a file's dates on the axis as dates", () => {
  const plot = join(scratchFolder({}), "series.svg");
  const flags = ["--loss", "OLS", "--time", "time", "--plot", plot, "--plot-kind", "series"];
  argand(["clm", "data/mooring.csv", "speed ~ 1", ...flags]);
  expect(readFileSync(plot, "utf8")).toContain(">2024-03-07<");
});
