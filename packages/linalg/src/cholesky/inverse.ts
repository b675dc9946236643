import { addLowerProduct } from "../blas/product.ts";
import { cleanDiagonal } from "../blas/symmetry.ts";
import type { View } from "../core/view.ts";
import { absSquared } from "../scalar/complex.ts";
import { multiplyUpperInPlace, splitPoint } from "../triangular/apply.ts";
import { invertLowerInPlace } from "../triangular/inverse.ts";

/** Overwrites a lower triangle L with the lower triangle of Lᴴ·L. */
export function gramInPlace(l: View): void {
  if (l.rows <= 1) {
    if (l.rows === 1) l.setParts(0, 0, absSquared(l.get(0)), 0);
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
