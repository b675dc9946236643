import { expect, test } from "vitest";
import { formulaDesign } from "../design/from-formula.ts";
import { toTable } from "../table/from-data.ts";
import { evaluateExpression } from "./expressions.ts";
import { lagBehind } from "./lags.ts";

const table = toTable({ y: [1, 2, 3, 4, 5], x: [2, 3, 5, 7, 11], g: [..."ababa"], lead: [9, 8, 7, 6, 5] });
const GAP = Number.NaN;

test.each([
  ["lead(x)", [3, 5, 7, 11, GAP]],
  ["lead(lead, 3)", [6, 5, GAP, GAP, GAP]],
  ["lead(x, 9)", [GAP, GAP, GAP, GAP, GAP]],
  ["lag(lead(x, 2))", [GAP, 5, 7, 11, GAP]],
  ['lead(g) == "a"', [0, 1, 0, 1, GAP]],
])("%s", (source, expected) => expect([...evaluateExpression(source, table).re]).toEqual(expected));

test.each([
  ["lag(x, 0:2)", "lag(x, 0) + lag(x, 1) + lag(x, 2)"],
  ["lead(X, 2:1) + lead", "lead(x, 1) + lead(x, 2) + lead"],
  ["lag(x, 0:2) - lag(x, 1)", "lag(x, 0) + lag(x, 2)"],
  ["lag(x, 0:1):lead(abs(x)^2, 0:1)", "(lag(x, 0) + lag(x, 1)):(lead(abs(x)^2, 0) + lead(abs(x)^2, 1))"],
  ["g * lag(x, 1:2)", "g * (lag(x, 1) + lag(x, 2))"],
  ["lag(y, 0:1)", "y + lag(y, 1)"],
])("y ~ %s is y ~ %s", (short, long) => {
  const [a, b] = [short, long].map((terms) => formulaDesign(`y ~ ${terms}`, table));
  expect([a.schema.columns, a.x, a.warnings]).toEqual([b.schema.columns, b.x, b.warnings]);
});

test.each([
  ["y ~ abs(lag(x, 0:1))", "must be a whole term"],
  ["y ~ lag(lead(x, 0:1), 0:1)", "must be a whole term"],
  ["lead(y, 1:2) ~ x", "must be a whole term"],
  ["y ~ lag(x, -1:1)", "lead looks ahead"],
  ["y ~ lead(x, 0.5)", "a lead must be a whole number"],
  ["y ~ lag(x, 0:2:4)", "a lag must be a whole number"],
  ["y ~ lag(x, 0:1e15)", "more than 100,000 terms"],
])("%s is refused", (formula, message) => expect(() => formulaDesign(formula, table)).toThrow(message));

test.each([
  ["y", "lead(y, 2)", 2],
  ["log(lag(y))", "lead(log(y))", 2],
  ["lead(lag(y, 3))", "y", 2],
  ["lead(y)", "y", 0],
])("%s lags behind %s by %i", (a, b, k) => expect(lagBehind(a, b)).toBe(k));
