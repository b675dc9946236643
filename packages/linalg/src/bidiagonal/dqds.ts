// Singular values alone, to high relative accuracy, by the differential quotient-difference algorithm with shifts
// (Fernando and Parlett 1994, "Accurate singular values and differential qd algorithms"). It works on the squares of
// B's entries, and takes no square root until the end.
import { workArray } from "../blas/arrays.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";
import { largestEntry } from "../tridiagonal/tridiagonal.ts";
import type { Bidiagonal } from "./bidiagonal.ts";

/** The relative change in the squared values that dropping one entry may make. */
const TOLERANCE = 4 * EPSILON;
/** About five are usual. */
const STEPS_PER_VALUE = 40;
/** Below this, beside a largest entry near 1, a squared value may have lost digits to underflow. */
const LEAST_SQUARE = 2 ** -800;

/**
 * The rows from `start` up to `end` of the qd array: qᵢ is the square of a diagonal entry and eᵢ of the one beside it.
 * Their eigenvalues lie below the squared singular values by the sum of all shifts so far, `shifted + roundoff`.
 */
interface Block {
  readonly start: number;
  readonly end: number;
  /** Where in each row the block's (q, e) lie, 0 or 2. A step writes to the other place. */
  readonly side: number;
  readonly shifted: number;
  readonly roundoff: number;
  /** A lower bound of the least eigenvalue. */
  readonly bound: number;
}

const ROW = 4;

/** A step of Laguerre's method from zero, given the traces of M = (Bᵀ·B)⁻¹ and M². It converges cubically, from below. */
function laguerreBound(n: number, trace: number, squares: number): number {
  const bound = n / (trace + Math.sqrt((n - 1) * Math.max(0, n * squares - trace * trace)));
  return bound * (1 - 8 * EPSILON) || 0;
}

/**
 * The step B̂ᵀ·B̂ = B·Bᵀ − shift·I, which adds the unreduced parts of B̂ to `blocks`. It fails, and changes nothing, if the
 * shift exceeds an eigenvalue. Each row waits for a division, which leaves time to find splits and bounds on the way.
 */
function step(z: Float64Array, block: Block, shift: number, blocks: Block[]): boolean {
  const { end } = block;
  const side = 2 - block.side;
  const shifted = block.shifted + shift;
  const roundoff =
    block.roundoff + (Math.min(block.shifted, shift) - (shifted - Math.max(block.shifted, shift)));
  const slack = TOLERANCE * shifted;
  // Dropping a pivot that is a rounding error beside the shifts brings its eigenvalue to the bottom at once (Li, Gu and
  // Parlett 2014, "An improved dqds algorithm").
  const negligible = shift === 0 ? EPSILON * shifted : 0;
  const count = blocks.length;
  let start = block.start;
  let pivot = z[ROW * start + block.side] - shift;
  let e = 0; // above the row
  let diagonal = 0; // mᵢᵢ, for M = (B̂·B̂ᵀ)⁻¹
  let above = 0; // Σ mₖᵢ² over k < i
  let trace = 0;
  let squares = 0;
  for (let i = start; i < end; i++) {
    if (!(pivot >= 0)) {
      blocks.length = count;
      return false;
    }
    if (pivot <= negligible) pivot = 0;
    const old = ROW * i + block.side;
    const q = i + 1 < end ? pivot + z[old + 1] : pivot;
    const ratio = i + 1 < end ? z[old + ROW] / q : 0;
    pivot = pivot * ratio - shift;
    // Dropping e changes B̂ by a factor within √(e·m) of I, and moves no eigenvalue by more than e + √(e·q).
    const splits =
      e === 0 || e * diagonal <= TOLERANCE * TOLERANCE || (e <= slack && (e / slack) * q <= slack);
    if (splits && i > start) {
      blocks.push({
        start,
        end: i,
        side,
        shifted,
        roundoff,
        bound: laguerreBound(i - start, trace, squares),
      });
      start = i;
      e = diagonal = above = trace = squares = 0;
    }
    const inverse = 1 / q;
    above = e * inverse * (above + diagonal * diagonal);
    diagonal = inverse + e * inverse * diagonal;
    trace += diagonal;
    squares += diagonal * diagonal + 2 * above;
    z[ROW * i + side] = q;
    z[ROW * i + side + 1] = e = z[old + 1] * ratio;
  }
  blocks.push({ start, end, side, shifted, roundoff, bound: laguerreBound(end - start, trace, squares) });
  return true;
}

/** B's singular values, largest first; or nothing if B is not finite, or their squares span too wide a range. */
export function valuesByDqds(b: Bidiagonal): Float64Array | undefined {
  const { d, e } = b;
  const n = d.length;
  const largest = largestEntry(b);
  if (!Number.isFinite(largest)) return undefined;
  const unit = powerOfTwoNear(largest);
  const values = workArray(n);
  const z = new Float64Array(ROW * n);
  // The small values converge at the bottom, so a graded matrix should have its small end there.
  const reversed = Math.abs(d[0]) < Math.abs(d[n - 1]);
  const square = (x: number): number => (x / unit) * (x / unit);
  for (let i = 0; i < n; i++) {
    z[ROW * i] = square(d[reversed ? n - 1 - i : i]);
    if (i < n - 1) z[ROW * i + 1] = square(e[reversed ? n - 2 - i : i]);
  }
  const blocks: Block[] = n > 0 ? [{ start: 0, end: n, side: 0, shifted: 0, roundoff: 0, bound: 0 }] : [];
  let budget = STEPS_PER_VALUE * n;
  for (let block = blocks.pop(); block; block = blocks.pop()) {
    const { start, end, side, shifted, roundoff, bound } = block;
    if (end - start === 1) {
      const value = z[ROW * start + side] + roundoff + shifted;
      if (!(value >= LEAST_SQUARE && value < Number.POSITIVE_INFINITY)) return undefined;
      values[start] = unit * Math.sqrt(value);
      continue;
    }
    const shift = bound > EPSILON * shifted ? bound : 0;
    // Rounding can put the bound just too high.
    const stepped =
      step(z, block, shift, blocks) ||
      step(z, block, shift * (1 - 2 ** -20), blocks) ||
      step(z, block, 0, blocks);
    if (!stepped || budget-- === 0) return undefined;
  }
  return values.sort().reverse();
}
