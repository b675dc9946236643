// Telling a problem that has no answer from one that is only badly scaled.
import { expect, test } from "vitest";
import {
  column,
  eig,
  eigenvalues,
  eigh,
  fromFunction,
  hermitianEigenvalues,
  hstack,
  inv,
  lu,
  luSolve,
  Matrix,
  norm,
  singularValues,
  solve,
  svd,
  sylvester,
  vstack,
} from "../index.ts";
import { random, uniforms } from "../testing/generate.ts";

const units = (n, next) => Matrix.diagonal(Array.from({ length: n }, () => 2 ** Math.round(100 * next())));

test.each([3, 8, 30, 60])("singular integer matrices of order %i are refused, in any units", (n) => {
  const next = uniforms(n);
  const integers = (rows, columns) => fromFunction(rows, columns, () => Math.round(5 * next()));
  for (let trial = 0; trial < 20; trial++) {
    const a = integers(n, n - 1).times(integers(n - 1, n));
    for (const m of [a, units(n, next).times(a).times(units(n, next))])
      expect(() => inv(m)).toThrow("singular");
  }
});

test("so is a small singular block of a large matrix", () => {
  const small = Matrix.from([
    [1, 2, 1],
    [-2, -3, 1],
    [3, 5, 0],
  ]);
  const large = vstack([hstack([small, Matrix.zeros(3, 50)]), hstack([Matrix.zeros(50, 3), random(50, 50)])]);
  for (const a of [small, large]) expect(() => inv(a)).toThrow("singular");
});

test.each([2, 8, 50])("a sound system of order %i is solved in any units", (n) => {
  const next = uniforms(n);
  const [a, x] = [Matrix.from(random(n, n)), Matrix.from(random(n, 1, 2))];
  for (let trial = 0; trial < 10; trial++) {
    const [rows, columns] = [units(n, next), units(n, next)];
    const [scaled, b] = [rows.times(a).times(columns), rows.times(a).times(x)];
    for (const found of [solve(scaled, b), luSolve(lu(scaled), b)])
      expect(norm(columns.times(found).minus(x))).toBeLessThan(1e-7);
  }
});

test("ill condition alone is not refused", () => {
  const hilbert = fromFunction(10, 10, (i, j) => 1 / (i + j + 1));
  expect(inv(hilbert).get(0, 0).re).toBeCloseTo(100, 1);
  const doubling = fromFunction(100, 100, (i, j) => (i === j ? 1 : j === i + 1 ? -2 : 0));
  expect(inv(doubling).get(0, 99).re).toBe(2 ** 99);
});

test.each([1e-6, 100, 1e5, 1e12])("sylvester finds the Gramian of an oscillator at %d rad/s", (w) => {
  const a = Matrix.from([
    [0, 1],
    [-w * w, -0.2 * w],
  ]);
  const x = sylvester(a, a.adjoint(), Matrix.diagonal([0, -1]));
  expect([x.get(0, 0).re * w ** 3, x.get(1, 1).re * w]).toEqual([2.5, 2.5].map((v) => expect.closeTo(v, 12)));
});

test.each([100, 1e9])("and that of a Butterworth filter of order 6 at %d rad/s", (w) => {
  const [p, q] = [Math.SQRT2 + Math.sqrt(6), 4 + 2 * Math.sqrt(3)];
  const coefficients = [1, p, q, 3 * Math.SQRT2 + 2 * Math.sqrt(6), q, p];
  const a = fromFunction(6, 6, (i, j) => (i < 5 ? Number(j === i + 1) : -coefficients[j] * w ** (6 - j)));
  const x = sylvester(a, a.adjoint(), Matrix.diagonal([0, 0, 0, 0, 0, -1]));
  expect(x.get(0, 0).re * w ** 11).toBeCloseTo(1 / (12 * Math.sin(Math.PI / 12)), 12); // ∫ |H|² dω / 2π
});

test("a pair's eigenvalue with a tiny α and β stays finite, and each vector fits its value", () => {
  const a = Matrix.from([
    [0, 1e-10, 0, 0, 1e-11],
    [0, 1e-10, 0.1, 0, 1e-5],
    [0, 0, 1, 0, 0],
    [0, 1, 1e-10, 1, 1e-9],
    [0, 0, 0, 1e-18, 1],
  ]);
  const b = Matrix.from([
    [0, 1e-18, 1, 0, 1e-8],
    [0, 1e-5, 1, 0, 1],
    [0, 0, 0, 0, 0],
    [1, 0, 0, 1e-5, 1e-14],
    [1, 1, 1, 0, 1],
  ]);
  const { values, vectors } = eig(a, b);
  expect(eigenvalues(a, b)).toEqual(values);
  const [negative, zero, small, large, infinite] = values.map(({ re }) => re).sort((x, y) => x - y);
  expect([zero, infinite]).toEqual([0, Infinity]);
  for (const ratio of [negative / -1000.009, small / 1e-5, large / 1e5]) expect(ratio).toBeCloseTo(1, 1);
  for (const [j, { re }] of values.entries()) {
    const pencil = re === Infinity ? b : a.minus(b.times(values[j])).times(1 / (1 + Math.abs(re)));
    expect(norm(pencil.times(column(vectors, j)))).toBeLessThan(1e-14);
  }
});

test.each([
  [1e200, 1e-200],
  [1e100, 1e-250],
  [1e290, 1e-290],
])("%d does not wipe out a block of size %d", (large, small) => {
  const coupled = [
    [large, 0, 0],
    [0, 2 * small, small],
    [0, small, 2 * small],
  ];
  for (const a of [Matrix.diagonal([large, small]), Matrix.diagonal([small, large]), coupled]) {
    const least = [
      singularValues(a).at(-1),
      svd(a).values.at(-1),
      hermitianEigenvalues(a)[0],
      eigh(a).values[0],
    ];
    for (const value of least) expect(value / small).toBeCloseTo(1, 14);
  }
});
