// The QR iteration for eigenvalues alone, on the squares of e and of the rotations, so that no step waits for a root
// (Pal, Walker and Kahan, in Parlett, "The Symmetric Eigenvalue Problem").
import { hypot } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";
import type { Tridiagonal } from "./tridiagonal.ts";

export const SWEEPS_PER_VALUE = 30;
/** Squares are used only where no entry is below the first of these, so that what is below the second does not matter. */
const LEAST_SQUARED_ENTRY = 2 ** -100;
const LEAST_SQUARE = 2 ** -700;
/** A matrix with a row below this, beside a largest entry near 1, counts as graded. */
const LEAST_ROW = 0.25;

/** The eigenvalue of the 2 × 2 block that ends at row `last`, with this entry beside its diagonal, that is nearer to its last entry. */
export function wilkinsonShift(d: Float64Array, last: number, beside: number): number {
  const ratio = (d[last - 1] - d[last]) / (2 * beside);
  return d[last] - beside / (ratio + (ratio < 0 ? -1 : 1) * hypot(ratio, 1));
}

/** One shifted step on rows `first` to `last`. `cc` and `ss` are the squares of each rotation's cosine and sine. */
function sweepSquares({ d, e: squares }: Tridiagonal, first: number, last: number): void {
  const shift = wilkinsonShift(d, last, Math.sqrt(squares[last - 1]));
  let gamma = d[first] - shift;
  let head = gamma * gamma;
  let cc = 1;
  let ss = 0;
  for (let k = first; k < last; k++) {
    const length = head + squares[k];
    if (k > first) squares[k - 1] = ss * length;
    const earlierCc = cc;
    const earlierGamma = gamma;
    cc = head / length;
    ss = squares[k] / length;
    gamma = cc * (d[k + 1] - shift) - ss * gamma;
    d[k] = earlierGamma + (d[k + 1] - gamma);
    head = cc > LEAST_SQUARE ? gamma * (length / head) * gamma : earlierCc * squares[k];
  }
  squares[last - 1] = ss * head;
  d[last] = shift + gamma;
}

/** Overwrites d with all the eigenvalues, in no order, and says whether they converged. */
export function iterateOnSquares(t: Tridiagonal): boolean {
  const { d, e } = t;
  for (let i = 0; i < e.length; i++) e[i] *= e[i];
  let sweepsLeft = SWEEPS_PER_VALUE * d.length;
  for (let last = e.length; last > 0; ) {
    let first = last;
    while (first > 0 && e[first - 1] > EPSILON * EPSILON * Math.abs(d[first - 1] * d[first]) + LEAST_SQUARE)
      first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) last--;
    else if (sweepsLeft-- > 0) sweepSquares(t, first, last);
    else return false;
  }
  return true;
}

/** Steps on squares round every diagonal entry to the size of the shift, so no row may be much smaller than the others. */
export function suitsSquares({ d, e }: Tridiagonal): boolean {
  for (let i = 0, above = 0; i < d.length; i++) {
    const below = i < e.length ? Math.abs(e[i]) : 0;
    if (above + Math.abs(d[i]) + below < LEAST_ROW || (i > 0 && above < LEAST_SQUARED_ENTRY)) return false;
    above = below;
  }
  return true;
}
