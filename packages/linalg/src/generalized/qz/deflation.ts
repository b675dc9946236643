// The ways, besides a negligible subdiagonal entry, in which eigenvalues split off a Hessenberg-triangular pencil.
import { copy, scale } from "../../blas/entrywise.ts";
import type { Span } from "../../core/span.ts";
import { abs1, ZERO } from "../../scalar/complex.ts";
import { EPSILON } from "../../scalar/machine.ts";
import { TINY } from "../../schur/deflation.ts";
import {
  type Equivalence,
  type Pencil,
  type Ratio,
  ratioAt,
  withinWindow,
  zeroInA,
  zeroInB,
} from "../pencil.ts";
import { reduceToHessenbergTriangular } from "../reduce.ts";
import { moveRatio } from "../reorder.ts";

/**
 * If an entry of B's diagonal in the block is at most `floor`, makes it zero and splits it off at the top, as an
 * infinite eigenvalue. Says whether there was one.
 */
export function deflateInfinite(pencil: Pencil, { start, end }: Span, floor: number): boolean {
  let k = start;
  while (k < end && pencil.b.size(k, k) > floor) k++;
  if (k === end) return false;
  pencil.b.set(k, k, ZERO);
  for (; k > start; k--) {
    zeroInB(pencil, k - 1, k - 1, Math.min(k + 2, end));
    if (k + 1 < end) zeroInA(pencil, k + 1, k - 1);
  }
  if (start + 1 < end) zeroInA(pencil, start + 1, start);
  return true;
}

export interface Deflation {
  /** How many eigenvalues have split off at the bottom of the block. */
  readonly deflated: number;
  /** The window's other eigenvalues. */
  readonly shifts: Ratio[];
}

/** Makes a span triangular, and returns 0, or else the end of the rows that have not converged. */
type Solve = (target: Equivalence, span: Span) => number;

/** Moves up each eigenvalue from `first` on whose entry of the spike matters. Returns the end of those. */
function gatherCoupled(local: Pencil, spikeAt: (i: number) => number, first: number): number {
  let [kept, end] = [first, local.a.rows];
  while (kept < end) {
    const last = end - 1;
    if (spikeAt(last) <= Math.max(TINY, 2 * EPSILON * abs1(local.a.get(last, last)))) end--;
    else moveRatio(local, last, kept++);
  }
  return kept;
}

/** Deflates in a window that has `border` rows and columns, 0 or 1, before it. */
function deflateWindow(local: Equivalence, border: number, solve: Solve): Deflation {
  const { a, q } = local;
  const link = border ? a.get(1, 0) : ZERO;
  if (border) a.set(1, 0, ZERO);
  const converged = solve(local, { start: border, end: a.rows }) || border;
  const coupled = gatherCoupled(local, (i) => abs1(link) * abs1(q.get(border, i)), converged);
  const shifts = Array.from({ length: coupled - converged }, (_, k) => ratioAt(local, converged + k));
  if (border) {
    const spike = a.column(0, 1, coupled);
    copy(spike, q.row(1, 1, coupled).adjoint());
    scale(spike, link);
  }
  reduceToHessenbergTriangular(local, { start: 0, end: coupled });
  return { deflated: a.rows - coupled, shifts };
}

/**
 * Aggressive early deflation (Kågström and Kressner 2006). The Schur form of the block's last `size` rows turns the
 * entry that links them to the rest into a spike, whose negligible entries mark converged eigenvalues.
 */
export function deflateEarly(target: Equivalence, block: Span, size: number, solve: Solve): Deflation {
  const border = block.end - size > block.start ? 1 : 0;
  const window = { start: block.end - size - border, end: block.end };
  return withinWindow(target, block, window, (local) => deflateWindow(local, border, solve));
}
