import { expect, test } from "vitest";
import { eig, eigenvalues } from "../../index.ts";
import { eigenRatio, pairs } from "../../lapack/generalized/testing/pairs.ts";
import { complex, ONE, ZERO } from "../../scalar/complex.ts";
import { diagonalOf, fromRows, multiply, scaled } from "../../testing/dense.ts";
import { random } from "../../testing/generate.ts";
import { Matrix } from "../matrix.ts";

const matrix = ({ rows, columns, data }) => Matrix.fromColumnMajor(rows, columns, data);
const square = (...entries) => matrix(fromRows([entries.slice(0, 2), entries.slice(2)]));
const realParts = (values) => values.map(({ re }) => re).sort((x, y) => x - y);
const closeTo = (...values) => values.map((x) => expect.closeTo(x, 12));

function expectSolved(pair) {
  const { values, vectors } = eig(...pair.map(matrix));
  const ratio = (j) => (values[j].re === Infinity ? [ONE, ZERO] : [values[j], ONE]);
  expect(eigenRatio(pair, vectors, ratio, 2 ** -53)).toBeLessThan(30);
  expect(eigenvalues(...pair.map(matrix))).toEqual(values);
  if (values.length > 0)
    expect(Math.hypot(...vectors.data.subarray(0, 2 * values.length))).toBeCloseTo(1, 14);
  return values;
}

test.each([0, 1, 2, 9, 30])("a pair of order %i has as many infinite eigenvalues as B lacks in rank", (n) => {
  const infinite = (pair) => expectSolved(pair).filter(({ re }) => re === Infinity).length;
  expect([pairs.random(n), pairs.halfInfinite(n)].map(infinite)).toEqual([0, Math.ceil(n / 2)]);
});

test("known eigenvalues", () => {
  expect(realParts(eigenvalues(square(1, 2, 3, 2), square(2, 1, 1, 1)))).toEqual(closeTo(-2, 2));
  expect(realParts(eigenvalues(square(1, 2, 3, 4), square(1, 1, 1, 1)))).toEqual([Infinity, Infinity]);
  expect(realParts(eigenvalues(square(1, 0, 0, 0), square(0, 0, 0, 1)))).toEqual([0, Infinity]);
  expect(eigenvalues(square(1, 0, 0, 1), square(1, 0, 0, 2 ** -70))).toEqual([ONE, complex(2 ** 70)]);
});

test("the units of an equation or an unknown do not matter", () => {
  const pair = pairs.random(3);
  const [rows, columns] = [diagonalOf([1, 1e-30, 1e10]), diagonalOf([1e-25, 1, 1])];
  const expected = closeTo(...realParts(expectSolved(pair)));
  expect(realParts(expectSolved(pair.map((m) => multiply(rows, m, columns))))).toEqual(expected);
});

test.each([2, 5, 40])("a singular pencil of order %i is refused", (n) => {
  for (const pair of [pairs.singular(n), pairs.zero(n)])
    expect(() => eig(...pair.map(matrix))).toThrow(/singular .* for every λ/);
});

test("so is one whose matrices share no null vector", () => {
  const blocks = [
    [
      [0, 1, 0],
      [0, 0, 0],
      [0, 0, 1],
    ],
    [
      [1, 0, 0],
      [0, 0, 1],
      [0, 0, 0],
    ],
  ].map(fromRows);
  const pair = blocks.map((m) => matrix(multiply(random(3, 3, 1), m, random(3, 3, 2))));
  expect(() => eigenvalues(...pair)).toThrow(/singular/);
});

test("bad input is named", () => {
  const a = matrix(random(2, 2));
  expect(() => eig(a, matrix(random(2, 3)))).toThrow("eig: B must be 2 × 2, as A is, but is 2 × 3.");
  expect(() => eigenvalues(a, square(1, Number.NaN, 0, 1))).toThrow("eigenvalues: B must be finite");
  expect(() => eig(matrix(scaled(a, 1e300)), matrix(scaled(a, 1e-300)))).toThrow("overflows");
});
