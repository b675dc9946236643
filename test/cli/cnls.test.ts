import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { argand, expectRefusal, scratchFolder } from "./argand.ts";

const FIT = ["cnls", "data/impedance.csv", "Z ~ R0 + par(R1, 1 / (Q * s^a))", "--define", "s = 2i * pi * f"];
const START = ["--start", "R0 = complex(5, 0), R1 = 2 * 50", "--start", "Q = 1e-4, a = 0.7", "--starts", "1"];

test("a fit is derived from, saved, applied, and reported against the column behind its definition", () => {
  const [model, report] = ["model.json", "report.html"].map((name) => join(scratchFolder(), name));
  const files = ["--save", model, "--report", report, "--flip"];
  const run = argand([
    ...FIT,
    ...START,
    "--weights",
    "1 / abs(Z)^2",
    "--derive",
    "total = R0 + R1",
    ...files,
    "--json",
  ]);
  const { isReal, derived, warnings } = JSON.parse(run.stdout);
  expect([isReal, warnings]).toEqual([[false, true, true, true], []]);
  expect(Math.abs(derived[0].value.re - 462)).toBeLessThan(3 * derived[0].stdError.re);
  const page = readFileSync(report, "utf8");
  for (const text of ["Nyquist plot", "−Im Z", "Bode plot", "Relative residuals", ">f</text>"])
    expect(page).toContain(text);
  const { predictions } = JSON.parse(argand(["predict", model, "-", "--json"], { input: "f\n0\n" }).stdout);
  expect(predictions[0].mean.re).toBeCloseTo(derived[0].value.re, 9);
});

test.each([
  [[], "--start 'R = 100"],
  [["--start", "R0 = 5 R1 = 3"], "NAME = VALUE"],
  [[...START, "--upper", "a = 0.5"], "Change --start or --upper"],
  [[...START, "--flip"], "--flip needs --plot or --report"],
])("the command refuses %j", (flags, words) => {
  expectRefusal(argand([...FIT, ...flags]), 2, [words]);
});
