import { expect, test } from "vitest";
import {
  formatColumn,
  formatComplex,
  formatComplexColumn,
  formatNumber,
  formatPValue,
  significanceStars,
} from "./numbers.ts";
import { formatTable } from "./table.ts";
import { printable, quote, quoteList } from "./text.ts";

// From format(x, digits = 5) in R.
test.each([
  [
    [1.5, -22.25, 100],
    ["  1.50", "-22.25", "100.00"],
  ],
  [
    [0.00012345678, 1],
    ["0.00012346", "1.00000000"],
  ],
  [
    [1e-10, 1],
    ["1e-10", "1e+00"],
  ],
  [
    [123456789, 1],
    ["123456789", "        1"],
  ],
  [
    [0.0001, 0],
    ["1e-04", "0e+00"],
  ],
  [[99999.9], ["1e+05"]],
  [[1e100], ["1e+100"]],
])("the column %j prints as in R", (values, expected) => {
  expect(formatColumn(values)).toEqual(expected);
});

test("special and extreme numbers print", () => {
  const values = [null, Number.NaN, Number.NEGATIVE_INFINITY, -0, 5e-324, Number.MAX_VALUE];
  expect(values.map((x) => formatNumber(x, 3))).toEqual(["NA", "NaN", "-Inf", "0", "4.94e-324", "1.8e+308"]);
});

test("complex numbers print alone and aligned", () => {
  expect(formatComplex({ re: 1.5, im: -2 })).toBe("1.5-2i");
  expect(formatComplex({ re: Math.PI, im: -0 }, 3)).toBe("3.14+0i");
  expect(formatComplexColumn([{ re: 10, im: 0.5 }, { re: -1.25, im: -3 }, null])).toEqual([
    "10.00+0.5i",
    "-1.25-3.0i",
    "        NA",
  ]);
});

test("p-values print with their stars", () => {
  const printed = [0, 0.0012345, 0.04, 0.07, 0.5, null].map((p) => formatPValue(p) + significanceStars(p));
  expect(printed).toEqual(["<2e-16***", "0.00123**", "0.04*", "0.07.", "0.5", "NA"]);
});

test("a table aligns wide characters and disarms its cells", () => {
  const table = formatTable([
    { heading: "", cells: ["温度", "a\nb"], align: "left" },
    { heading: "value", cells: ["1", "22"] },
  ]);
  expect(table.split("\n")).toEqual(["      value", "温度      1", "a\\nb     22"]);
});

test("users' text cannot drive a terminal", () => {
  expect(printable("\u001b[2J\u009b\u202eé😀")).toBe("\\u001b[2J\\u009b\\u202eé😀");
  expect(quote("x".repeat(1000))).toBe(`"${"x".repeat(59)}…"`);
  expect(quote([1, "a", [2], Object.create(null), null, 6])).toBe('[1, "a", an array, an object, null, …]');
  expect(quoteList(["a", "b", "c"], 2)).toBe('"a", "b" and 1 more');
});
