// Plain loops to check fits with, sharing nothing with the code under test.

import type { Complex } from "@argand/linalg";
import { abs, conjugate, plus, times, ZERO } from "@argand/linalg/views";
import { expect } from "vitest";

export const sum = (values: readonly Complex[]): Complex => values.reduce(plus, ZERO);

/** |Σ conj(xᵢ)·uᵢ| as a share of Σ|xᵢ·uᵢ|: 0 when u is orthogonal to x. */
export function cosine(x: readonly Complex[], u: readonly Complex[]): number {
  const terms = x.map((value, i) => times(conjugate(value), u[i]));
  return abs(sum(terms)) / terms.reduce((total, term) => total + abs(term), 0);
}

export const transpose = (a: number[][]): number[][] => a[0].map((_, j) => a.map((row) => row[j]));

export const multiply = (...factors: number[][][]): number[][] =>
  factors.reduce((a, b) =>
    a.map((row) => b[0].map((_, j) => row.reduce((total, x, k) => total + x * b[k][j], 0))),
  );

/** I ⊗ block, with `count` blocks of order 2. */
export const blockDiagonal = (count: number, block: number[][]): number[][] =>
  Array.from({ length: 2 * count }, (_, i) =>
    Array.from({ length: 2 * count }, (_, j) => (i >> 1 === j >> 1 ? block[i & 1][j & 1] : 0)),
  );

function leaves(value: unknown): number[] {
  if (typeof value === "number") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(leaves) : [Number.NaN];
}

/** Compares the numbers in two values of any shape, relative to the largest expected one. */
export function expectClose(actual: unknown, expected: unknown, tolerance = 1e-11): void {
  const [found, wanted] = [leaves(actual), leaves(expected)];
  expect(found.length).toBe(wanted.length);
  const error = Math.max(...wanted.map((x, i) => Math.abs(x - found[i])));
  expect(error).toBeLessThanOrEqual(tolerance * Math.max(...wanted.map(Math.abs)));
}
