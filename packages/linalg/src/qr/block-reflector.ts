// A product of reflectors is H₁·…·Hₖ = I − V·T·Vᴴ with T upper triangular (Schreiber and Van Loan 1989).
import { addScaled, clearBelowDiagonal, fill, scale } from "../blas/entrywise.ts";
import { addLowerProduct, addProduct, product, subtractProduct } from "../blas/product.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { negate } from "../scalar/complex.ts";
import { multiplyUpperInPlace } from "../triangular/apply.ts";

/** V and T with their zeros and ones written out, so that applying them takes three plain products. */
export interface BlockReflector {
  readonly v: View;
  readonly t: View;
}

/** V, as a new matrix, from the tails stored below a panel's diagonal. */
export function reflectorVectors(panel: View): View {
  const v = clone(panel);
  clearBelowDiagonal(v.transpose());
  fill(v.diagonal(), 1);
  return v;
}

/** T, as a new matrix. Only products of different vectors matter, so V may leave out rows of an identity. */
export function triangularFactor(v: View, taus: View): View {
  const t = zeros(taus.rows, taus.rows);
  if (taus.rows > 1) addLowerProduct(t.adjoint().from(1), v.adjoint().from(1), v); // off the diagonal
  for (let j = 0; j < taus.rows; j++) {
    const column = t.column(j, 0, j); // tⱼ = −τⱼ·T·Vᴴ·vⱼ
    multiplyUpperInPlace(t.block(0, 0, j, j), column);
    scale(column, negate(taus.get(j)));
    t.set(j, j, taus.get(j));
  }
  return t;
}

/** Gathers the reflectors whose tails lie below a panel's diagonal. */
export function blockReflector(panel: View, taus: View): BlockReflector {
  const v = reflectorVectors(panel);
  return { v, t: triangularFactor(v, taus) };
}

/** C ← Q·C or Qᴴ·C, where Q = I − V·T·Vᴴ. */
export function reflectBlock(c: View, { v, t }: BlockReflector, operation: "plain" | "adjoint"): void {
  withScratch(() => {
    const w = product(v.adjoint(), c);
    subtractProduct(c, v, product(operation === "plain" ? t : t.adjoint(), w));
  });
}

/** As `reflectBlock`, for the vectors (I, V) and the matrix C = (top, rest). */
export function reflectSplitBlock(
  top: View,
  rest: View,
  { v, t }: BlockReflector,
  operation: "plain" | "adjoint",
): void {
  withScratch(() => {
    const w = clone(top);
    addProduct(w, v.adjoint(), rest);
    const weighted = product(operation === "plain" ? t : t.adjoint(), w);
    addScaled(top, weighted, -1);
    subtractProduct(rest, v, weighted);
  });
}

/** Visits `count` reflectors in blocks of `width`, in the order in which Q = H₁·…·Hₖ, or Qᴴ, applies them. */
export function forEachBlock(
  count: number,
  width: number,
  operation: "plain" | "adjoint",
  visit: (start: number, end: number) => void,
): void {
  const blocks = Math.ceil(count / width);
  for (let step = 0; step < blocks; step++) {
    const start = width * (operation === "adjoint" ? step : blocks - 1 - step);
    withScratch(() => visit(start, Math.min(start + width, count)));
  }
}
