// Rotations of a Hermitian band matrix, which chase what they fill in off its end (Schwarz 1968).
import { copy, scale } from "../blas/entrywise.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import { ENTRY_BYTES, type View, zeros } from "../core/view.ts";
import { rotateColumns, takeTurn } from "../rotation/adjacent.ts";
import { abs, isZero, ONE, phase, times } from "../scalar/complex.ts";
import type { Tridiagonal } from "../tridiagonal/tridiagonal.ts";

/** The lower triangle of A, with `width` subdiagonals and room for a bulge on one more. Q gathers A's transformations. */
export interface Band {
  readonly a: View;
  readonly width: number;
  readonly q: View | undefined;
}

/** Copies a lower band of `width` subdiagonals. */
export function copyBand(to: View, from: View, width: number): void {
  for (let k = 0; k <= Math.min(width, to.rows - 1); k++) copy(to.diagonal(-k), from.diagonal(-k));
}

/** A working copy of a band matrix, in band storage of its own. */
export function workingBand(source: View, subdiagonals: number, q: View | undefined): Band {
  const n = source.rows;
  const width = Math.max(0, Math.min(subdiagonals, n - 1));
  const store = zeros(width + 2, n);
  const a = store.window(0, 0, n, n, ENTRY_BYTES, store.across - ENTRY_BYTES);
  copyBand(a, source, width);
  return { a, width, q };
}

/** Zeroes entry (i, j) by rotating rows and columns i − 1 and i. That may leave bulges in row i and column i − 1. */
function annihilate({ a, width, q }: Band, i: number, j: number): void {
  const start = Math.max(0, i - 1 - width);
  const end = Math.min(a.rows, i + 1 + width);
  const c = furtherKernels().annihilateHermitian(i, j, start, end, a.address, a.down, a.across);
  const turn = takeTurn(a, i, j, c);
  if (q && !isZero(turn.s)) rotateColumns(q, i - 1, turn);
}

/** Chases the bulges of `count` columns, from `first` on, off the end. They move together, a band's width at a time. */
export function chaseBulges(band: Band, first: number, count = 1): void {
  const end = band.a.rows - band.width - 1;
  for (let start = first; start < end; start += band.width)
    for (let j = start; j < Math.min(start + count, end); j++) annihilate(band, j + band.width + 1, j);
}

/** Zeroes column j from the band's edge up to row `first`. */
export function shortenColumn(band: Band, j: number, first: number): void {
  for (let i = Math.min(j + band.width, band.a.rows - 1); i >= first; i--) {
    annihilate(band, i, j);
    chaseBulges(band, i - 1);
  }
}

/** Overwrites A with a real tridiagonal T = Uᴴ·A·U, and Q with Q·U, and gives T. */
export function tridiagonaliseBand(band: Band): Tridiagonal {
  const { a, q } = band;
  const e = new Float64Array(Math.max(0, a.rows - 1));
  for (let j = 0; j < e.length; j++) shortenColumn(band, j, j + 2);
  // A diagonal matrix of phases makes the subdiagonal real.
  for (let j = 0, turn = ONE; j < e.length; j++) {
    const entry = times(a.get(j + 1, j), turn);
    [e[j], turn] = [abs(entry), phase(entry)];
    a.setParts(j + 1, j, e[j], 0);
    if (q) scale(q.column(j + 1), turn);
  }
  return { d: new Float64Array(a.rows).map((_, j) => a.re(j, j)), e };
}
