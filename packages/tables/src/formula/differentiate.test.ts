import fc from "fast-check";
import { expect, test } from "vitest";
import { toTable } from "../table/from-data.ts";
import { differentiate } from "./differentiate.ts";
import { evaluate } from "./evaluate.ts";
import { evaluateExpression } from "./expressions.ts";
import { CONSTRUCTORS, ELEMENTARY } from "./functions.ts";
import { bindWithParameters } from "./parameters.ts";
import { parseExpression } from "./parse.ts";

const PARAMETERS = [
  { name: "a", isReal: true },
  { name: "b", isReal: false },
];

/** The value and the derivatives in a, Re b and Im b, for one row. */
function automatic(source, theta, x) {
  const node = bindWithParameters(parseExpression(source), source, ["a", "b"], ["x"]);
  const model = differentiate(node, PARAMETERS);
  const columns = model.inputs.map((input) => evaluate(input, toTable({ x: [x] })));
  const inputs = Float64Array.from(columns.flatMap(({ re, im }) => [re[0], im[0]]));
  const alone = model.evaluate(theta, inputs, 0, 1, true).value.slice(0, 2);
  const { value, tangents } = model.evaluate(theta, inputs, 0, 1);
  expect(alone).toEqual(value.slice(0, 2));
  const pair = (pairs = [0, 0]) => [pairs[0] + 0, pairs[1] + 0];
  return { value: pair(value), slopes: theta.map((_, k) => pair(tangents.get(k))) };
}

function plain(source, [a, re, im], x) {
  const value = evaluateExpression(source, toTable({ a: [a], b: [{ re, im }], x: [x] }));
  return [value.re[0], value.im[0]];
}

const distance = (u, v) => Math.hypot(u[0] - v[0], u[1] - v[1]);

/** False where differences cannot judge: at a cut, a pole or an overflow. */
function agrees(source, theta, x) {
  const value = plain(source, theta, x);
  const difference = (k, h) => {
    const [up, down] = [h, -h].map((step) => plain(source, theta.with(k, theta[k] + step), x));
    return [0, 1].map((part) => (up[part] - down[part]) / (2 * h));
  };
  const [coarse, fine] = [2e-5, 1e-5].map((h) => theta.map((_, k) => difference(k, h)));
  const size = 1 + Math.hypot(...value, ...fine.flat());
  if (!(size < 1e4) || fine.some((slope, k) => !(distance(slope, coarse[k]) < 1e-7 * size))) return false;
  const found = automatic(source, theta, x);
  expect(distance(found.value, value), source).toBeLessThan(1e-10 * size);
  for (const [k, slope] of fine.entries())
    expect(distance(found.slopes[k], slope), source).toBeLessThan(1e-6 * size);
  return true;
}

const [THETA, X] = [[0.7, 0.4, -0.9], { re: 1.3, im: 0.6 }];

test.each([
  ...[...ELEMENTARY.keys()].map((name) => `${name}(a * x + b)`),
  ...[...CONSTRUCTORS.keys()].map((name) => `${name}(a * re(x), 30 * im(b))`),
  ...[
    "par(a, b * x, 1 / (a * x))",
    "x^a",
    "x^b",
    "(b * x)^-3",
    "(-a)^2",
    "-a / +I(b)",
    "2i * pi * x * a * a",
  ],
])("the derivatives of %s are its differences", (source) => {
  expect(agrees(source, THETA, X)).toBe(true);
});

test("the derivatives of random expressions are their differences", () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom("a", "b", "x", "(a * x)", "1.5", "0.5i"),
      fc
        .tuple(fc.constantFrom(...ELEMENTARY.keys()), tie("expression"))
        .map(([f, u]) => `${f}(${u} + b / 7)`),
      fc
        .tuple(tie("expression"), fc.constantFrom(..."+-*/^"), tie("expression"))
        .map(([u, o, v]) => `((${u} + 0.3i * x) ${o} ${v})`),
      fc.tuple(tie("expression"), tie("expression")).map(([u, v]) => `par(${u}, ${v})`),
    ),
  }));
  const part = fc.integer({ min: 10, max: 150 }).map((k) => k / 101);
  let judged = 0;
  const holds = (source, theta) => {
    judged += Number(agrees(source, theta, X));
  };
  fc.assert(fc.property(expression, fc.tuple(part, part, part), holds), { seed: 1, numRuns: 400 });
  expect(judged).toBeGreaterThan(350);
});

test.each([
  ["sqrt(a * x)", [0, 0], [0, 0]],
  ["x^a", [0, 0], [0, 0]],
  ["par(a, 1 / (b * x))", [0.7, 0], [1, 0]],
  ["par(a - 0.7, b + x)", [0, 0], [1, 0]],
])("%s has a derivative at x = 0", (source, value, slope) => {
  expect(automatic(source, THETA, 0)).toEqual({ value, slopes: [slope, [0, 0], [0, 0]] });
});

test("a quotient does not overflow on the way", () => {
  const { value, slopes } = automatic("x / (a * x)", [0.5, 0, 0], 1e200);
  expect([value[0], slopes[0][0]]).toEqual([2, expect.closeTo(-4, 12)]);
});

test.each([
  ["lag(a * x)", '"lag" has no derivative'],
  ["x > a", '">" has no derivative'],
  ["a + xx", '"xx" is neither a parameter with a start nor a column. Did you mean "x"?'],
  [Array(2002).fill("a").join("+"), "at most 2,000 operations"],
])("refusal %#", (source, message) => {
  expect(() => automatic(source, THETA, X)).toThrow(message);
});
