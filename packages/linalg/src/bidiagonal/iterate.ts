// The SVD of a bidiagonal matrix by implicit QR iteration, with every singular value to high relative accuracy
// (Demmel and Kahan 1990, "Accurate singular values of bidiagonal matrices").
import { scale } from "../blas/entrywise.ts";
import { identityOrder, permuteColumns } from "../blas/permute.ts";
import type { View } from "../core/view.ts";
import { RealRotation } from "../rotation/real.ts";
import { hypot } from "../scalar/complex.ts";
import { EPSILON, powerOfTwoNear, SAFE_MINIMUM } from "../scalar/machine.ts";
import { largestEntry } from "../tridiagonal/tridiagonal.ts";
import { type Bidiagonal, scaleBidiagonal } from "./bidiagonal.ts";
import { valuesByDqds } from "./dqds.ts";

/** The relative change in the singular values that dropping one entry of `e` may make. */
const TOLERANCE = 16 * EPSILON;
/** A shift costs the least singular value about κ·ε of its size, so none is used once κ exceeds this times n. */
const CONDITION_PER_ROW = 100;
/** About two are usual. */
const SWEEPS_PER_VALUE = 40;

/** B, and the matrices whose columns are rotated with its rows and with its columns. */
interface Block extends Bidiagonal {
  readonly left: readonly View[];
  readonly right: readonly View[];
}

/** A sweep with no shift, arranged so that it never subtracts. */
function sweepUnshifted({ d, e, left, right }: Block): void {
  const last = e.length;
  const ofColumns = new RealRotation();
  const ofRows = new RealRotation();
  for (let i = 0; i < last; i++) {
    const r = ofColumns.aim(ofColumns.c * d[i], e[i]);
    if (i > 0) e[i - 1] = ofRows.s * r;
    d[i] = ofRows.aim(ofRows.c * r, ofColumns.s * d[i + 1]);
    ofColumns.turnColumns(right, i);
    ofRows.turnColumns(left, i);
  }
  e[last - 1] = ofRows.s * ofColumns.c * d[last];
  d[last] *= ofRows.c * ofColumns.c;
}

/** One QR step on BᵀB − shift²·I, as a bulge chased from the top to the bottom. */
function sweepShifted({ d, e, left, right }: Block, shift: number): void {
  let head = (Math.abs(d[0]) - shift) * (Math.sign(d[0]) + shift / d[0]); // (d² − shift²)/d
  let bulge = e[0];
  const ofColumns = new RealRotation();
  const ofRows = new RealRotation();
  for (let i = 0; i < e.length; i++) {
    const r = ofColumns.aim(head, bulge);
    if (i > 0) e[i - 1] = r;
    const upper = ofColumns.c * e[i] - ofColumns.s * d[i];
    const lower = ofColumns.c * d[i + 1];
    d[i] = ofRows.aim(ofColumns.c * d[i] + ofColumns.s * e[i], ofColumns.s * d[i + 1]);
    d[i + 1] = ofRows.c * lower - ofRows.s * upper;
    head = e[i] = ofRows.c * upper + ofRows.s * lower;
    if (i + 1 < e.length) {
      bulge = ofRows.s * e[i + 1];
      e[i + 1] *= ofRows.c;
    }
    ofColumns.turnColumns(right, i);
    ofRows.turnColumns(left, i);
  }
}

/** The lesser singular value of [f g; 0 h], from σ₁ ± σ₂ = √((|f| ± |h|)² + g²) and σ₁·σ₂ = |f·h|. */
function lesserSingularValue(f: number, g: number, h: number): number {
  const [small, large] = [Math.min(Math.abs(f), Math.abs(h)), Math.max(Math.abs(f), Math.abs(h))];
  return small * (large / ((hypot(large + small, g) + hypot(large - small, g)) / 2));
}

