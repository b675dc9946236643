// Matrices of which only the lower triangle is stored. Hermitian and symmetric differ by one conjugation.

import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";
import type { Scalar } from "./entrywise.ts";
import { addProduct } from "./product.ts";

export type Symmetry = "hermitian" | "symmetric";

/** Aᴴ or Aᵀ, whichever the symmetry leaves alone. Comments write it A*. */
export const mirror = (a: View, symmetry: Symmetry): View =>
  symmetry === "hermitian" ? a.adjoint() : a.transpose();

/** Drops the imaginary parts of a Hermitian diagonal, which are rounding errors or were never meant to be read. */
export function cleanDiagonal(a: View, symmetry: Symmetry): void {
  if (symmetry === "hermitian") for (let i = 0; i < a.rows; i++) a.setParts(i, i, a.re(i, i), 0);
}

/** Exchanges rows p and q, and columns p and q, for p ≤ q. */
export function swapRowsAndColumns(a: View, symmetry: Symmetry, p: number, q: number): void {
  if (p === q) return;
  furtherKernels().swapRowsAndColumns(a.rows, p, q, a.address, a.down, a.across, symmetry === "hermitian");
}

/** Y ← Y + α·A·X. A Hermitian diagonal must be real. */
export function addMirroredProduct(y: View, a: View, symmetry: Symmetry, x: View, alpha: Scalar): void {
  for (let j = 0; j < a.rows; j++) {
    addProduct(y.rowRange(j), a.column(j, j), x.row(j), alpha);
    addProduct(y.row(j), mirror(a.column(j, j + 1), symmetry), x.rowRange(j + 1), alpha);
  }
}
