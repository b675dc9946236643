import { expect, test } from "vitest";
import { refusal } from "../formula/testing/refusal.ts";
import { toTable } from "../table/from-data.ts";
import { formulaDesign } from "./from-formula.ts";

const design = (formula, site, options) =>
  formulaDesign(formula, toTable({ y: [1, 2, 3], site, x: [4, 5, 7] }), options);

test("a column of one label is dropped from `.`, and refused by name or in an interaction", () => {
  const site = ["a", "a", "a"];
  const { schema, x, warnings } = design("y ~ .", site);
  expect([schema.columns, [...x.data.subarray(6)]]).toEqual([
    ["(Intercept)", "x"],
    [4, 0, 5, 0, 7, 0],
  ]);
  expect(schema.usage.predictors.columns).toEqual(["x"]);
  expect(warnings).toEqual(['Dropped as the same label in every row used: "site".']);
  for (const formula of ["y ~ site", "y ~ .^2"])
    expect(refusal(() => design(formula, site))).toMatch(/two levels/);
  expect(refusal(() => design("y ~ .", ["a", null, "a"]))).toMatch(/two levels/);
});

test.each(["North", "north.", "ｎorth"])("%j beside north is warned of", (level) => {
  expect(design("y ~ site", ["north", level, "south"]).warnings).toEqual([
    expect.stringContaining("look alike"),
  ]);
});

test("an accent is the same however it is encoded", () => {
  const site = ["\u00e9", "e\u0301", "a"];
  expect(design("y ~ site", site).schema.columns).toEqual(["(Intercept)", "site\u00e9"]);
  expect([...design("y ~ x", site, { subset: 'site == "e\u0301"' }).kept]).toEqual([0, 1]);
});
