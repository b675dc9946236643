// The reduction of two matrices with the same columns to a pair of triangles that shows their ranks (Bai and Zha
// 1993, "A new preprocessing algorithm for the computation of the generalized singular value decomposition").
import { clearBelowDiagonal, fill, setIdentity } from "../../blas/entrywise.ts";
import { identityOrder, permuteColumns } from "../../blas/permute.ts";
import { withScratch } from "../../core/arena.ts";
import type { View } from "../../core/view.ts";
import { pivotedQrInPlace } from "../../qr/pivoted.ts";
import { abs } from "../../scalar/complex.ts";
import { flip } from "../pencil.ts";
import { applyAdjoint, factor, flipped, withTaus } from "../qr.ts";

/** What changes while U·A·Qᴴ and V·B·Qᴴ stay as they were. Vectors that are not wanted have no rows. */
export interface Quotient {
  readonly a: View;
  readonly b: View;
  readonly u: View;
  readonly v: View;
  readonly q: View;
}

/** The sizes that count as zero in A and in B. */
export interface Tolerances {
  readonly a: number;
  readonly b: number;
}

/** B has rank l, and A and B together have rank k + l. */
export interface Ranks {
  readonly k: number;
  readonly l: number;
}

/**
 * Makes M zero but for a triangle at its top right, whose order is M's rank and is returned. What is done to its rows
 * is done to those of `sameRows`, and likewise for columns.
 */
function compress(m: View, tolerance: number, sameRows: View[], sameColumns: View[]): number {
  return withScratch(() => {
    const [qr, order] = [withTaus(m), identityOrder(m.columns)];
    pivotedQrInPlace(m, qr.taus, order);
    for (const view of sameRows) applyAdjoint(qr, view);
    for (const view of sameColumns) permuteColumns(view, order);
    let rank = 0;
    while (rank < qr.taus.rows && !(abs(m.get(rank, rank)) <= tolerance)) rank++;
    clearBelowDiagonal(m);
    fill(m.from(rank), 0);
    const rq = flipped(withTaus(m.rowRange(0, rank)));
    factor(rq);
    for (const view of sameColumns) applyAdjoint(rq, flip(view));
    clearBelowDiagonal(rq.view);
    return rank;
  });
}

/**
 * Overwrites A with [0 A₁₂ A₁₃; 0 0 A₂₃; 0 0 0] and B with [0 0 B₁₃; 0 0 0], where A₁₂ and B₁₃ are nonsingular
 * triangles of orders k and l, and A₂₃ is a triangle or its first rows. U, V and Q need hold nothing on entry.
 */
export function reduceToTriangles({ a, b, u, v, q }: Quotient, tolerances: Tolerances): Ranks {
  for (const vectors of [u, v, q]) setIdentity(vectors);
  const l = compress(b, tolerances.b, [v.adjoint()], [a, q]);
  const [free, shared] = a.splitColumns(a.columns - l);
  const k = compress(free, tolerances.a, [shared, u.adjoint()], [q.columnRange(0, free.columns)]);
  withScratch(() => {
    const qr = withTaus(shared.from(k));
    factor(qr);
    applyAdjoint(qr, u.columnRange(k).adjoint());
    clearBelowDiagonal(qr.view);
  });
  return { k, l };
}
