// Kogbetliantz's method on A·B⁻¹, which is never formed (Paige 1986, "Computing the generalized singular value
// decomposition"). It ends when each row of A is parallel to that of B.
import { clearBelowDiagonal, copy, divide, scale } from "../../blas/entrywise.ts";
import { allFinite, dot, norm2 } from "../../blas/reductions.ts";
import { clone } from "../../blas/transfer.ts";
import { withScratch } from "../../core/arena.ts";
import { type View, zeros } from "../../core/view.ts";
import { rotateColumns, type Turn } from "../../rotation/adjacent.ts";
import { conjugate, hypot, phase, ZERO } from "../../scalar/complex.ts";
import { EPSILON } from "../../scalar/machine.ts";
import { direction } from "../complete-lu.ts";
import type { Quotient, Ranks, Tolerances } from "./preprocess.ts";
import { alignTriangles, distanceFromParallel } from "./two-by-two.ts";

/** Fewer than ten are usual. */
const MOST_SWEEPS = 40;

/** Two triangles of one order. A is padded with zero rows, for which U has no columns. */
interface Core extends Quotient {
  /** The rows of the whole A that lie above the triangle. */
  readonly above: View;
}

function turnColumns(m: View, i: number, j: number, turn: Turn): void {
  if (Math.max(i, j) < m.columns) rotateColumns(m, i, turn, m.rows, j);
}

/** Moves the entries (i, j) of both matrices to (j, i), and makes the rows of those 2 × 2 blocks parallel. */
function align({ a, b, u, v, q, above }: Core, i: number, j: number): void {
  const plane = (m: View): View => m.window(i, i, 2, 2, (j - i) * m.down, (j - i) * m.across);
  const turns = alignTriangles(plane(a), plane(b));
  for (const m of [a.adjoint(), u]) turnColumns(m, i, j, turns.u);
  for (const m of [b.adjoint(), v]) turnColumns(m, i, j, turns.v);
  for (const m of [a, b, above, q]) turnColumns(m, i, j, turns.q);
  a.set(i, j, ZERO);
  b.set(i, j, ZERO);
}

/** Two sweeps: the first leaves the triangles lower, and the second upper again. */
function sweepTwice(core: Core): void {
  const n = core.a.rows;
  for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) align(core, i, j);
  for (let i = 0; i < n; i++) for (let j = i + 1; j < n; j++) align(core, j, i);
}

function rowsAreParallel({ a, b }: Core, tolerances: Tolerances): boolean {
  return withScratch(() => {
    const [x, y] = [clone(a.transpose()), clone(b.transpose())];
    divide(x, tolerances.a);
    divide(y, tolerances.b);
    for (let i = 0; i < a.rows; i++)
      if (!(distanceFromParallel(x.column(i, i), y.column(i, i)) <= 1)) return false;
    return true;
  });
}

/** Writes the parallel rows i as α·r and β·r with α² + β² = 1, and leaves r in A. */
function splitRow({ a, b, v }: Core, i: number, tolerances: Tolerances): [alpha: number, beta: number] {
  return withScratch(() => {
    const [aRow, bRow] = [a.transpose().column(i, i), b.transpose().column(i, i)];
    const [aSize, bSize] = [norm2(aRow), norm2(bRow)];
    const size = hypot(aSize, bSize);
    if (size === 0) return [0, 1];
    const [x, y] = [direction(aRow), direction(bRow)];
    const twist = phase(dot(y, x));
    scale(y, twist);
    scale(v.column(i), conjugate(twist));
    copy(aRow, aSize / tolerances.a >= bSize / tolerances.b ? x : y); // the one that stands higher above its noise
    scale(aRow, size);
    return [aSize / size, bSize / size];
  });
}

function coreOf({ a, b, u, v, q }: Quotient, { k, l }: Ranks, rows: number): Core {
  const first = a.columns - l;
  const padded = zeros(l, l);
  copy(padded.rowRange(0, rows), a.block(k, first, rows, l));
  const triangle = b.block(0, first, l, l);
  clearBelowDiagonal(padded);
  clearBelowDiagonal(triangle);
  const vectors = { u: u.columnRange(k, k + rows), v: v.columnRange(0, l), q: q.columnRange(first) };
  return { a: padded, b: triangle, above: a.block(0, first, k, l), ...vectors };
}

/**
 * Takes what `reduceToTriangles` leaves to A = diag(α)·[0 R] and B = diag(β)·[0 R], with B's rows shifted up by k.
 * R is left in A, but for the rows that A lacks, which are in B. `alpha` and `beta` must be zero on entry.
 */
export function iterateToQuotientSvd(
  quotient: Quotient,
  ranks: Ranks,
  asked: Tolerances,
  { alpha, beta }: Record<"alpha" | "beta", Float64Array>,
): { sweeps: number; converged: boolean } {
  const { k, l } = ranks;
  const rows = Math.min(l, quotient.a.rows - k);
  const core = coreOf(quotient, ranks, rows);
  if (!(allFinite(quotient.a) && allFinite(core.b))) return { sweeps: 0, converged: false };
  const attainable = (tolerance: number, m: View): number =>
    Math.max(tolerance, 2 * EPSILON * norm2(m)) || Number.MIN_VALUE;
  const tolerances = { a: attainable(asked.a, core.a), b: attainable(asked.b, core.b) };
  let [sweeps, converged] = [0, false];
  for (; !converged && sweeps < MOST_SWEEPS; sweeps += 2) {
    sweepTwice(core);
    converged = rowsAreParallel(core, tolerances);
  }
  if (converged) {
    alpha.fill(1, 0, k);
    beta.fill(1, k + rows, k + l);
    for (let i = 0; i < rows; i++) [alpha[k + i], beta[k + i]] = splitRow(core, i, tolerances);
  }
  copy(quotient.a.block(k, quotient.a.columns - l, rows, l), core.a.rowRange(0, rows));
  return { sweeps, converged };
}
