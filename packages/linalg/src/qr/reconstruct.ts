import { divide } from "../blas/entrywise.ts";
import { subtractProduct } from "../blas/product.ts";
import type { View } from "../core/view.ts";
import { solveLowerInPlace, splitPoint } from "../triangular/apply.ts";

/**
 * Overwrites `a` with L and U, where A − diag(signs) = L·U and each sign moves its pivot away from zero. If A has
 * orthonormal columns, L holds their reflectors (Ballard et al. 2015, "Reconstructing Householder vectors from
 * tall-skinny QR").
 */
export function signedLuInPlace(a: View, signs: View): void {
  if (signs.rows === 0) return;
  if (signs.rows === 1) {
    signs.setParts(0, 0, a.re(0) < 0 ? 1 : -1, 0);
    a.setParts(0, 0, a.re(0) - signs.re(0), a.im(0));
    divide(a.column(0, 1), a.get(0));
    return;
  }
  const k = splitPoint(signs.rows);
  const [a11, a12, a21, a22] = a.split(k, k);
  signedLuInPlace(a.columnRange(0, k), signs.rowRange(0, k));
  solveLowerInPlace(a11, a12, "unit");
  subtractProduct(a22, a21, a12);
  signedLuInPlace(a22, signs.from(k));
}
