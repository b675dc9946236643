import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, roughly, scratchFolder } from "./argand.ts";

const YEAR = "exp(2i * pi * trend / 12)";
const forecast = (terms, ...flags) =>
  argand(["clm", "data/seatbelts.csv", `casualties ~ ${terms}`, "--errors=1,0,0", "--horizon=3", ...flags]);

test("--horizon continues a column that is defined from trend, as it does the same term in the formula", () => {
  const plot = join(scratchFolder(), "forecast.svg");
  const flags = ["--json", "--subset", "trend <= 175"];
  const defined = forecast("cycle", "--define", `cycle = ${YEAR}`, "--plot", plot, ...flags);
  const written = JSON.parse(forecast(YEAR, ...flags).stdout).forecast;
  expect(written).toHaveLength(3);
  expect(JSON.parse(defined.stdout).forecast).toEqual(roughly(JSON.stringify(written)));
  expect(existsSync(plot)).toBe(true);
});

test("--horizon names the file's column that a defined one needs", () => {
  const run = forecast("cycle", "--define", `cycle = petrol * ${YEAR}`);
  expectRefusal(run, 1, ['future values of "petrol"']);
});
