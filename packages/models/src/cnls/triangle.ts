// Real triangular factors of a few columns. A search updates thousands, each too small to repay a trip to the arena.

import { hypot } from "@argand/linalg/views";

/** By columns: entry (i, j) is `[j][i]`. Short plain arrays are made several times as fast as typed ones. */
export type Triangle = number[][];

type Vector = number[] | Float64Array;

export function emptyColumns(count: number, length = count): number[][] {
  const columns: number[][] = [];
  // With −0 the engine stores doubles from the first.
  for (let j = 0; j < count; j++) columns.push(new Array<number>(length).fill(-0));
  return columns;
}

export function dot(a: Vector, b: Vector, length = a.length): number {
  // Two sums, so that one need not wait for the other.
  let even = length & 1 ? a[length - 1] * b[length - 1] : 0;
  let odd = 0;
  for (let i = 1; i < length; i += 2) {
    even += a[i - 1] * b[i - 1];
    odd += a[i] * b[i];
  }
  return even + odd;
}

/** The length of a vector, without overflow or underflow. */
export function norm(a: Vector, length = a.length): number {
  const squares = dot(a, a, length);
  if ((squares > 1e-250 && squares < 1e250) || Number.isNaN(squares)) return Math.sqrt(squares);
  let largest = 0;
  for (let i = 0; i < length; i++) largest = Math.max(largest, Math.abs(a[i]));
  let sum = 0;
  for (let i = 0; i < length && largest > 0; i++) sum += (a[i] / largest) ** 2;
  return largest * Math.sqrt(sum);
}

function divide(a: Vector, divisor: number, length: number): void {
  const scale = 1 / divisor;
  if (Math.abs(scale) > 1e-300 && Math.abs(scale) < 1e300) for (let i = 0; i < length; i++) a[i] *= scale;
  else for (let i = 0; i < length; i++) a[i] /= divisor;
}

/** Updates a factor with `length` more rows, which it destroys, by one reflector for each column. */
export function absorb(factor: Triangle, rows: readonly Vector[], length: number): Triangle {
  for (let j = 0; j < factor.length; j++) {
    const v = rows[j];
    const size = norm(v, length);
    if (size === 0) continue;
    const top = factor[j][j];
    const diagonal = (top < 0 ? 1 : -1) * hypot(top, size);
    const tau = (diagonal - top) / diagonal;
    divide(v, top - diagonal, length);
    factor[j][j] = diagonal;
    for (let c = j + 1; c < factor.length; c++) {
      const column = rows[c];
      const share = tau * (factor[c][j] + dot(v, column, length));
      factor[c][j] -= share;
      for (let i = 0; i < length; i++) column[i] -= share * v[i];
    }
  }
  return factor;
}

/** The R of A = Q·R. */
export const triangleOf = (columns: readonly Vector[]): Triangle =>
  absorb(
    emptyColumns(columns.length),
    columns.map((column) => column.slice()),
    columns[0].length,
  );

/** R⁻¹·b, for the leading `order` rows and columns. */
export function solve(r: Triangle, b: number[], order: number): number[] {
  const x = b.slice(0, order);
  for (let j = order - 1; j >= 0; j--) {
    x[j] /= r[j][j];
    for (let i = 0; i < j; i++) x[i] -= r[j][i] * x[j];
  }
  return x;
}

/** R⁻ᵀ·b */
export function solveTransposed(r: Triangle, b: number[]): number[] {
  const x = b.slice();
  for (let j = 0; j < x.length; j++) x[j] = (x[j] - dot(r[j], x, j)) / r[j][j];
  return x;
}

/** Those of `picks` that are no combination of the ones before, and the triangle of their columns and then `last`. */
export function independent(
  columns: Triangle,
  picks: readonly number[],
  last: number[],
  resolution: number,
): { kept: number[]; r: Triangle } {
  const kept = picks.filter((j) => norm(columns[j]) > 0);
  for (;;) {
    const r = triangleOf([...kept.map((j) => columns[j]), last]);
    const aliased = kept.findIndex((_, c) => !(Math.abs(r[c][c]) > resolution * norm(r[c])));
    if (aliased < 0) return { kept, r };
    kept.splice(aliased, 1);
  }
}
