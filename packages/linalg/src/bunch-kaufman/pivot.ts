import { addScaled, divide, swap } from "../blas/entrywise.ts";
import { mirror, type Symmetry } from "../blas/symmetry.ts";
import type { View } from "../core/view.ts";
import { abs1, minus, negate, ONE, over, times } from "../scalar/complex.ts";

/** A 1 × 1 or 2 × 2 block of D, in rows `start` up to `end`. Its last row was first exchanged with row `partner`. */
export interface Pivot {
  readonly start: number;
  readonly end: number;
  readonly partner: number;
}

/**
 * The factors of A = L·D·L*, where L = P₁·L₁·P₂·L₂⋯ with an exchange and an elimination for each pivot. The lower
 * triangle of `matrix` holds each block of D and, under it, its multipliers, which later exchanges have not moved.
 */
export interface BunchKaufman {
  readonly matrix: View;
  readonly symmetry: Symmetry;
  readonly pivots: readonly Pivot[];
}

export const blockOf = (matrix: View, { start, end }: Pivot): View =>
  matrix.block(start, start, end - start, end - start);

/** Whether a block is zero or NaN. A 2 × 2 one is only ever chosen when it is far from singular. */
export const isSingular = (block: View): boolean => block.rows === 1 && !(abs1(block.get(0)) > 0);

/** The row of the first singular block of D, or −1. */
export const firstSingularPivot = ({ matrix, pivots }: BunchKaufman): number =>
  pivots.find((pivot) => isSingular(blockOf(matrix, pivot)))?.start ?? -1;

/** B ← D⁻¹·B, for one block. A 2 × 2 one pivots on its subdiagonal entry, which the pivoting rule makes the larger. */
export function solveBlockInPlace(block: View, symmetry: Symmetry, b: View): void {
  if (block.rows === 1) {
    divide(b, symmetry === "hermitian" ? block.re(0) : block.get(0));
    return;
  }
  const [upper, lower] = [mirror(block, symmetry).get(0, 1), block.get(1, 0)];
  const [p, q] = [over(block.get(0, 0), upper), over(block.get(1, 1), lower)];
  const [first, second] = b.splitRows(1);
  divide(first, upper); // p·x₁ + x₂
  divide(second, lower); // x₁ + q·x₂
  addScaled(first, second, negate(p));
  divide(first, minus(ONE, times(p, q))); // x₂
  addScaled(second, first, negate(q)); // x₁
  swap(first, second);
}
