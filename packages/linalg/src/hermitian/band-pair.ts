// Reduces A·x = λ·B·x to a standard problem of the same bandwidth (Crawford 1973). B = Sᴴ·S is factored from both ends
// towards a row in the middle, so that every bulge leaves by the nearer end (LAPACK's split Cholesky factorization).
//
// S is held in a lower band: its rows from the split on as they are, and the upper triangle before them as its adjoint.
// Each algorithm is written for the later rows, and takes the earlier ones on the mirrored views.
import { addScaled, divide, scale } from "../blas/entrywise.ts";
import { addLowerProduct, addProduct } from "../blas/product.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { type Band, chaseBulges, shortenColumn } from "./band.ts";
import { addSymmetrisedProduct } from "./triangle.ts";

/** The lower triangle of the Hermitian matrix with its rows and columns in reverse order. */
const mirror = (a: View): View => a.reverse().adjoint();

/** S's rows in the order that they are made and applied: row i of the plain or `mirrored` view starts at column `start`. */
function* splitRows(n: number, width: number): Generator<{ mirrored: boolean; i: number; start: number }> {
  const split = Math.min(n, Math.floor((n + width) / 2));
  for (let i = n - 1; i >= split; i--) yield { mirrored: false, i, start: Math.max(0, i - width) };
  for (let i = n - 1; i >= n - split; i--) yield { mirrored: true, i, start: Math.max(n - split, i - width) };
}

/** Overwrites B with S. Returns −1, or the index of a pivot that is not positive. */
export function splitCholeskyInPlace(b: View, width: number): number {
  for (const { mirrored, i, start } of splitRows(b.rows, width)) {
    const s = mirrored ? mirror(b) : b;
    const [pivot, row] = [s.re(i, i), s.row(i, start, i)];
    s.setParts(i, i, pivot > 0 ? Math.sqrt(pivot) : pivot, 0);
    if (!(pivot > 0)) return mirrored ? b.rows - 1 - i : i;
    divide(row, s.re(i, i));
    addLowerProduct(s.block(start, start, i - start, i - start), row.adjoint(), row, -1);
  }
  return -1;
}

/** Divides row and column i of A by `pivot`. */
function divideCross({ a, width, q }: Band, i: number, pivot: number): void {
  divide(a.row(i, Math.max(0, i - width), i), pivot);
  divide(a.column(i, i + 1, Math.min(a.rows, i + width + 1)), pivot);
  a.setParts(i, i, a.re(i, i) / pivot / pivot, 0);
  if (q) divide(q.column(i), pivot);
}

/** Subtracts multiples of row and column i from those just before, and restores the band by rotations from i on. */
function subtractCross(band: Band, i: number, multiples: View): void {
  const { a, width, q } = band;
  const count = multiples.columns;
  const [start, left, end] = [i - count, Math.max(0, i - width), Math.min(a.rows, i - count + width + 2)];
  shortenColumn(band, i, end); // so that the columns before it gain one bulge each, and not a triangle of them
  addProduct(a.block(i + 1, start, end - i - 1, count), a.column(i, i + 1, end), multiples, -1);
  addProduct(a.block(start, left, count, start - left), multiples.adjoint(), a.row(i, left, start), -1);
  const [row, half] = [a.row(i, start, i), clone(multiples)];
  scale(half, a.re(i, i) / 2);
  addScaled(row, half, -1);
  addSymmetrisedProduct(a.block(start, start, count, count), row.adjoint(), multiples.adjoint(), -1);
  addScaled(row, half, -1);
  if (q) addProduct(q.columnRange(start, i), q.column(i), multiples, -1);
  chaseBulges(band, start, count);
}

/** A ← Xᴴ·A·X and Q ← Q·X, where X is S⁻¹ times a unitary matrix. S's `width` is at most A's. */
export function standardiseBand(band: Band, s: View, width: number): void {
  const mirroredBand = { a: mirror(band.a), width: band.width, q: band.q?.reverseColumns() };
  for (const { mirrored, i, start } of splitRows(s.rows, width)) {
    const [target, factor] = mirrored ? [mirroredBand, mirror(s)] : [band, s];
    divideCross(target, i, factor.re(i, i));
    if (start < i) withScratch(() => subtractCross(target, i, factor.row(i, start, i)));
  }
}
