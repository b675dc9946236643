import { copy, swap } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { subtractProduct, THIN } from "../blas/product.ts";
import { mirror } from "../blas/symmetry.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";
import { type BunchKaufman, blockOf, type Pivot, solveBlockInPlace } from "./pivot.ts";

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

function solveByPivots({ matrix, symmetry, pivots }: BunchKaufman, b: View): void {
  const under = ({ start, end }: Pivot): View => matrix.block(end, start, b.rows - end, end - start);
  const exchange = ({ end, partner }: Pivot): void => {
    if (partner !== end - 1) swap(b.row(end - 1), b.row(partner));
  };
  for (const pivot of pivots) {
    const rows = b.rowRange(pivot.start, pivot.end);
    exchange(pivot);
    subtractProduct(b.rowRange(pivot.end), under(pivot), rows);
    solveBlockInPlace(blockOf(matrix, pivot), symmetry, rows);
  }
  for (const pivot of [...pivots].reverse()) {
    subtractProduct(
      b.rowRange(pivot.start, pivot.end),
      mirror(under(pivot), symmetry),
      b.rowRange(pivot.end),
    );
    exchange(pivot);
  }
}

function solveByTriangles(factors: BunchKaufman, b: View): void {
  const { swaps, l } = gatherFactors(factors);
  swapRows(b, swaps);
  solveLowerInPlace(l, b, "unit");
  solveBlocksInPlace(factors, b);
  solveUpperInPlace(mirror(l, factors.symmetry), b, "unit");
  swapRows(b, swaps, "backward");
}

/** B ← A⁻¹·B. Gathering the factors pays only where B is wide enough for packed products. */
export function solveBunchKaufmanInPlace(factors: BunchKaufman, b: View): void {
  withScratch(() => (b.columns <= THIN ? solveByPivots : solveByTriangles)(factors, b));
}
