// The one-sided Jacobi SVD: rotate pairs of columns until all are orthogonal (Hestenes 1958), longest first
// (de Rijk 1989). Its accuracy does not depend on how the columns are scaled (Demmel and Veselić 1992).
import { addScaled, copy, divide, swap } from "../blas/entrywise.ts";
import { dot, norm2 } from "../blas/reductions.ts";
import { rotate } from "../blas/rotation.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { qrInPlace } from "../qr/factor.ts";
import { formQInPlace } from "../qr/unitary.ts";
import { abs, type Complex, conjugate, hypot, overReal, timesReal } from "../scalar/complex.ts";
import { EPSILON, SAFE_MINIMUM } from "../scalar/machine.ts";

/** About ten are usual, but a column that is only rounding error may take twenty more to underflow. */
const MOST_SWEEPS = 60;

interface Columns {
  readonly a: View;
  readonly v: View;
  readonly norms: Float64Array;
}

/** How the iteration ended. The cosine between two columns, and a rotation's sine, are the last sweep's largest. */
export interface JacobiOutcome {
  converged: boolean;
  sweeps: number;
  cosine: number;
  sine: number;
}

function normalized(x: View, norm: number): View {
  const unit = clone(x);
  divide(unit, norm);
  return unit;
}

/** xᴴ·y/(‖x‖·‖y‖) for columns p and q. */
function cosineBetween({ a, norms }: Columns, p: number, q: number): Complex {
  const size = norms[p] * norms[q];
  if (size > 1e-280 && size < 1e300) return overReal(dot(a.column(p), a.column(q)), size);
  return withScratch(() => dot(normalized(a.column(p), norms[p]), normalized(a.column(q), norms[q])));
}

/** Makes column q orthogonal to the longer column p, and returns the rotation's sine. */
function rotatePair({ a, v, norms }: Columns, p: number, q: number, cosine: Complex): number {
  const [x, y] = [a.column(p), a.column(q)];
  const [ratio, overlap] = [norms[q] / norms[p], abs(cosine)];
  const gap = ((1 - ratio) * (1 + ratio)) / 2;
  const gain = overlap / (gap + (gap < 0 ? -1 : 1) * hypot(gap, ratio * overlap));
  const tangent = gain * ratio;
  const c = 1 / hypot(1, tangent);
  const s = timesReal(conjugate(cosine), (c * tangent) / overlap);
  // Where the sine could underflow, x does not change and the rotation is a projection.
  if (ratio > 1e-280) rotate(x, y, c, s);
  else withScratch(() => addScaled(y, normalized(x, norms[p]), timesReal(cosine, -norms[q])));
  rotate(v.column(p), v.column(q), c, s);
  const kept = 1 - gain * overlap;
  norms[p] *= Math.sqrt(1 + tangent * ratio * overlap);
  norms[q] = kept > 0.25 ? norms[q] * Math.sqrt(kept) : norm2(y);
  return Math.abs(c * tangent);
}

function bringLongestTo({ a, v, norms }: Columns, p: number): void {
  let longest = p;
  for (let q = p + 1; q < norms.length; q++) if (norms[q] > norms[longest]) longest = q;
  if (longest === p) return;
  swap(a.column(p), a.column(longest));
  swap(v.column(p), v.column(longest));
  [norms[p], norms[longest]] = [norms[longest], norms[p]];
}

function measure({ a, norms }: Columns): void {
  for (let j = 0; j < norms.length; j++) norms[j] = norm2(a.column(j));
}

function sweep(columns: Columns, tolerance: number): { cosine: number; sine: number } {
  const { a, norms } = columns;
  const largest = { cosine: 0, sine: 0 };
  for (let p = 0; p < a.columns; p++) {
    bringLongestTo(columns, p);
    for (let q = p + 1; q < a.columns; q++) {
      if (norms[q] < SAFE_MINIMUM) continue;
      const cosine = cosineBetween(columns, p, q);
      largest.cosine = Math.max(largest.cosine, abs(cosine));
      if (abs(cosine) > tolerance) largest.sine = Math.max(largest.sine, rotatePair(columns, p, q, cosine));
    }
  }
  return largest;
}

/**
 * Overwrites a tall, finite A with A·V = U·Σ, whose columns have cosines within about `tolerance`, and `norms` with
 * Σ, largest first. `v`, which may have no rows, is multiplied by V.
 */
export function orthogonalizeColumns(
  a: View,
  v: View,
  norms: Float64Array,
  tolerance: number,
): JacobiOutcome {
  const columns = { a, v, norms };
  const attainable = Math.max(tolerance, 4 * Math.sqrt(a.rows) * EPSILON); // a cosine's own rounding error
  let outcome = { converged: false, sweeps: 0, cosine: 0, sine: 0 };
  measure(columns);
  while (!outcome.converged && outcome.sweeps < MOST_SWEEPS) {
    const largest = sweep(columns, tolerance);
    outcome = { converged: largest.cosine <= attainable, sweeps: outcome.sweeps + 1, ...largest };
    measure(columns);
  }
  for (let p = 0; p < a.columns; p++) bringLongestTo(columns, p);
  return outcome;
}

/** Turns U·Σ into U. Columns whose norms have underflowed are replaced, so that all are orthonormal. */
export function normalizeColumns(a: View, norms: Float64Array): void {
  const rank = norms.filter((norm) => norm >= SAFE_MINIMUM).length;
  for (let j = 0; j < rank; j++) divide(a.column(j), norms[j]);
  if (rank === a.columns) return;
  withScratch(() => {
    const [basis, taus] = [clone(a), uninitialised(rank)];
    qrInPlace(basis.columnRange(0, rank), taus);
    formQInPlace(basis, taus);
    copy(a.columnRange(rank), basis.columnRange(rank));
  });
}
