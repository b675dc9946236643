import { describe, expect, test } from "vitest";
import { toTable } from "../table/from-data.ts";
import { define, evaluateCondition, evaluateExpression, expressionUsage } from "./expressions.ts";
import { refusal } from "./testing/refusal.ts";

const table = toTable({
  x: [-1, 0, 2, null],
  z: ["-1.5+2i", "1i", "3", "4"],
  g: ["a", "b", null, "c"],
  big: [1, Number.POSITIVE_INFINITY, 1, 1],
});

function values(source: string, from = table) {
  const column = evaluateExpression(source, from);
  if (column.kind === "text") return column.values;
  return Array.from(column.re, (re, row) => (Number.isNaN(re) ? null : [re, column.im[row]]));
}

test.each([
  ["1 + 2 * 3 - 4 / 8", 6.5, 0],
  ["-2^2", -4, 0],
  ["2^3^2", 512, 0],
  ["2^-2", 0.25, 0],
  ["(1 + 1i)^8", 16, 0],
  ["(-3)^3", -27, 0],
  ["(-1)^1001", -1, 0],
  ["(-4)^1.5", 0, -8],
  ["0^0", 1, 0],
  ["0^2.5", 0, 0],
  ["1e200^-2", 0, 0],
  ["sqrt(-1)", 0, 1],
  ["sqrt(conj(-4))", 0, 2],
  ["log(-1)", 0, Math.PI],
  ["Arg(-1)", Math.PI, 0],
  ["arg(-0)", 0, 0],
  ["exp(1i * pi)", -1, 0],
  ["sin(pi) + cos(pi / 2)", 0, 0],
  ["sin(1e-20)", 1e-20, 0],
  ["Mod(3 + 4i) + Re(1 + 2i) * Im(1 + 2i)", 7, 0],
  ["(1e300 + 1e300i) / (2e300 + 2e300i)", 0.5, 0],
  ["complex(1, -2)", 1, -2],
  ["polar(2, -pi / 2)", 0, -2],
  ["db(20, 180)", -10, 0],
  ["compass(5, 0)", 0, 5],
  ["compass(5, 90)", 5, 0],
  ["-compass(5, 630)", 5, 0],
])("%s is exact", (source, re, im) => {
  expect(values(source)).toEqual(Array(4).fill([re, im]));
});

// From R, at z = −1.5 + 2i, but for the last, which is 2·(sin 30° + i·cos 30°).
test.each([
  ["log(z)", 0.916290731874155, 2.214297435588181],
  ["exp(z)", -0.092854910284026, 0.20289168047017],
  ["sin(z)", -3.752771340479298, 0.256553956090482],
  ["cos(z)", 0.266127195313546, 3.617775073940138],
  ["z^2.5", 7.247844507162112, -6.717514421272205],
  ["z^z", 0.000247025227508, -0.003008266958173],
  ["z^-3", 0.059904, -0.022528],
  ["compass(2, 30)", 1, Math.sqrt(3)],
])("%s has its known value", (source, re, im) => {
  expect(values(source)[0]).toEqual([expect.closeTo(re, 13), expect.closeTo(im, 13)]);
});

test("missing values spread, and lags make them", () => {
  expect(values("x^0 + trend")).toEqual([[2, 0], [3, 0], [4, 0], null]);
  expect(values("lag(x, 2)")).toEqual([null, null, [-1, 0], [0, 0]]);
  expect(values("lag(g)")).toEqual([null, "a", "b", null]);
  expect(values("factor(z)")).toEqual(["-1.5+2i", "0+1i", "3", "4"]);
});

test.each([
  ["x >= 0", [0, 1, 1, 0]],
  ["x < 0 | x > 1", [1, 0, 1, 0]],
  ["x<-0.5", [1, 0, 0, 0]],
  ["!x == 0", [1, 0, 1, 0]],
  ["x != 0 && g == 'a'", [1, 0, 0, 0]],
  ['g > "a"', [0, 1, 0, 1]],
  ["is.na(x) | x <= -1", [1, 0, 0, 1]],
  ["!is.na(g)", [1, 1, 0, 1]],
  ["z == 1i", [0, 1, 0, 0]],
  ["z != 3", [1, 1, 0, 1]],
  ["x > 0 & log(x) > 0", [0, 0, 1, 0]],
  ["big < 10", [1, 0, 1, 1]],
  ["trend <= 2", [1, 1, 0, 0]],
  ["TRUE", [1, 1, 1, 1]],
])("the condition %s", (source, rows) => {
  expect([...evaluateCondition(source, table)]).toEqual(rows);
});

test.each([
  ["z > 0", /^data: .*at row 1.*no order/],
  ["1 / x > 0", /^data: .*cannot be decided at row 2/],
  ["x", /^formula: .*not a condition/],
  ["g", /^formula: .*not a condition/],
  ["x = 1", /^formula: .*compare with ==/],
  ["0 < x < 1", /^formula: .*join comparisons/],
  ["g == 1", /^data: "g" must hold numbers, but has the text "a" at row 1/],
  ["polar(z, 1) == 1", /^data: .*takes real numbers, but is given -1.5\+2i at row 1/],
])("the condition %s is refused", (source, message) => {
  expect(refusal(() => evaluateCondition(source, table))).toMatch(message);
});

describe("define", () => {
  test("adds a column that takes the place of its parts in the dot", () => {
    const defined = define(table, "`a b` = complex(x, lag(X))");
    expect(defined.variables).toEqual(["z", "g", "big", "a b"]);
    expect(defined.defined).toEqual({
      name: "a b",
      usage: { columns: ["x"], trend: false, maxLag: 1, maxLead: 0 },
    });
    expect(values("`a b` + x", defined)).toEqual([null, [0, -1], [4, 0], null]);
  });

  test("may replace a column that it reads", () => {
    const defined = define(table, "x = 10 * x");
    expect(defined.variables).toEqual(table.variables);
    expect(values("x", defined)[2]).toEqual([20, 0]);
  });

  test("checks names at once, and reads data only on use", () => {
    expect(refusal(() => define(table, "w = bug"))).toContain('Did you mean "big"?');
    expect(refusal(() => define(table, "x + 1"))).toContain("a definition has a name");
    const defined = define(table, "w = 2 * g");
    expect(expressionUsage("w + trend", defined)).toEqual({
      columns: ["w"],
      trend: true,
      maxLag: 0,
      maxLead: 0,
    });
    expect(refusal(() => defined.column("w"))).toContain("must hold numbers");
  });
});
