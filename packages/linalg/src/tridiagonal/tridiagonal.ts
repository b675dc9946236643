// What the eigensolvers for a real symmetric tridiagonal matrix have in common.
import { dividedBy, largestOf } from "../blas/arrays.ts";
import { engine } from "../core/engine.ts";
import type { RealView } from "../core/real-view.ts";
import { EPSILON } from "../scalar/machine.ts";

/** The diagonal `d`, and the one entry fewer `e` on either side of it. */
export interface Tridiagonal {
  readonly d: Float64Array;
  readonly e: Float64Array;
}

/** Room for consecutive eigenvalues, from number `first` in rising order, and for their vectors, which start as zero. */
export interface Eigenpairs {
  readonly first: number;
  readonly values: Float64Array;
  readonly vectors: RealView | undefined;
}

/** Fills in eigenpairs of a finite T of order 2 or more, scaled to near 1, and says whether it converged. */
export type Method = (t: Tridiagonal, wanted: Eigenpairs) => boolean;

/** Rows and columns from `start` up to `end`, sharing T's storage. */
export function section(t: Tridiagonal, start: number, end: number): Tridiagonal {
  if (end - start === t.d.length) return t;
  return { d: t.d.subarray(start, end), e: t.e.subarray(start, Math.max(start, end - 1)) };
}

/** T/unit, as a new matrix. */
export const inUnits = ({ d, e }: Tridiagonal, unit: number): Tridiagonal => ({
  d: dividedBy(d, unit),
  e: dividedBy(e, unit),
});

/** The largest entry of a tridiagonal or bidiagonal matrix, whose norm is at most three times that. */
export const largestEntry = ({ d, e }: Tridiagonal): number => Math.max(largestOf(d), largestOf(e));

/** Whether eᵢ can be dropped without harm even to the small eigenvalues of a graded matrix. */
export function isNegligible({ d, e }: Tridiagonal, i: number): boolean {
  const size = Math.abs(e[i]);
  const above = Math.abs(d[i]);
  const below = Math.abs(d[i + 1]);
  // The first test spares most entries the roots.
  return size <= EPSILON * (above + below) && size <= EPSILON * Math.sqrt(above) * Math.sqrt(below);
}

/** Column j of a column-major matrix, as an array that lasts until the arena next grows. */
export function columnOf(a: RealView, j: number): Float64Array {
  const start = a.addressOf(0, j) >>> 3;
  return engine.doubles.subarray(start, start + a.rows);
}

/** ‖T·x − λ·x‖₂ */
export function residualNorm({ d, e }: Tridiagonal, value: number, x: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < d.length; i++) {
    const beside = (i > 0 ? e[i - 1] * x[i - 1] : 0) + (i < e.length ? e[i] * x[i + 1] : 0);
    sum += ((d[i] - value) * x[i] + beside) ** 2;
  }
  return Math.sqrt(sum);
}
