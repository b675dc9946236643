// The implicit QR iteration with Wilkinson's shift (Golub and Van Loan, "Matrix Computations", section 8.3).
import { copyReal } from "../blas/real.ts";
import { withScratch } from "../core/arena.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { RealRotation } from "../rotation/real.ts";
import { risingOrder } from "../secular/deflate.ts";
import { iterateOnSquares, SWEEPS_PER_VALUE, suitsSquares, wilkinsonShift } from "./root-free.ts";
import { type Eigenpairs, inUnits, isNegligible, type Method, type Tridiagonal } from "./tridiagonal.ts";

/** A bulge is about the product of two entries, and must not underflow on its way. */
const LEAST_ENTRY = 2 ** -480;

/** Rotates columns k and k + 1. The complex kernel takes their real entries two at a time. */
function rotateColumns(q: RealView, k: number, c: number, s: number): void {
  furtherKernels().rotate(q.rows >> 1, q.addressOf(0, k), 16, q.addressOf(0, k + 1), 16, false, c, s, 0);
  if (q.rows % 2 === 0) return;
  const last = q.rows - 1;
  const x = q.get(last, k);
  const y = q.get(last, k + 1);
  q.set(last, k, c * x + s * y);
  q.set(last, k + 1, c * y - s * x);
}

/** One shifted step on rows `first` to `last`, which chases a bulge from top to bottom. */
function sweep(t: Tridiagonal, first: number, last: number, q: RealView | undefined): void {
  const { d, e } = t;
  let head = d[first] - wilkinsonShift(d, last, e[last - 1]);
  let bulge = e[first];
  const rotation = new RealRotation();
  for (let k = first; k < last; k++) {
    const r = rotation.aim(head, bulge);
    const { c, s } = rotation;
    if (k > first) e[k - 1] = r;
    const moved = s * (d[k + 1] - d[k]) + 2 * c * e[k];
    d[k] += s * moved;
    d[k + 1] -= s * moved;
    head = e[k] = c * moved - e[k];
    if (k + 1 < last) {
      bulge = s * e[k + 1];
      e[k + 1] *= c;
    }
    if (q) rotateColumns(q, k, c, s);
  }
}

function iterate(t: Tridiagonal, q: RealView | undefined): boolean {
  let sweepsLeft = SWEEPS_PER_VALUE * t.d.length;
  for (let last = t.e.length; last > 0; ) {
    let first = last;
    while (first > 0 && !isNegligible(t, first - 1) && Math.abs(t.e[first - 1]) > LEAST_ENTRY) first--;
    if (first > 0) t.e[first - 1] = 0;
    if (first === last) last--;
    else if (sweepsLeft-- > 0) sweep(t, first, last, q);
    else return false;
  }
  return true;
}

/** Overwrites d with all the eigenvalues, in no order, and a zero `q` with their vectors. Says whether it converged. */
export type Diagonaliser = (t: Tridiagonal, q: RealView | undefined) => boolean;

/** A graded matrix keeps its small eigenvalues if the chase starts from the large end, so QL is QR on the reverse. */
export const diagonaliseByQr: Diagonaliser = (t, q) => {
  const { d, e } = t;
  const reversed = Math.abs(d[0]) < Math.abs(d[e.length]);
  for (let j = 0; q && j < d.length; j++) q.set(reversed ? e.length - j : j, j, 1);
  const oriented = reversed ? { d: d.reverse(), e: e.reverse() } : t;
  return !q && suitsSquares(t) ? iterateOnSquares(oriented) : iterate(oriented, q);
};

/** Finds every eigenpair, and keeps those that are wanted. */
export function pickFromAll(diagonalise: Diagonaliser, t: Tridiagonal, wanted: Eigenpairs): boolean {
  const { first, values, vectors } = wanted;
  return withScratch(() => {
    const [work, q] = [inUnits(t, 1), vectors && realZeros(t.d.length, t.d.length)];
    if (!diagonalise(work, q)) return false;
    const order = risingOrder(work.d);
    for (let k = 0; k < values.length; k++) {
      const j = order[first + k];
      values[k] = work.d[j];
      if (vectors && q) copyReal(vectors.column(k), q.column(j));
    }
    return true;
  });
}

export const byQrIteration: Method = (t, wanted) => pickFromAll(diagonaliseByQr, t, wanted);
