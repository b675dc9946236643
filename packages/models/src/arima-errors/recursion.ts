// Series as the filter holds them: one number a step for real data, and (re, im) for complex data.

import type { Dense } from "@argand/linalg/views";
import type { Polynomial } from "../arima/polynomials.ts";

/** From (re, im) pairs to `parts` numbers a step. This may be the same array. */
export function pack(pairs: Float64Array, parts: number): Float64Array {
  if (parts === 2) return pairs;
  const values = new Float64Array(pairs.length / 2);
  for (let i = 0; i < values.length; i++) values[i] = pairs[2 * i];
  return values;
}

/** The inverse of `pack`. */
export function unpack(values: Float64Array, parts: number): Float64Array {
  if (parts === 2) return values;
  const pairs = new Float64Array(2 * values.length);
  for (let i = 0; i < values.length; i++) pairs[2 * i] = values[i];
  return pairs;
}

/** a·u + b·v, for the real numbers a and b. */
export function combine(a: number, u: Float64Array, b: number, v: Float64Array): Float64Array {
  const sum = new Float64Array(u.length);
  for (let i = 0; i < u.length; i++) sum[i] = a * u[i] + b * v[i];
  return sum;
}

export const scaled = (factor: number, v: Float64Array): Float64Array => combine(factor, v, 0, v);

/** Pairs times a complex number. */
export function turn(pairs: Float64Array, re: number, im: number): Float64Array {
  const turned = new Float64Array(pairs.length);
  for (let at = 0; at < pairs.length; at += 2) {
    turned[at] = re * pairs[at] - im * pairs[at + 1];
    turned[at + 1] = re * pairs[at + 1] + im * pairs[at];
  }
  return turned;
}

/** A polynomial by its terms that are not zero, since a seasonal one has few. */
export interface Recursion {
  readonly parts: number;
  readonly polynomial: Polynomial;
  readonly lags: readonly number[];
}

export function recursionOf(polynomial: Polynomial, parts: number): Recursion {
  const lags: number[] = [];
  for (let j = 1; 2 * j < polynomial.length; j++)
    if (polynomial[2 * j] !== 0 || polynomial[2 * j + 1] !== 0) lags.push(j);
  return { parts, polynomial, lags };
}

/** Takes Σ aⱼ·v(t − j), over j ≥ 1, from the step t of v that begins at `at`. Values before the start are 0. */
export function extend({ parts, polynomial: a, lags }: Recursion, v: Float64Array, at: number): void {
  for (let k = 0; k < lags.length; k++) {
    const from = at - parts * lags[k];
    if (from < 0) return;
    const re = a[2 * lags[k]];
    if (parts === 1) v[at] -= re * v[from];
    else {
      const im = a[2 * lags[k] + 1];
      v[at] -= re * v[from] - im * v[from + 1];
      v[at + 1] -= re * v[from + 1] + im * v[from];
    }
  }
}

/** The first `length` numbers of v/a(B). Those before `known` are the quotient's already. */
export function quotient(v: ArrayLike<number>, a: Recursion, length: number, known = 0): Float64Array {
  const result = new Float64Array(Math.max(length, v.length));
  result.set(v);
  for (let at = known; at < length; at += a.parts) extend(a, result, at);
  return result.subarray(0, length);
}

/** A matrix, from the pairs of each of its columns. */
export function joinColumns(columns: readonly Float64Array[], rows: number): Dense {
  const data = new Float64Array(2 * rows * columns.length);
  for (const [j, column] of columns.entries()) data.set(column, 2 * rows * j);
  return { rows, columns: columns.length, data };
}
