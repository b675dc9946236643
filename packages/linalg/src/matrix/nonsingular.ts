// LU factors of a matrix that is not singular to working precision, in whatever units its rows and columns come.
import { largestOf } from "../blas/arrays.ts";
import { copy, scale, scaleRows } from "../blas/entrywise.ts";
import { makeHeadroom } from "../blas/range.ts";
import { indexOfZero, largestPart } from "../blas/reductions.ts";
import { type Dense, stage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { luInPlace } from "../lu/factor.ts";
import { solveLuInPlace } from "../lu/solve.ts";
import { conjugate, isZero, reciprocal } from "../scalar/complex.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";

/** P·(factor·A) = L·U, where the factor is a power of two. */
export interface Factors {
  readonly lu: View;
  readonly swaps: Int32Array;
  readonly factor: number;
}

/** From this condition on, the rounding of A's entries could change the solution by a quarter. */
const SINGULAR = 0.25 / EPSILON;
/** Below this, a matrix is sound with no closer look. */
const DOUBTFUL = 1e8;
/** Rows that differ in size by less than this factor do not mislead the choice of pivots. */
const UNEVEN = 16;

const sizeAt = (a: View, i: number, j = 0): number => Math.abs(a.re(i, j)) + Math.abs(a.im(i, j));

/** A vector of arbitrary entries, the same at each call, so that A⁻¹ times it takes in any null vector of A. */
function probe(n: number): View {
  const b = uninitialised(n);
  for (let i = 0, state = 1; i < n; i++) {
    const re = Math.imul(state, 0x2c9277b5) + 1;
    state = Math.imul(re ^ (re >>> 15), 0x2c9277b5) + 1;
    b.setParts(i, 0, re / 2 ** 31, state / 2 ** 31);
  }
  return b;
}

/** The order of magnitude of ‖A‖·‖A⁻¹‖, from one solve. */
function roughCondition({ lu, swaps }: Factors): number {
  return withScratch(() => {
    const x = probe(lu.rows);
    solveLuInPlace(lu, swaps, x);
    return largestPart(x) * largestPart(lu);
  });
}

/** Whether some pivot is no larger than the rounding error of the sum aₖₖ − Σ lₖⱼ·uⱼₖ that made it. */
function hasLostPivot(lu: View): boolean {
  for (let k = 0; k < lu.rows; k++) {
    let cancelled = 0;
    for (let j = 0; j < k; j++) cancelled += sizeAt(lu, k, j) * sizeAt(lu, j, k);
    if (sizeAt(lu, k, k) <= 4 * EPSILON * cancelled) return true;
  }
  return false;
}

function rowSizes({ rows, data }: Dense): Float64Array {
  const sizes = new Float64Array(rows);
  for (let k = 0; k < data.length; )
    for (let i = 0; i < rows; i++, k += 2)
      sizes[i] = Math.max(sizes[i], Math.abs(data[k]), Math.abs(data[k + 1]));
  return sizes;
}

/**
 * A condition estimate that units do not change. For x = A⁻¹·b and y = A⁻ᴴ·(1/x̄), a change E of A changes Σ log xᵢ by
 * −yᴴ·E·x, so the largest (|y|ᵀ·|A|)ⱼ·|xⱼ| says what relative changes of one column can do. It is NaN if x or y
 * leaves the range.
 */
function relativeCondition(
  { rows: n, data }: Dense,
  sizes: Float64Array,
  { lu, swaps, factor }: Factors,
): number {
  if (indexOfZero(lu.diagonal()) >= 0) return Number.POSITIVE_INFINITY;
  return withScratch(() => {
    const [x, y, top] = [probe(n), uninitialised(n), largestOf(sizes)];
    scaleRows(
      x,
      sizes.map((size) => size / top),
    );
    solveLuInPlace(lu, swaps, x);
    for (let i = 0; i < n; i++) y.set(i, 0, isZero(x.get(i)) ? x.get(i) : reciprocal(conjugate(x.get(i))));
    solveLuInPlace(lu, swaps, y, "adjoint");
    const weights = sizes.map((_, i) => factor * sizeAt(y, i));
    let largest = 0;
    for (let j = 0, k = 0; j < n; j++) {
      let sum = 0;
      for (let i = 0; i < n; i++, k += 2)
        sum += weights[i] * Math.abs(data[k]) + weights[i] * Math.abs(data[k + 1]);
      largest = Math.max(largest, sum * sizeAt(x, j));
    }
    return Number.isFinite(largest) ? largest : Number.NaN;
  });
}

/** Factors A again, with the pivots that it would have if its rows were multiplied by `raises`, all powers of two. */
function refactor(a: Dense, raises: Float64Array, { lu, swaps, factor }: Factors): void {
  for (let j = 0; j < a.columns; j++) {
    const data = a.data.subarray(2 * j * a.rows);
    withScratch(() => copy(lu.column(j), stage({ rows: a.rows, columns: 1, data })));
  }
  scale(lu, factor);
  scaleRows(lu, raises);
  luInPlace(lu, swaps);
  // With the raises in their new order as D, P·A = (D⁻¹·L·D)·(D⁻¹·U).
  for (const [i, distance] of swaps.entries())
    [raises[i], raises[i + distance]] = [raises[i + distance], raises[i]];
  for (let j = 0; j < a.columns; j++)
    scaleRows(
      lu.column(j),
      raises.map((d, i) => (i > j ? raises[j] : 1) / d),
    );
}

/** Overwrites `lu`, a staged copy of A, with its factors, or refuses A as singular. */
export function factorNonsingular(name: string, a: Dense, lu: View): Factors {
  const factors = { lu, swaps: new Int32Array(lu.rows), factor: makeHeadroom(lu) };
  luInPlace(lu, factors.swaps);
  if (roughCondition(factors) < DOUBTFUL) return factors;
  const sizes = rowSizes(a);
  const top = largestOf(sizes);
  if (sizes.some((size) => size < top / UNEVEN))
    refactor(
      a,
      sizes.map((size) => powerOfTwoNear(Math.min(top / size, Number.MAX_VALUE))),
      factors,
    );
  const condition = relativeCondition(a, sizes, factors);
  if (condition < DOUBTFUL || !(condition >= SINGULAR || hasLostPivot(lu))) return factors;
  throw new ArgandError("model", `${name}: A is singular to working precision. lstsq handles such matrices.`);
}
