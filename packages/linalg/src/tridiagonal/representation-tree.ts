// Multiple relatively robust representations (Dhillon and Parlett 2004, "Multiple representations to compute orthogonal
// eigenvectors of symmetric tridiagonal matrices"). An eigenvalue with a large relative gap gets its vector from one
// twisted factorization; a cluster gets a new representation shifted close to it, in which its relative gaps are large.
import type { RealView } from "../core/real-view.ts";
import { EPSILON, SAFE_MINIMUM } from "../scalar/machine.ts";
import { bisect, type Count, middleOf } from "./bisection.ts";
import {
  bestTwist,
  countUpTo,
  fromTop,
  type Representation,
  representation,
  twist,
  twistedVector,
} from "./representation.ts";
import { columnOf } from "./tridiagonal.ts";
import { normalise } from "./vectors.ts";

const MOST_LEVELS = 16;

/** Consecutive eigenvalues of a representation, from number `first`, with room for their vectors. */
export interface Cluster {
  readonly first: number;
  readonly values: Float64Array;
  readonly vectors: RealView;
}

/** Eigenvalue k to full relative accuracy, from a guess that is probably within `error` of it. */
function refine(count: Count, k: number, guess: number, error: number): number {
  let [below, above] = [error + SAFE_MINIMUM, error + SAFE_MINIMUM];
  while (below < Infinity && count(guess - below) > k) below *= 4;
  while (above < Infinity && count(guess + above) <= k) above *= 4;
  return middleOf(bisect(count, k, [guess - below, guess + above], SAFE_MINIMUM));
}

/** Roughly the size of each row of the cluster's vectors, from the diagonal of the inverse at a point beside it. */
function envelope(parent: Representation, low: number, high: number, margin: number): Float64Array {
  const distance = high - low + margin;
  const [left, right] = [twist(parent, low - distance).gamma, twist(parent, high + distance).gamma];
  return left.map((gamma, i) => Math.min(1, Math.abs(distance / gamma - distance / right[i])));
}

/**
 * A representation shifted to just outside the cluster. Large pivots spoil it only in rows where the cluster's vectors
 * are not small, so the candidates are judged by their pivots weighted with the envelope.
 */
function shiftTo(parent: Representation, values: Float64Array): { shift: number; child: Representation } {
  const [low, high] = [values[0], values[values.length - 1]];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = 8 * EPSILON * size;
  const weights = envelope(parent, low, high, margin);
  const spacing = (high - low) / values.length + margin;
  let best = { shift: low - margin, pivots: parent.d, growth: Infinity };
  for (const offset of [margin, margin + spacing / 8, spacing, 4 * spacing]) {
    for (const shift of [low - offset, high + offset]) {
      const { pivots } = fromTop(parent, shift);
      const growth = pivots.reduce((sum, pivot, i) => sum + Math.abs(pivot) * weights[i], 0);
      if (growth < best.growth / 2) best = { shift, pivots, growth };
    }
  }
  return { shift: best.shift, child: representation(best.pivots, parent.ld) };
}

/**
 * Refines `values`, which are within about `error` of the representation's eigenvalues, and fills in their vectors.
 * Gives false if a cluster would not come apart.
 */
export function resolveCluster(factors: Representation, cluster: Cluster, error: number, level = 0): boolean {
  const { first, values, vectors } = cluster;
  // Two vectors are orthogonal to about ε over their relative gap.
  const leastGap = Math.max(1e-3, 1 / (factors.d.length + 8));
  const count: Count = (x) => countUpTo(factors, x);
  values.set(values.map((guess, k) => refine(count, first + k, guess, error)));
  const isClose = (k: number): boolean =>
    values[k] - values[k - 1] <= leastGap * Math.max(Math.abs(values[k - 1]), Math.abs(values[k]));
  for (let start = 0, end = 1; start < values.length; start = end++) {
    while (end < values.length && isClose(end)) end++;
    if (end - start === 1) {
      const [twisted, z] = [twist(factors, values[start]), columnOf(vectors, start)];
      twistedVector(z, twisted, bestTwist(twisted), EPSILON * leastGap * Math.abs(values[start]));
      normalise(z);
      continue;
    }
    if (level === MOST_LEVELS) return false;
    const close = values.subarray(start, end);
    const { shift, child } = shiftTo(factors, close);
    const part = {
      first: first + start,
      values: close.map((x) => x - shift),
      vectors: vectors.columnRange(start, end),
    };
    if (!resolveCluster(child, part, 4 * EPSILON * Math.abs(shift), level + 1)) return false;
  }
  return true;
}
