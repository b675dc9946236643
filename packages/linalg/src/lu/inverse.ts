import { clearBelowDiagonal } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";
import { invertUpperInPlace } from "../triangular/inverse.ts";

/** Overwrites the factors of P·A = L·U with A⁻¹ = U⁻¹·L⁻¹·P, such that X·A − I is small. */
export function invertLuInPlace(lu: View, swaps: Int32Array): void {
  withScratch(() => {
    const l = clone(lu);
    clearBelowDiagonal(lu);
    invertUpperInPlace(lu);
    solveUpperInPlace(l.transpose(), lu.transpose(), "unit");
    swapRows(lu.transpose(), swaps, "backward");
  });
}
