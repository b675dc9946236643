// B = D⁻¹·Pᵀ·A·P·D has A's eigenvalues exactly, and often a far smaller norm.
import { scale, scaleRows } from "../blas/entrywise.ts";
import { largestPart, norm2 } from "../blas/reductions.ts";
import type { Span } from "../core/span.ts";
import type { View } from "../core/view.ts";
import { DOUBLE, type Machine } from "../scalar/machine.ts";
import { type Isolation, isolateEigenvalues, noIsolation, undoIsolation } from "./isolate.ts";

export interface BalanceSteps {
  readonly permute: boolean;
  readonly scale: boolean;
}

export interface Balancing extends Isolation {
  /** D's diagonal: powers of two, and 1 outside the span. */
  readonly factors: Float64Array;
}

/** A step must shrink the sum of a row's and a column's norms to this share. */
const WORTHWHILE = 0.95;
/** Balancing is optional, so stopping early is harmless. Long graded chains take the most passes. */
const MOST_PASSES = 1000;

/**
 * The power of two by which to multiply column i and divide row i. It evens out their 2-norms with the diagonal
 * counted, which keeps a nearly triangular matrix from a scaling that would spoil its eigenvectors (James, Langou
 * and Lowery 2014, "On matrix balancing and eigenvector computation").
 */
function evenFactor(a: View, i: number, { start, end }: Span, sofar: number, limit: number): number {
  const [column, row] = [norm2(a.column(i, start, end)), norm2(a.row(i, start, end))];
  if (!(column > 0 && row > 0 && column + row < Infinity)) return 1;
  const wanted = Math.ceil((Math.log2(row) - Math.log2(column) - 1) / 2);
  if (wanted === 0) return 1;
  // Neither D, nor the line that grows, nor the line that shrinks may leave the range from 1/limit to limit.
  const [grows, shrinks] = wanted > 0 ? [a.column(i), row] : [a.row(i), column];
  const reach = Math.max(largestPart(grows), 1 / shrinks, wanted > 0 ? sofar : 1 / sofar, 1);
  const steps = Math.min(Math.abs(wanted), Math.floor(Math.log2(limit / reach)));
  const factor = 2 ** (Math.sign(wanted) * steps);
  return steps > 0 && column * factor + row / factor < WORTHWHILE * (column + row) ? factor : 1;
}

function evenOut(a: View, span: Span, factors: Float64Array, limit: number): void {
  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    for (let i = span.start; i < span.end; i++) {
      const factor = evenFactor(a, i, span, factors[i], limit);
      if (factor === 1) continue;
      const diagonal = a.get(i, i);
      scale(a.column(i), factor);
      scale(a.row(i), 1 / factor);
      a.set(i, i, diagonal);
      factors[i] *= factor;
      changed = true;
    }
  }
}

/** Overwrites A with B. B and D stay within the range of `machine`. */
export function balanceInPlace(a: View, steps: BalanceSteps, machine: Machine = DOUBLE): Balancing {
  const isolation = steps.permute ? isolateEigenvalues(a) : noIsolation(a.rows);
  const factors = new Float64Array(a.rows).fill(1);
  if (steps.scale) evenOut(a, isolation, factors, machine.epsilon / machine.safeMinimum);
  return { factors, ...isolation };
}

/** Turns eigenvectors of B into those of A: V ← P·D·V for right ones, and P·D⁻¹·V for left ones. */
export function undoBalancing(v: View, balancing: Balancing, side: "left" | "right"): void {
  scaleRows(v, side === "right" ? balancing.factors : balancing.factors.map((factor) => 1 / factor));
  undoIsolation(v, balancing);
}
