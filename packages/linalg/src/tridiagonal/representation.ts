// A shifted tridiagonal matrix held as L·D·Lᵀ, and the differential qd transforms, which change its entries and their
// results' by a few units in the last place only (Dhillon and Parlett 2004, "Orthogonal eigenvectors and relative gaps").
import { EPSILON, SAFE_MINIMUM } from "../scalar/machine.ts";

/** D, the off-diagonal entries ld = lᵢ·dᵢ, which no shift changes, and lld = lᵢ²·dᵢ. */
export interface Representation {
  readonly d: Float64Array;
  readonly ld: Float64Array;
  readonly lld: Float64Array;
}

export const representation = (d: Float64Array, ld: Float64Array): Representation => ({
  d,
  ld,
  lld: ld.map((entry, i) => entry * (entry / d[i])),
});

/** entry + carry. A zero becomes what one rounding of the entry would give, so nothing overflows after it. */
const pivotOf = (entry: number, carry: number): number =>
  entry + carry || -(EPSILON * Math.abs(entry) + SAFE_MINIMUM);

/** How many eigenvalues are at most x. */
export function countUpTo({ d, lld }: Representation, x: number): number {
  let count = 0;
  for (let i = 0, carry = -x; ; i++) {
    const pivot = pivotOf(d[i], carry);
    if (pivot < 0) count++;
    if (i === lld.length) return count;
    carry = lld[i] * (carry / pivot) - x;
  }
}

interface Elimination {
  readonly pivots: Float64Array;
  readonly carries: Float64Array;
}

/** The pivots of L·D·Lᵀ − x·I eliminated from the top, and each less its dᵢ: the stationary transform. */
export function fromTop({ d, lld }: Representation, x: number, corner = 0): Elimination {
  const [pivots, carries] = [new Float64Array(d.length), new Float64Array(d.length)];
  for (let i = 0; i < d.length; i++) {
    carries[i] = i === 0 ? corner - x : lld[i - 1] * (carries[i - 1] / pivots[i - 1]) - x;
    pivots[i] = pivotOf(d[i], carries[i]);
  }
  return { pivots, carries };
}

/** The same from the bottom, and each pivot less its lldᵢ₋₁: the progressive transform. */
function fromBottom({ d, lld }: Representation, x: number): Elimination {
  const [pivots, carries] = [new Float64Array(d.length), new Float64Array(d.length)];
  for (let i = lld.length; i >= 0; i--) {
    carries[i] = i === lld.length ? d[i] - x : d[i] * (carries[i + 1] / pivots[i + 1]) - x;
    pivots[i] = pivotOf(i === 0 ? 0 : lld[i - 1], carries[i]);
  }
  return { pivots, carries };
}

/** Every twisted factorization of L·D·Lᵀ − x·I: pivots from the `top` down to a row r, and from the `bottom` up to it. */
export interface Twisted {
  readonly ld: Float64Array;
  readonly top: Float64Array;
  readonly bottom: Float64Array;
  /** The pivot of row r itself, whose reciprocal is entry (r, r) of the inverse. */
  readonly gamma: Float64Array;
}

/** `corner` is added to the first entry: in a submatrix, it is the lld of the row above. */
export function twist(factors: Representation, x: number, corner = 0): Twisted {
  const [top, bottom] = [fromTop(factors, x, corner), fromBottom(factors, x)];
  const gamma = top.carries.map((carry, i) => carry + x + bottom.carries[i]);
  return { ld: factors.ld, top: top.pivots, bottom: bottom.pivots, gamma };
}

/** The row whose |γ| is least, where the nearest eigenvector is large. */
export function bestTwist({ gamma }: Twisted): number {
  let best = 0;
  for (let i = 1; i < gamma.length; i++) if (Math.abs(gamma[i]) < Math.abs(gamma[best])) best = i;
  return best;
}

/**
 * Solves (L·D·Lᵀ − x·I)·z = γᵣ·eᵣ with zᵣ = 1, by products alone, into a zero `z`. Each tail is cut off where that adds
 * less than `negligible` to the residual.
 */
export function twistedVector(
  z: Float64Array,
  { ld, top, bottom }: Twisted,
  r: number,
  negligible: number,
): void {
  z[r] = 1;
  for (const step of [-1, 1]) {
    const pivots = step < 0 ? top : bottom;
    for (let i = r + step; i >= 0 && i < z.length; i += step) {
      const coupling = ld[step < 0 ? i : i - 1];
      const entry = -(coupling / pivots[i]) * z[i - step];
      if ((Math.abs(entry) + Math.abs(z[i - step])) * Math.abs(coupling) < negligible) break;
      z[i] = entry;
    }
  }
}
