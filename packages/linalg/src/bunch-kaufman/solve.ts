import { copy } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { mirror } from "../blas/symmetry.ts";
import { type View, zeros } from "../core/view.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";
import { type BunchKaufman, blockOf, solveBlockInPlace } from "./pivot.ts";

/** The factors as P·A·Pᵀ = L·D·L*, with one permutation and one unit triangle, which is new in the arena. */
export function gatherFactors({ matrix, pivots }: BunchKaufman): { swaps: Int32Array; l: View } {
  const n = matrix.rows;
  const [swaps, l] = [new Int32Array(n), zeros(n, n)];
  for (const { end, partner } of pivots) swaps[end - 1] = partner - (end - 1);
  for (const { start, end } of pivots) {
    const multipliers = l.block(end, start, n - end, end - start);
    copy(multipliers, matrix.block(end, start, n - end, end - start));
    swapRows(multipliers, swaps.subarray(end));
  }
  return { swaps, l };
}

/** B ← D⁻¹·B */
export function solveBlocksInPlace({ matrix, symmetry, pivots }: BunchKaufman, b: View): void {
  for (const pivot of pivots)
    solveBlockInPlace(blockOf(matrix, pivot), symmetry, b.rowRange(pivot.start, pivot.end));
}

/** The function B ← A⁻¹·B. It lasts until `withScratch` ends. */
export function bunchKaufmanSolver(factors: BunchKaufman): (b: View) => void {
  const { swaps, l } = gatherFactors(factors);
  return (b) => {
    swapRows(b, swaps);
    solveLowerInPlace(l, b, "unit");
    solveBlocksInPlace(factors, b);
    solveUpperInPlace(mirror(l, factors.symmetry), b, "unit");
    swapRows(b, swaps, "backward");
  };
}
