// Householder reduction to a real tridiagonal T = Qᴴ·A·Q, a panel at a time (Dongarra, Hammarling and Sorensen 1989).
// Q's reflectors lie below the subdiagonal. For the upper triangle, pass reversed views. No view may be conjugated.
import { workArray } from "../blas/arrays.ts";
import { addScaled, copy, fill, scale } from "../blas/entrywise.ts";
import { product, subtractProduct } from "../blas/product.ts";
import { dot } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { isCached, type View, zeros } from "../core/view.ts";
import { makeReflector } from "../qr/reflector.ts";
import { applyQ, formQInPlace } from "../qr/unitary.ts";
import { type Complex, times } from "../scalar/complex.ts";
import type { Tridiagonal } from "../tridiagonal/tridiagonal.ts";
import { addHermitianProduct, addSymmetrisedProduct, subtractRankTwo } from "./triangle.ts";

export const REDUCTION_BLOCK = 32;

/** Turns column j's entries under the diagonal into a reflector's v, with its leading 1, and returns τ. */
function startReflector(v: View, j: number, e: Float64Array, taus: View): Complex {
  const tau = makeReflector(v);
  taus.set(j, 0, tau);
  e[j] = v.re(0);
  v.setParts(0, 0, 1, 0);
  return tau;
}

/** Turns A·v into the w of Hᴴ·A·H = A − v·wᴴ − w·vᴴ: with p = τ·A·v, it is p − ½·τ·(pᴴ·v)·v. */
function completeUpdate(p: View, v: View, tau: Complex): void {
  scale(p, tau);
  addScaled(p, v, -0.5 * times(tau, dot(p, v)).re);
}

/** As `reducePanel`, but for all of A, which is updated after each column. */
function reduceByColumns(a: View, e: Float64Array, taus: View, w: View): void {
  a.setParts(0, 0, a.re(0, 0), 0);
  for (let j = 0; j + 1 < a.rows; j++) {
    const rest = a.from(j + 1, j + 1);
    const v = a.column(j, j + 1);
    const p = w.from(j + 1);
    const tau = startReflector(v, j, e, taus);
    fill(p, 0);
    addHermitianProduct(p, rest, v);
    completeUpdate(p, v, tau);
    subtractRankTwo(rest, v, p);
  }
}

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
    const tau = startReflector(v, j, e, taus);
    addHermitianProduct(p, a.from(j + 1, j + 1), v);
    withScratch(() => {
      subtractProduct(p, earlierV.from(1), product(earlierW.from(1).adjoint(), v));
      subtractProduct(p, earlierW.from(1), product(earlierV.from(1).adjoint(), v));
    });
    completeUpdate(p, v, tau);
  }
}

/** Overwrites A with T and Q's reflectors, and gives T. */
export function tridiagonalise(a: View, taus: View): Tridiagonal {
  const n = a.rows;
  const e = workArray(taus.rows);
  const room = (rows: number, columns: number): View =>
    a.down < 0 ? zeros(rows, columns).reverseRows() : zeros(rows, columns);
  let j = 0;
  for (; !isCached(a.from(j, j)); j += REDUCTION_BLOCK) {
    withScratch(() => {
      const [rest, w] = [a.from(j, j), room(n - j, REDUCTION_BLOCK)];
      reducePanel(rest, e.subarray(j), taus.from(j), w);
      const [, , v, trailing] = rest.split(REDUCTION_BLOCK, REDUCTION_BLOCK);
      addSymmetrisedProduct(trailing, v, w.from(REDUCTION_BLOCK), -1);
    });
  }
  if (j < n) withScratch(() => reduceByColumns(a.from(j, j), e.subarray(j), taus.from(j), room(n - j, 1)));
  const d = workArray(n);
  for (let i = 0; i < n; i++) d[i] = a.re(i, i);
  for (let i = 0; i < e.length; i++) a.setParts(i + 1, i, e[i], 0);
  return { d, e };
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
