import { swap } from "../blas/entrywise.ts";
import { identityOrder } from "../blas/permute.ts";
import type { Span } from "../core/span.ts";
import type { View } from "../core/view.ts";

/** The span left after isolation. Each index i outside it was exchanged with `partners[i]`, from the outside in. */
export interface Isolation extends Span {
  readonly partners: Int32Array;
}

export const noIsolation = (n: number): Isolation => ({ start: 0, end: n, partners: identityOrder(n) });

const links = (a: View, i: number, j: number): number =>
  i !== j && (a.re(i, j) !== 0 || a.im(i, j) !== 0) ? 1 : 0;

/**
 * Moves to the bottom of the span, one by one, each row that has only its diagonal entry there, and returns where each
 * came from. Counts of the rows' other entries keep the whole search to O(n²).
 */
function sinkLoneRows(a: View, { start, end }: Span): number[] {
  const counts = new Int32Array(end).fill(-1, 0, start);
  for (let j = start; j < end; j++) for (let i = start; i < end; i++) counts[i] += links(a, i, j);
  const origins: number[] = [];
  for (let last = end - 1; last > start; last--) {
    const row = counts.lastIndexOf(0, last);
    if (row < 0) break;
    origins.push(row);
    if (row !== last) {
      swap(a.row(row), a.row(last));
      swap(a.column(row), a.column(last));
      counts[row] = counts[last];
    }
    for (let i = start; i < last; i++) counts[i] -= links(a, i, last);
  }
  return origins;
}

/** A ← Pᵀ·A·P, triangular outside as small a span as such exchanges can leave (Parlett and Reinsch 1969). */
export function isolateEigenvalues(a: View): Isolation {
  const n = a.rows;
  const partners = identityOrder(n);
  const rows = sinkLoneRows(a, { start: 0, end: n });
  // Lone columns rise to the top as the lone rows of the matrix flipped about its other diagonal sink.
  const columns = sinkLoneRows(a.transpose().reverse(), { start: rows.length, end: n });
  for (const [k, row] of rows.entries()) partners[n - 1 - k] = row;
  for (const [k, column] of columns.entries()) partners[k] = n - 1 - column;
  return { start: columns.length, end: n - rows.length, partners };
}

/** V ← P·V */
export function undoIsolation(v: View, { start, end, partners }: Isolation): void {
  const exchange = (i: number): void => {
    if (partners[i] !== i) swap(v.row(i), v.row(partners[i]));
  };
  for (let i = start - 1; i >= 0; i--) exchange(i);
  for (let i = end; i < partners.length; i++) exchange(i);
}
