// Moving between complex numbers and their parts. A real matrix is a view whose imaginary parts are zero.

import type { Complex } from "@argand/linalg";
import { engine, stage, uninitialised, type View } from "@argand/linalg/views";

/** The (re, im) pairs of a contiguous view, in place. The next allocation in the arena may invalidate them. */
export function pairsOf(view: View): Float64Array {
  const start = view.address >>> 3;
  return engine.doubles.subarray(start, start + 2 * view.rows * view.columns);
}

/** Copies (re, im) pairs into the arena, as a vector. */
export const stageVector = (data: Float64Array): View => stage({ rows: data.length / 2, columns: 1, data });

/** Each row as two real rows, its real part first. */
export function splitRows(a: View): View {
  const real = uninitialised(2 * a.rows, a.columns);
  for (let j = 0; j < a.columns; j++) {
    for (let i = 0; i < a.rows; i++) {
      real.setParts(2 * i, j, a.re(i, j), 0);
      real.setParts(2 * i + 1, j, a.im(i, j), 0);
    }
  }
  return real;
}

/** The inverse of `splitRows`. */
export function joinRows(real: View): View {
  const a = uninitialised(real.rows / 2, real.columns);
  for (let j = 0; j < a.columns; j++) {
    for (let i = 0; i < a.rows; i++) a.setParts(i, j, real.re(2 * i, j), real.re(2 * i + 1, j));
  }
  return a;
}

/** Each column as two real columns, its real part first. */
export const splitColumns = (a: View): View => splitRows(a.transpose()).transpose();

export function toComplexes(pairs: ArrayLike<number>): Complex[] {
  const values = new Array<Complex>(pairs.length / 2);
  for (let i = 0; i < values.length; i++) values[i] = { re: pairs[2 * i], im: pairs[2 * i + 1] };
  return values;
}

/** A view as an array of rows. */
export const tabulate = <Entry>(a: View, entry: (i: number, j: number) => Entry): Entry[][] =>
  Array.from({ length: a.rows }, (_, i) => Array.from({ length: a.columns }, (_, j) => entry(i, j)));

/** The inverse of `toComplexes`. */
export const toPairs = (values: readonly Complex[]): number[] => values.flatMap(({ re, im }) => [re, im]);
