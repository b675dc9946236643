import { copy } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { THIN } from "../blas/product.ts";
import { mirror } from "../blas/symmetry.ts";
import { lend, withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { triangular } from "../linear-system/structured.ts";
import { eliminate } from "../lu/band.ts";
import { ZERO } from "../scalar/complex.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";
import { substituteInBand } from "../triangular/solve.ts";
import { type BunchKaufman, blockOf, type Pivot, solveBlockInPlace } from "./pivot.ts";

function swapsOf({ matrix, pivots }: BunchKaufman): Int32Array {
  const swaps = new Int32Array(matrix.rows);
  for (const { end, partner } of pivots) swaps[end - 1] = partner - (end - 1);
  return swaps;
}

/** The factors as P·A·Pᵀ = L·D·L*, with one permutation and one unit triangle, which is new in the arena. */
export function gatherFactors(factors: BunchKaufman): { swaps: Int32Array; l: View } {
  const { matrix, pivots } = factors;
  const n = matrix.rows;
  const [swaps, l] = [swapsOf(factors), zeros(n, n)];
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

/**
 * Runs `job` while the matrix holds L as an LU factorization would, an exchange and then an elimination for each column.
 * So a 2 × 2 block's entry is set aside, and its first column takes the place that it had before the exchange.
 */
function asEliminations(matrix: View, pairs: readonly Pivot[], job: () => void): void {
  const entries = pairs.map(({ start }) => matrix.get(start + 1, start));
  for (const { start, partner } of pairs) {
    matrix.set(start + 1, start, matrix.get(partner, start));
    matrix.set(partner, start, ZERO);
  }
  job();
  pairs.forEach(({ start, partner }, k) => {
    matrix.set(partner, start, matrix.get(start + 1, start));
    matrix.set(start + 1, start, entries[k]);
  });
}

function solveByPivots(factors: BunchKaufman, b: View): void {
  const { matrix, symmetry, pivots } = factors;
  const pairs = pivots.filter(({ start, end }) => end - start === 2);
  const swaps = lend(swapsOf(factors));
  asEliminations(matrix, pairs, () => eliminate(triangular(matrix, "lower", "unit"), swaps, b));
  solveBlocksInPlace(factors, b);
  const upsideDown = triangular(mirror(matrix, symmetry).reverse(), "lower", "unit");
  asEliminations(matrix, pairs, () => substituteInBand(upsideDown, b.reverseRows(), swaps));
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
