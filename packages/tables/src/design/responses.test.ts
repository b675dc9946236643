import { expect, test } from "vitest";
import { toTable } from "../table/from-data.ts";
import { formulaDesign } from "./from-formula.ts";
import { matrixDesign } from "./from-matrix.ts";

const table = toTable({ a: [1, 2, 3], b: ["4i", null, "6i"], x: [7, 8, 9] });
const several = { severalResponses: true, intercept: "none" };

test("cbind gives its responses one after another, on the rows that have them all", () => {
  const design = formulaDesign("cbind(a, 2 * b) ~ .", table, several);
  expect(design.responses).toEqual(["a", "2 * b"]);
  expect(design.schema).toMatchObject({ response: "cbind(a, 2 * b)", columns: ["x"] });
  expect([...design.y]).toEqual([1, 0, 3, 0, 0, 8, 0, 12]);
});

test("each response is dropped from the terms, its shift by 0 too", () => {
  const { schema, warnings } = formulaDesign("cbind(a, x) ~ a + lag(x, 0:1)", table, several);
  expect(schema.columns).toEqual(["lag(x, 1)"]);
  expect(warnings.join()).toMatch(/"a" was dropped.*"x" was dropped/);
});

test("cbind is refused if it is empty, repeats itself, or is not expected", () => {
  expect(() => formulaDesign("cbind() ~ x", table, several)).toThrow(/at least one response/);
  expect(() => formulaDesign("cbind(a, a) ~ x", table, several)).toThrow(/given twice/);
  expect(() => formulaDesign("cbind(a, b) ~ x", table)).toThrow(/Only classo/);
});

test("a matrix of one column is one response, and of more is several", () => {
  const row = (...data) => ({ rows: 1, columns: data.length / 2, data: Float64Array.from(data) });
  expect(matrixDesign(row(1, 0), row(2, 3), several).responses).toBeUndefined();
  expect(matrixDesign(row(1, 0), row(2, 3, 4, 5), several).responses).toEqual(["y1", "y2"]);
  expect(() => matrixDesign(row(1, 0), row(2, 3, 4, 5))).toThrow(/must be one column/);
});

test.each([
  ["a ~ x", false],
  ["a ~ 1 + x", true],
  ["a ~ 1 + x - 1", false],
])("%s spells out an intercept: %s", (formula, spells) => {
  expect(formulaDesign(formula, table).spellsIntercept).toBe(spells);
});