/** Drops a negligible entry of `e` if there is one, and otherwise sweeps, so that the last entry shrinks. Says whether it swept. */
function improve(block: Block, order: number): boolean {
  const { d, e } = block;
  const last = e.length;
  if (Math.abs(e[last - 1]) <= TOLERANCE * Math.abs(d[last])) {
    e[last - 1] = 0;
    return false;
  }
  // The reciprocal 1-norm of each column of B⁻¹ in turn. The least is within √n of the least singular value.
  let reach = Math.abs(d[0]);
  let least = reach;
  for (let i = 0; i < last; i++) {
    if (Math.abs(e[i]) <= TOLERANCE * reach || Math.abs(e[i]) < SAFE_MINIMUM) {
      e[i] = 0;
      return false;
    }
    reach = Math.abs(d[i + 1]) * (reach / (reach + Math.abs(e[i])));
    least = Math.min(least, reach);
  }
  if (least / largestEntry(block) <= 1 / (CONDITION_PER_ROW * order)) sweepUnshifted(block);
  else sweepShifted(block, lesserSingularValue(d[last - 1], e[last - 1], d[last]));
  return true;
}

/** Turns B in place into its transpose with rows and columns reversed, so that a sweep runs the other way. */
function flip({ d, e, left, right }: Block): Block {
  const reversed = (views: readonly View[]): View[] => views.map((view) => view.reverseColumns());
  return { d: d.reverse(), e: e.reverse(), left: reversed(right), right: reversed(left) };
}

function slice({ d, e, left, right }: Block, start: number, end: number): Block {
  const cut = (views: readonly View[]): View[] => views.map((view) => view.columnRange(start, end));
  return { d: d.subarray(start, end), e: e.subarray(start, end - 1), left: cut(left), right: cut(right) };
}

/** Drives `e` to zero, always working on the last block that has not split. */
function diagonalize(whole: Block): void {
  const { d, e } = whole;
  const n = d.length;
  let [previousStart, upward] = [n, false];
  for (let end = n, budget = SWEEPS_PER_VALUE * n * n; end > 1 && budget > 0; ) {
    let start = end - 1;
    while (start > 0 && Math.abs(e[start - 1]) >= SAFE_MINIMUM) start--;
    if (start > 0) e[start - 1] = 0;
    if (start === end - 1) {
      end--;
      continue;
    }
    // A graded block converges fastest when swept from its large end. Its parts keep its direction.
    if (end <= previousStart) upward = Math.abs(d[start]) < Math.abs(d[end - 1]);
    previousStart = start;
    const block = slice(whole, start, end);
    const oriented = upward ? flip(block) : block;
    do budget -= end - start;
    while (improve(oriented, n) && budget > 0);
    if (upward) flip(block);
  }
}

const isEmpty = (view: View): boolean => view.isEmpty;

/** Sorts values into falling order, and returns where each was. */
export function sortFalling(values: Float64Array): Int32Array {
  const order = identityOrder(values.length).sort((i, j) => values[j] - values[i]);
  values.sort().reverse();
  return order;
}

/**
 * Overwrites `d` with the singular values of B = U·Σ·Vᵀ, largest first, and multiplies each of `left` by U and each of
 * `right` by V, from the right. Returns 0, or else how many entries of `e` failed to vanish, and then B is left
 * equivalent to what it was. A B that is not finite fails at once. Values alone are left to dqds, if it can find them.
 */
export function iterateToSvd(b: Bidiagonal, left: readonly View[] = [], right: readonly View[] = []): number {
  const { d, e } = b;
  const largest = largestEntry(b);
  if (!Number.isFinite(largest)) return Math.max(1, e.length);
  const values = left.every(isEmpty) && right.every(isEmpty) && valuesByDqds(b);
  if (values) {
    d.set(values);
    e.fill(0);
    return 0;
  }
  // A large B is lowered only as far as sums need, so that its small entries survive.
  const unit = largest < 1 ? powerOfTwoNear(largest) : largest > 2 ** 980 ? 2 ** 44 : 1;
  scaleBidiagonal(b, 1 / unit);
  diagonalize({ d, e, left, right });
  const unconverged = e.filter((entry) => entry !== 0).length;
  scaleBidiagonal(b, unit);
  if (unconverged > 0) return unconverged;
  for (let i = 0; i < d.length; i++) {
    if (d[i] < 0) for (const view of right) scale(view.column(i), -1);
    d[i] = Math.abs(d[i]);
  }
  const order = sortFalling(d);
  for (const view of [...left, ...right]) permuteColumns(view, order);
  return 0;
}
