import { divide } from "../blas/entrywise.ts";
import type { Symmetry } from "../blas/symmetry.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";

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
export const isSingular = (block: View): boolean => block.rows === 1 && !(block.size(0) > 0);

/** The row of the first singular block of D, or −1. */
export const firstSingularPivot = ({ matrix, pivots }: BunchKaufman): number =>
  pivots.find((pivot) => isSingular(blockOf(matrix, pivot)))?.start ?? -1;

/** B ← D⁻¹·B, for one block. A 2 × 2 one pivots on its subdiagonal entry, which the pivoting rule makes the larger. */
export function solveBlockInPlace(block: View, symmetry: Symmetry, b: View): void {
  if (block.rows === 1) {
    divide(b, symmetry === "hermitian" ? block.re(0) : block.get(0));
    return;
  }
  if (b.isEmpty) return;
  // biome-ignore format: one operand a line
  furtherKernels().solvePair(
    b.columns, b.address, b.down, b.across,
    block.address, block.down, block.across, block.conjugated !== b.conjugated, symmetry === "hermitian",
  );
}
