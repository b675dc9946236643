import { expect, test } from "vitest";
import { argand, expectRefusal } from "./argand.ts";

const table = (values) => ({ input: `t,y\n${values.map((value, t) => `${t},${value}\n`).join("")}` });
const GAPPED = table([2.1, 3.4, 1.2, 5.6, "NA", 6.1, 5.0, 7.9, 6.3, 9.4, 7.7, 8.1]);

test("--json gives R's values across a gap, and warns of it", () => {
  const { stdout, stderr } = argand(["acf", "-", "Y", "--lag-max", "2", "--json"], GAPPED);
  const result = JSON.parse(stdout);
  expect(result).toMatchObject({ column: "y", nobs: 11, level: 0.95 });
  expect(result.acf.conjugate.map(({ re }) => re)).toEqual([
    expect.closeTo(0.5351762970908, 11),
    expect.closeTo(0.567899182196, 11),
  ]);
  expect(result.pacf.direct).toHaveLength(2);
  expect(stderr).toContain("1 missing value");
});

test("the table marks what is beyond the bound", () => {
  const { stdout } = argand(["acf", "data/seatbelts.csv", "casualties", "--level", "0.99"]);
  expect(stdout).toMatch(/^ +1 +0\.\d{3}[+-]0\.\d{3}i +0\.\d{3} +\*/m);
  expect(stdout).toContain("Partial autocorrelations of 192 values (* beyond the 99% bound");
});

test.each([
  [["z"], GAPPED, 1, ['no column "z"']],
  [["y", "--lag-max", "0"], GAPPED, 2, ["--lag-max"]],
  [["y", "--lag-max", "12"], GAPPED, 1, ["too short"]],
  [["y"], table([1, 1, 1, 1]), 1, ["constant"]],
  [["y"], table([1, 2, "Inf", 1]), 1, ["line 4"]],
])("refuses %j", (args, input, status, words) => {
  expectRefusal(argand(["acf", "-", ...args], input), status, words);
});
