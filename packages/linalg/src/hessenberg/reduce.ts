// A = Q·H·Qᴴ with H upper Hessenberg, by panels of reflectors (Quintana-Ortí and van de Geijn 2006, "Improving the
// performance of reduction to Hessenberg form"). Q's reflectors are those of a QR factorization, one row down.
import { clearBelowDiagonal, copy, scale, setIdentity } from "../blas/entrywise.ts";
import { addProduct, product, subtractProduct } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import type { Span } from "../core/span.ts";
import { isCached, type View, zeros } from "../core/view.ts";
import { type BlockReflector, reflectBlock } from "../qr/block-reflector.ts";
import { makeReflector, reduceFirstColumn, reflect } from "../qr/reflector.ts";
import { applyQ, formQInPlace } from "../qr/unitary.ts";
import { conjugate, ONE } from "../scalar/complex.ts";

export const HESSENBERG_PANEL = 32;

/** Q = I − V·T·Vᴴ, and Y = A·V·T, so that A·Q = A − Y·Vᴴ. */
export interface Panel extends BlockReflector {
  readonly y: View;
}

/** Brings column j up to date with the reflectors before it, reduces it, and extends V, T and Y by a column. */
function reduceColumn(a: View, j: number, { v, t, y }: Panel): void {
  const [column, earlier] = [a.column(j), { v: v.columnRange(0, j), t: t.block(0, 0, j, j) }];
  if (j > 0) subtractProduct(column, y.columnRange(0, j), earlier.v.row(j - 1).adjoint());
  reflectBlock(column, earlier, "adjoint");
  const tau = makeReflector(column.from(j));
  v.set(j, j, ONE);
  copy(v.column(j, j + 1), column.from(j + 1));
  const overlap = product(earlier.v.from(j).adjoint(), v.column(j, j));
  addProduct(y.column(j), a.columnRange(j + 1), v.column(j, j)); // yⱼ = τ·(A·vⱼ − Y·Vᴴ·vⱼ)
  subtractProduct(y.column(j), y.columnRange(0, j), overlap);
  subtractProduct(t.column(j, 0, j), earlier.t, overlap); // tⱼ = τ·(−T·Vᴴ·vⱼ, 1)
  t.set(j, j, ONE);
  scale(y.column(j), tau);
  scale(t.column(j), tau);
}

/**
 * Reduces one column of the n × (n − k + 1) matrix `a` for each τ, the first below row k. The reflectors act on the
 * rows from k and the columns from 1, but the first k rows and the later columns are left for the caller to update.
 */
export function reducePanel(a: View, k: number, taus: View): Panel {
  const width = taus.rows;
  const [top, bottom] = a.splitRows(k);
  const [v, t, y] = [zeros(bottom.rows, width), zeros(width, width), zeros(a.rows, width)];
  for (let j = 0; j < width; j++) withScratch(() => reduceColumn(bottom, j, { v, t, y: y.from(k) }));
  addProduct(y.rowRange(0, k), product(top.columnRange(1), v), t);
  copy(taus, t.diagonal());
  return { v, t, y };
}

function reduceByColumns(a: View, { start, end }: Span, taus: View): void {
  for (let j = start; j < end - 1; j++) {
    const tau = reduceFirstColumn(a.block(j + 1, j, end - j - 1, a.columns - j)); // A ← Hᴴ·A
    reflect(a.block(0, j + 1, end, end - j - 1).adjoint(), a.column(j, j + 2, end), conjugate(tau)); // A ← A·H
    taus.set(j, 0, tau);
  }
}

/** Overwrites `a`, which is triangular outside the span, with H and the reflectors. Column j's τ is `taus[j]`. */
export function hessenbergInPlace(a: View, { start, end }: Span, taus: View): void {
  if (isCached(a)) {
    reduceByColumns(a, { start, end }, taus);
    return;
  }
  for (let j = start; j < end - 1; j += HESSENBERG_PANEL) {
    withScratch(() => {
      const [k, next] = [j + 1, Math.min(j + HESSENBERG_PANEL, end - 1)];
      const panel = reducePanel(a.block(0, j, end, end - j), k, taus.rowRange(j, next));
      const { v, y } = panel;
      subtractProduct(a.block(0, k, k, end - k), y.rowRange(0, k), v.adjoint());
      subtractProduct(a.block(k, next, end - k, end - next), y.from(k), v.from(next - k).adjoint());
      reflectBlock(a.rowRange(k, end).columnRange(next), panel, "adjoint");
    });
  }
}

/** The block on which Q differs from the identity. */
const reflectedSpan = ({ start, end }: Span): Span => ({ start: Math.min(start + 1, end), end });

const reflectorsOf = (reduced: View, { start, end }: Span): View =>
  reduced.block(start, start - 1, end - start, end - start);

/** C ← Q·C or Qᴴ·C, where C holds just the rows from the start of `reflectedSpan`. */
export function applyHessenbergQ(
  reduced: View,
  span: Span,
  taus: View,
  c: View,
  operation: "plain" | "adjoint",
): void {
  const { start, end } = reflectedSpan(span);
  const reflectors = reflectorsOf(reduced, { start, end });
  applyQ(reflectors, taus.rowRange(start - 1, end - 1), c.rowRange(0, end - start), operation);
}

/** Overwrites `q` with Q. */
export function formHessenbergQ(reduced: View, span: Span, taus: View, q: View): void {
  const { start, end } = reflectedSpan(span);
  const block = q.block(start, start, end - start, end - start);
  setIdentity(q);
  copy(block, reflectorsOf(reduced, { start, end }));
  formQInPlace(block, taus.rowRange(start - 1, end - 1));
}

export const clearBelowSubdiagonal = (a: View): void => clearBelowDiagonal(a.from(1));
