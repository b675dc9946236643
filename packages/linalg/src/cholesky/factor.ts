import { addLowerProduct } from "../blas/product.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";
import { solveLowerInPlace, splitPoint } from "../triangular/apply.ts";

export const CHOLESKY_LEAF = 16;

/** As `choleskyInPlace`, a column at a time, touching only `bandwidth` diagonals under the main one. */
export const factorByColumns = (a: View, bandwidth: number): number =>
  engine.kernels.factorBandCholesky(a.rows, bandwidth, a.address, a.down, a.across);

/**
 * Overwrites the lower triangle of a Hermitian A with L, where A = L·Lᴴ, by recursion (Gustavson 1997).
 * Returns −1, or the index of the first pivot that is not positive. For A = Uᴴ·U, pass the adjoint view.
 */
export function choleskyInPlace(a: View): number {
  if (a.rows <= CHOLESKY_LEAF) return factorByColumns(a, a.rows);
  const k = splitPoint(a.rows);
  const [a11, , a21, a22] = a.split(k, k);
  const early = choleskyInPlace(a11);
  if (early >= 0) return early;
  solveLowerInPlace(a11, a21.adjoint()); // A21 ← A21·L11⁻ᴴ
  addLowerProduct(a22, a21, a21.adjoint(), -1); // A22 ← A22 − A21·A21ᴴ
  const late = choleskyInPlace(a22);
  return late >= 0 ? k + late : -1;
}
