import { describe, expect, test } from "vitest";
import { formulaDesign } from "../design/from-formula.ts";
import { withoutRoles } from "../design/roles.ts";
import { toTable } from "../table/from-data.ts";
import { evaluateExpression } from "./expressions.ts";

function partsOf(source) {
  const { re, im } = evaluateExpression(source, toTable({ open: [Number.POSITIVE_INFINITY], gap: [null] }));
  return [re[0], im[0]];
}

// From Python's cmath.
test.each([
  ["tan(complex(0.7, -1.3))", 0.1420166553694803, -0.9648016035093661],
  ["tan(complex(2.0, 0.0))", -2.185039863261519, 0.0],
  ["tan(complex(1.0, 800.0))", 0.0, 1.0],
  ["tanh(complex(0.7, -1.3))", 1.4716284458736202, -0.3983751953569774],
  ["tanh(complex(-800.0, 1.0))", -1.0, 0.0],
  ["tanh(complex(25.0, 2.0))", 1.0, -2.9193653955277594e-22],
  ["tanh(complex(1e-200, 1e-200))", 1e-200, 1e-200],
  ["sinh(complex(0.7, -1.3))", 0.2029202516557784, -1.209428369457654],
  ["cosh(complex(0.7, -1.3))", 0.3357562387321653, -0.7309395352315577],
  ["log10(complex(0.7, -1.3))", 0.1692282468023024, -0.4676721660154082],
  ["log10(complex(-100.0, 0.0))", 2.0, 1.3643763538418412],
  ["log10(complex(1e+308, 1e+308))", 308.150514997832, 0.3410940884604603],
  ["atan(complex(0.7, -1.3))", 1.13556447511185, -0.5747827145314895],
  ["atan(complex(-3.0, 0.2))", -1.2502419423650437, 0.019930868458009603],
  ["atan(complex(0.0, 2.0))", 1.5707963267948966, 0.5493061443340549],
  ["atan(complex(0.0, -2.0))", 1.5707963267948966, -0.5493061443340549],
  ["atan(complex(-1e-300, 2.0))", -1.5707963267948966, 0.5493061443340549],
  ["atan(complex(0.0, 0.5))", 0.0, 0.5493061443340549],
  ["atan(complex(1e-200, 1.0))", 0.7853981633974483, 230.60508288968455],
  ["atan(complex(1e-20, 1e-20))", 1e-20, 1e-20],
  ["atan(complex(-1e+200, 1e+200))", -1.5707963267948966, 5e-201],
])("%s is right in each part", (source, ...expected) => {
  for (const [k, part] of partsOf(source).entries())
    expect(Math.abs(part - expected[k])).toBeLessThanOrEqual(1e-15 * Math.abs(expected[k]));
});

test.each([
  ["log10(1000)", 3, 0],
  ["tan(pi)", 0, 0],
  ["cosh(1i * pi)", -1, 0],
  ["par(2, 2i)", 1, 1],
  ["par(6, 3, 2)", 1, 0],
  ["par(1e308, 1e308)", 5e307, 0],
  ["par(1e300, 1e-300)", 1e-300, 0],
  ["par(5, 0)", 0, 0],
  ["par(0, 0)", 0, 0],
  ["par(0, 1/0)", 0, 0],
  ["par(5, open)", 5, 0],
  ["par(5, 2 + 1/0 + 1/0)", 5, 0],
  ["par(-(2 * 0^-0.5)/3, 5)", 5, 0],
  ["par(1i, -1i, 5)", 5, 0],
  ["par(5, 1 + par(1/0, open))", 5, 0],
  ["par(0, gap)", Number.NaN, Number.NaN],
])("%s is exact", (source, ...expected) => expect(partsOf(source)).toEqual(expected));

test.each([
  "tan(pi/2)",
  "atan(1i)",
  "log10(0)",
  "cosh(800)",
  "par(1i, -1i)",
  "par(5, 0/0)",
  "par(5, 0 * open)",
  "par(5, 1/0 - 1/0)",
  "par(5, log(0))",
  "1/(1/0)",
])("%s is refused in a row that is used", (source) => {
  const table = toTable({ y: [1], open: [Number.POSITIVE_INFINITY] });
  expect(() => formulaDesign(`y ~ I(${source})`, table)).toThrow("infinite or undefined at row 1");
});

test("par needs two branches", () => expect(() => partsOf("par(1)")).toThrow("2 arguments or more"));

describe("weights as text", () => {
  const table = toTable({ y: [1, 2, 3], x: [1, "2i", null], "1/x": [7, 8, 9], par: [0, 1, 2] });
  const weightsOf = (weights) => [...formulaDesign("y ~ 1", table, { weights }).weights];

  test("are a column first, and else an expression", () => {
    expect(weightsOf("1/x")).toEqual([7, 8, 9]);
    expect(weightsOf("par")).toEqual([0, 1, 2]);
    expect(weightsOf("1 / abs(x)^2")).toEqual([1, 0.25]);
    expect(weightsOf("trend")).toEqual([1, 2, 3]);
    expect(weightsOf("y > 1")).toEqual([0, 1, 1]);
  });

  test("leave . only as a column", () => {
    expect(withoutRoles(table, ["par", "abs(x)"]).variables).toEqual(["y", "x", "1/x"]);
  });

  test.each([
    ["1 / x", "must be real, finite and not negative, but the weight at row 2"],
    ["1 / par", '"1 / par" is infinite or undefined at row 1'],
    ["my weights", 'There is no column "my weights"'],
    ["1 / w", 'There is no column "w"'],
  ])("%s is refused", (weights, message) => expect(() => weightsOf(weights)).toThrow(message));
});
