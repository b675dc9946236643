import { divide } from "../blas/entrywise.ts";
import { addLowerProduct, subtractProduct } from "../blas/product.ts";
import type { View } from "../core/view.ts";
import { solveLowerInPlace, splitPoint } from "../triangular/apply.ts";

export const CHOLESKY_LEAF = 16;

/** Divides a column by the square root of its first entry, the pivot, unless that is not positive. Says which. */
export function takeRoot(column: View): boolean {
  const pivot = column.re(0);
  column.setParts(0, 0, pivot > 0 ? Math.sqrt(pivot) : pivot, 0);
  if (pivot > 0) divide(column.from(1), column.re(0));
  return pivot > 0;
}

function factorColumns(a: View): number {
  for (let j = 0; j < a.rows; j++) {
    const column = a.column(j, j);
    subtractProduct(column, a.block(j, 0, a.rows - j, j), a.row(j, 0, j).adjoint());
    if (!takeRoot(column)) return j;
  }
  return -1;
}

/**
 * Overwrites the lower triangle of a Hermitian A with L, where A = L·Lᴴ, by recursion (Gustavson 1997).
 * Returns −1, or the index of the first pivot that is not positive. For A = Uᴴ·U, pass the adjoint view.
 */
export function choleskyInPlace(a: View): number {
  if (a.rows <= CHOLESKY_LEAF) return factorColumns(a);
  const k = splitPoint(a.rows);
  const [a11, , a21, a22] = a.split(k, k);
  const early = choleskyInPlace(a11);
  if (early >= 0) return early;
  solveLowerInPlace(a11, a21.adjoint()); // A21 ← A21·L11⁻ᴴ
  addLowerProduct(a22, a21, a21.adjoint(), -1); // A22 ← A22 − A21·A21ᴴ
  const late = choleskyInPlace(a22);
  return late >= 0 ? k + late : -1;
}
