import { type Operation, operate } from "../blas/operation.ts";
import { swapRows } from "../blas/permute.ts";
import type { View } from "../core/view.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";

/** B ← op(A)⁻¹·B, given the factors of P·A = L·U. */
export function solveLuInPlace(lu: View, swaps: Int32Array, b: View, operation: Operation = "plain"): void {
  if (operation === "plain") {
    swapRows(b, swaps);
    solveLowerInPlace(lu, b, "unit");
    solveUpperInPlace(lu, b);
  } else {
    const flipped = operate(lu, operation); // Aᴴ = Uᴴ·Lᴴ·P
    solveLowerInPlace(flipped, b);
    solveUpperInPlace(flipped, b, "unit");
    swapRows(b, swaps, "backward");
  }
}
