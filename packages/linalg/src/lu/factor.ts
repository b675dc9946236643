import { swapRows } from "../blas/permute.ts";
import { subtractProduct } from "../blas/product.ts";
import { reserve, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";
import { solveLowerInPlace, splitPoint } from "../triangular/apply.ts";

export const LU_LEAF = 8;

/** LU a column at a time, of a dense A or within a band that leaves U room to widen. */
export function eliminateColumns(a: View, swaps: Int32Array, band?: { below: number; above: number }): void {
  withScratch(() => {
    const address = reserve(swaps.byteLength);
    const isTridiagonal = band?.below === 1 && band.above === 1 && a.rows === a.columns && a.rows > 0;
    // biome-ignore format: one operand a line
    if (isTridiagonal) engine.kernels.factorTridiagonalLu(a.rows, a.address, a.down, a.across, address);
    else engine.kernels.factorBandLu(
      a.rows, a.columns, band?.below ?? a.rows, band?.above ?? a.columns,
      a.address, a.down, a.across,
      address, !band,
    );
    swaps.set(engine.integers.subarray(address >>> 2, (address >>> 2) + swaps.length));
  });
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
