// Householder reduction to a real tridiagonal T = Qᴴ·A·Q, a panel at a time (Dongarra, Hammarling and Sorensen 1989).
// Q's reflectors lie below the subdiagonal. For the upper triangle, pass reversed views. No view may be conjugated.
import { addScaled, copy, scale } from "../blas/entrywise.ts";
import { product, subtractProduct } from "../blas/product.ts";
import { dot } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { makeReflector } from "../qr/reflector.ts";
import { applyQ, formQInPlace } from "../qr/unitary.ts";
import { times } from "../scalar/complex.ts";
import type { Tridiagonal } from "../tridiagonal/tridiagonal.ts";
import { addHermitianProduct, addSymmetrisedProduct } from "./triangle.ts";

export const REDUCTION_BLOCK = 32;

/**
 * Reduces as many columns as the zero matrix `w` has, and fills it so that the rest of A is due the update
 * A − V·Wᴴ − W·Vᴴ. V is those columns of A: its ones are written on the subdiagonal, whose entries go to `e`.
 * W's rows must run in the same direction as A's.
 */
export function reducePanel(a: View, e: Float64Array, taus: View, w: View): void {
  const n = a.rows;
  for (let j = 0; j < w.columns; j++) {
    const [earlierV, earlierW] = [a.block(j, 0, n - j, j), w.block(j, 0, n - j, j)];
    subtractProduct(a.column(j, j), earlierV, earlierW.row(0).adjoint());
    subtractProduct(a.column(j, j), earlierW, earlierV.row(0).adjoint());
    a.setParts(j, j, a.re(j, j), 0);
    if (j + 1 === n) return;

    const [v, p] = [a.column(j, j + 1), w.column(j, j + 1)];
    const tau = makeReflector(v);
    taus.set(j, 0, tau);
    e[j] = v.re(0);
    v.setParts(0, 0, 1, 0);
    addHermitianProduct(p, a.from(j + 1, j + 1), v);
    withScratch(() => {
      subtractProduct(p, earlierV.from(1), product(earlierW.from(1).adjoint(), v));
      subtractProduct(p, earlierW.from(1), product(earlierV.from(1).adjoint(), v));
    });
    scale(p, tau); // p = τ·A·v, and w = p − ½·τ·(pᴴ·v)·v
    addScaled(p, v, -0.5 * times(tau, dot(p, v)).re);
  }
}

/** Overwrites A with T and Q's reflectors, and gives T. */
export function tridiagonalise(a: View, taus: View): Tridiagonal {
  const n = a.rows;
  const e = new Float64Array(taus.rows);
  for (let j = 0; j < n; j += REDUCTION_BLOCK) {
    withScratch(() => {
      const [rest, width] = [a.from(j, j), Math.min(REDUCTION_BLOCK, n - j)];
      const w = a.down < 0 ? zeros(n - j, width).reverseRows() : zeros(n - j, width);
      reducePanel(rest, e.subarray(j), taus.from(j), w);
      addSymmetrisedProduct(
        rest.from(width, width),
        rest.columnRange(0, width).from(width),
        w.from(width),
        -1,
      );
    });
  }
  for (const [j, entry] of e.entries()) a.setParts(j + 1, j, entry, 0);
  return { d: new Float64Array(n).map((_, j) => a.re(j, j)), e };
}

/** C ← Q·C or Qᴴ·C */
export function applyTridiagonalQ(a: View, taus: View, c: View, operation: "plain" | "adjoint"): void {
  if (a.rows > 1) applyQ(a.from(1), taus, c.from(1), operation);
}

/** Writes Q into a zero `q`. */
export function formTridiagonalQ(q: View, a: View, taus: View): void {
  if (q.isEmpty) return;
  for (let j = 1; j < q.rows - 1; j++) copy(q.column(j, j + 1), a.column(j - 1, j + 1));
  q.setParts(0, 0, 1, 0);
  formQInPlace(q.from(1, 1), taus);
}
