import { scale } from "../blas/entrywise.ts";
import { addLowerProduct, addProduct } from "../blas/product.ts";
import { cleanDiagonal } from "../blas/symmetry.ts";
import type { View } from "../core/view.ts";
import { conjugate } from "../scalar/complex.ts";
import { multiplyUpperInPlace, splitPoint, TRIANGULAR_LEAF } from "../triangular/apply.ts";
import { invertLowerInPlace } from "../triangular/inverse.ts";

/** Overwrites a lower triangle L with the lower triangle of Lᴴ·L. */
export function gramInPlace(l: View): void {
  if (l.rows <= TRIANGULAR_LEAF) {
    for (let i = 0; i < l.rows; i++) {
      const row = l.row(i, 0, i + 1);
      scale(row, conjugate(l.get(i, i)));
      addProduct(row, l.column(i, i + 1).adjoint(), l.block(i + 1, 0, l.rows - i - 1, i + 1));
    }
    cleanDiagonal(l, "hermitian");
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  gramInPlace(l11);
  addLowerProduct(l11, l21.adjoint(), l21); // L11ᴴ·L11 + L21ᴴ·L21
  cleanDiagonal(l11, "hermitian");
  multiplyUpperInPlace(l22.adjoint(), l21); // L22ᴴ·L21
  gramInPlace(l22);
}

/** Overwrites the factor of A = L·Lᴴ with the lower triangle of A⁻¹ = L⁻ᴴ·L⁻¹. */
export function invertCholeskyInPlace(l: View): void {
  invertLowerInPlace(l);
  gramInPlace(l);
}
