import { divide, swap } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { subtractProduct } from "../blas/product.ts";
import { indexOfLargest } from "../blas/reductions.ts";
import type { View } from "../core/view.ts";
import { isZero } from "../scalar/complex.ts";
import { solveLowerInPlace, splitPoint } from "../triangular/apply.ts";

export const LU_LEAF = 8;

function eliminateColumns(a: View, swaps: Int32Array): void {
  for (let j = 0; j < swaps.length; j++) {
    swaps[j] = indexOfLargest(a.column(j, j));
    if (swaps[j] !== 0) swap(a.row(j), a.row(j + swaps[j]));
    const pivot = a.get(j, j);
    if (isZero(pivot)) continue;
    const multipliers = a.column(j, j + 1);
    divide(multipliers, pivot);
    subtractProduct(a.from(j + 1, j + 1), multipliers, a.row(j, j + 1));
  }
}

/**
 * Overwrites `a` with L and U, where P·A = L·U, by recursion on columns (Toledo 1997). A singular A leaves a
 * zero on U's diagonal. Step i exchanges row i with the row `swaps[i]` below it, so the halves need no renumbering.
 */
export function luInPlace(a: View, swaps: Int32Array): void {
  if (swaps.length <= LU_LEAF) {
    eliminateColumns(a, swaps);
    return;
  }
  const k = splitPoint(swaps.length);
  const [left, right] = a.splitColumns(k);
  const [a11, a12, a21, a22] = a.split(k, k);
  const [leftSwaps, rightSwaps] = [swaps.subarray(0, k), swaps.subarray(k)];
  luInPlace(left, leftSwaps);
  swapRows(right, leftSwaps);
  solveLowerInPlace(a11, a12, "unit"); // A12 ← L11⁻¹·A12
  subtractProduct(a22, a21, a12); // A22 ← A22 − A21·A12
  luInPlace(a22, rightSwaps);
  swapRows(a21, rightSwaps);
}
