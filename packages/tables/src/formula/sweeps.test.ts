import { abs, minus, plus, power, times } from "@argand/linalg/views";
import { expect, test } from "vitest";
import { beyondFinite } from "./circuits.ts";
import { moduli, sweep } from "./sweeps.ts";
import { combine, constant, shifted } from "./vectors.ts";

const PARTS = [0, -0, 1, -0.3, 7.1, 5e-324, 1e-200, 1e154, -1.7e308, Infinity, -Infinity, Number.NaN];
const VALUES = PARTS.flatMap((re) => PARTS.map((im) => ({ re, im })));
const vectorOf = (values) => ({
  kind: "numeric",
  re: Float64Array.from(values, ({ re }) => re),
  im: Float64Array.from(values, ({ im }) => im),
});
const all = vectorOf(VALUES);

function expectSame(operator, f, a, b) {
  const otherwise = (x, y) => beyondFinite(operator, x, y);
  const draft = sweep(operator, a, b);
  expect(draft).toBeDefined();
  expect(combine(a, b, f, otherwise, draft)).toEqual(combine(a, b, f, otherwise));
}

test.each([
  ["+", plus],
  ["-", minus],
  ["*", times],
])("the loop for %s agrees with the rule for each row, on ordinary and extreme values", (operator, f) => {
  for (const [k, z] of VALUES.entries()) {
    expectSame(operator, f, all, vectorOf([...VALUES.slice(k), ...VALUES.slice(0, k)]));
    expectSame(operator, f, all, constant(z));
    expectSame(operator, f, constant(z), all);
  }
});

test("so do the loops for whole powers and the modulus", () => {
  for (let k = 2; k <= 16; k++) expectSame("^", power, all, constant({ re: k, im: 0 }));
  const f = (z) => ({ re: abs(z), im: 0 });
  expect(combine(all, all, f, undefined, moduli(all))).toEqual(combine(all, all, f));
});

test.each([0, 1, -2, 2.5, Number.NaN])("the power %d has no loop", (re) => {
  expect(sweep("^", all, constant({ re, im: 0 }))).toBeUndefined();
});

test.each([
  [1, [Number.NaN, 1, 2], [Number.NaN, 5, 5]],
  [-2, [3, Number.NaN, Number.NaN], [5, Number.NaN, Number.NaN]],
  [4, Array(3).fill(Number.NaN), Array(3).fill(Number.NaN)],
  [-4, Array(3).fill(Number.NaN), Array(3).fill(Number.NaN)],
])("a shift by %d leaves the rows outside missing, in a constant too", (lag, ofColumn, ofConstant) => {
  expect([...shifted(vectorOf([1, 2, 3].map((re) => ({ re, im: 0 }))), 3, lag).re]).toEqual(ofColumn);
  expect([...shifted(constant({ re: 5, im: 0 }), 3, lag).re]).toEqual(ofConstant);
});
