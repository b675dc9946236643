// A Hermitian matrix is held as the lower triangle of a view.

import { copy } from "../blas/entrywise.ts";
import { addLowerProduct } from "../blas/product.ts";
import { cleanDiagonal } from "../blas/symmetry.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import { uninitialised, type View } from "../core/view.ts";

/** y ← y + A·x. The vectors have the same stride, and nothing is conjugated. */
export function addHermitianProduct(y: View, a: View, x: View): void {
  furtherKernels().addHermitianProduct(a.rows, y.address, x.address, x.down, a.address, a.down, a.across);
}

/** A ← A − x·yᴴ − y·xᴴ, for vectors as above. */
export function subtractRankTwo(a: View, x: View, y: View): void {
  furtherKernels().subtractRankTwo(a.rows, a.address, a.down, a.across, x.address, y.address, x.down);
}

/** A ← A + α·(X·Yᴴ + Y·Xᴴ) */
export function addSymmetrisedProduct(a: View, x: View, y: View, alpha: number): void {
  addLowerProduct(a, x, y.adjoint(), alpha);
  addLowerProduct(a, y, x.adjoint(), alpha);
}

/** A with both its triangles, as a new matrix. */
export function wholeMatrix(a: View): View {
  const whole = uninitialised(a.rows, a.rows);
  copy(whole, a.adjoint()); // right above the diagonal
  for (let j = 0; j < a.rows; j++) copy(whole.column(j, j), a.column(j, j));
  cleanDiagonal(whole, "hermitian");
  return whole;
}
