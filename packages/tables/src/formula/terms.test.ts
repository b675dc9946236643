import { describe, expect, test } from "vitest";
import { label } from "./syntax.ts";
import { expandFormula, formulaUsage } from "./terms.ts";
import { refusal } from "./testing/refusal.ts";

const named = (...names: string[]) => ({ names, variables: names });
const numbered = (count: number) => Array.from({ length: count }, (_, j) => `x${j}`);
const table = named("y", "a", "b", "c", "my x");

function termLabels(formula: string, names = table) {
  const { terms, variables } = expandFormula(formula, names);
  return terms.map((term) => term.map((index) => label(variables[index])).join(":"));
}

// From terms() in R.
test.each([
  ["y ~ b:a + a", true, ["a", "b:a"]],
  ["y ~ a*b*c", true, ["a", "b", "c", "a:b", "a:c", "b:c", "a:b:c"]],
  ["y ~ (a+b+c)^2 - a:c", true, ["a", "b", "c", "a:b", "b:c"]],
  ["y ~ (a+b+c)^9", true, ["a", "b", "c", "a:b", "a:c", "b:c", "a:b:c"]],
  ["y ~ (a+b):(c+a)", true, ["a", "a:c", "b:c", "a:b"]],
  ["y ~ .", true, ["a", "b", "c", "`my x`"]],
  ["log(y) ~ . - b", true, ["a", "c", "`my x`"]],
  ["y ~ .^2 - .", true, ["a:b", "a:c", "a:`my x`", "b:c", "b:`my x`", "c:`my x`"]],
  ["y ~ -1 + a", false, ["a"]],
  ["y ~ a - 1 + 1", true, ["a"]],
  ["y ~ a - (b - 1) + 0", false, ["a"]],
  ["y ~ 0 + a - 0", true, ["a"]],
  ["y ~ 1", true, []],
  ["y ~ -a + b", true, ["b"]],
  ["y ~ a + a:a + a", true, ["a"]],
  ["y ~ I(a*abs( b )^2/(1+c))+log(`my x`)", true, ["I(a * abs(b)^2/(1 + c))", "log(`my x`)"]],
  ["y ~ I(a**-0.50)", true, ["I(a^-0.5)"]],
])("%s expands as in R", (formula, intercept, labels) => {
  expect(termLabels(formula)).toEqual(labels);
  expect(expandFormula(formula, table).intercept).toBe(intercept);
});

test("warns of a bare power and of the response among the terms", () => {
  expect(termLabels("y ~ y + a^2")).toEqual(["a"]);
  expect(expandFormula("y ~ y + a^2", table).warnings).toEqual([
    expect.stringContaining("write I(a^2)"),
    expect.stringContaining('The response "y" was dropped'),
  ]);
});

test("usage counts what is left after removals, and adds nested lags", () => {
  expect(formulaUsage("y ~ . - b - `my x`", table)).toEqual({
    columns: ["y", "a", "c"],
    trend: false,
    maxLag: 0,
    maxLead: 0,
  });
  expect(formulaUsage("y ~ lag(a + lag(trend, 3), 2) + lag(b)", table)).toEqual({
    columns: ["y", "a", "b"],
    trend: true,
    maxLag: 5,
    maxLead: 0,
  });
  expect(formulaUsage("y ~ trend", named("y", "Trend"))).toEqual({
    columns: ["y", "Trend"],
    trend: false,
    maxLag: 0,
    maxLead: 0,
  });
});

describe("names", () => {
  test("may be dotted, Unicode, escaped or those of Object.prototype", () => {
    const names = named("out.IQ", "φάση", "温度", "a`b", "__proto__", "constructor");
    expect(termLabels("out.IQ ~ φάση + 温度 + `a\\`b` + __proto__ + constructor", names)).toEqual([
      "φάση",
      "温度",
      "`a\\`b`",
      "__proto__",
      "constructor",
    ]);
  });

  test("match loosely only if that is unambiguous", () => {
    const names = named("y", " Speed ", "ab", "AB", "Pi");
    expect(termLabels("Y ~ speed + AB + I(pi * ab)", names)).toEqual(["` Speed `", "AB", "I(pi * ab)"]);
    expect(refusal(() => termLabels("y ~ Ab", names))).toMatch(
      /^data: "Ab" could be any of the columns "ab", "AB"/,
    );
    expect(refusal(() => termLabels("y ~ sped", names))).toBe(
      'data: There is no column "sped". Did you mean " Speed "?',
    );
    expect(refusal(() => termLabels("y ~ toString"))).toContain('The columns are "y", "a"');
  });
});

test.each([
  ["", "a formula has a response"],
  ["~ a", "a formula has a response"],
  ["y", 'at its end: expected "~"'],
  ["y = a", 'at character 3 ("= a"): a formula has a response'],
  ["y ~ a +", "at its end: expected a name"],
  ["y ~ a + * b", 'at character 9 ("* b")'],
  ["y ~ (a + b", 'expected ")"'],
  ["y ~ a ~ b", "at character 7"],
  ["y ~ my x", "backticks"],
  ["y ~ `my x", "never closed"],
  ["y ~ 'a'", "backticks"],
  ["y ~ a$b", "at character 6"],
  ["y ~ 2 * a", "inside I()"],
  ["y ~ a / b", "inside I()"],
  ["y ~ a^0.5", "inside I()"],
  ["y ~ a * -b", "inside I()"],
  ["y ~ I(a:b)", "multiply with *"],
  ["y ~ log(.)", "only among the terms"],
  ["y ~ sqr(a)", 'Did you mean "sqrt"?'],
  ["y ~ constructor(a)", "there is no function"],
  ["y ~ polar(a)", "polar takes 2 arguments, not 1"],
  ["y ~ lag(a, -1)", "a lag must be a whole number"],
  ["y ~ I(1e999)", "too large"],
])("%j is refused with its place and cause", (formula, message) => {
  const found = refusal(() => expandFormula(formula, table));
  expect(found).toMatch(/^formula: Cannot read /);
  expect(found).toContain(message);
});

describe("limits", () => {
  const wide = named("y", ...numbered(20_000));

  test("leave room for 20,000 columns, dotted or written out", () => {
    expect(termLabels("y ~ .", wide)).toHaveLength(20_000);
    expect(termLabels(`y ~ ${numbered(20_000).join(" + ")}`, wide)).toHaveLength(20_000);
    expect(termLabels("y ~ (a + b)^1000000000000")).toEqual(["a", "b", "a:b"]);
  });

  test.each([
    ["characters", `y ~ ${" ".repeat(1_000_000)}x1`],
    ["deep", `y ~ ${"(".repeat(101)}x1${")".repeat(101)}`],
    ["deep", `y ~ I(${"-".repeat(10_000)}x1)`],
    ["deep", `y ~ I(x1${"^2".repeat(10_000)})`],
    ["terms", "y ~ .^2"],
    ["terms", `y ~ ${numbered(40).join("*")}`],
    ["steps", `y ~ ${numbered(20_000).join(":")}`],
  ])("refuse too many %s (%#)", (word, formula) => {
    expect(refusal(() => expandFormula(formula, wide))).toMatch(new RegExp(`^limit: .* ${word}`));
  });
});
