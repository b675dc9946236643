// Balancing a pair by permuting and scaling its rows and columns (Ward 1981, "Balancing the generalized eigenvalue problem").

import type { BalanceSteps, Balancing } from "../balance/balance.ts";
import { innerProduct } from "../blas/arrays.ts";
import { scaleRows, swap } from "../blas/entrywise.ts";
import { identityOrder } from "../blas/permute.ts";
import type { Span } from "../core/span.ts";
import type { View } from "../core/view.ts";
import { abs1 } from "../scalar/complex.ts";
import { DOUBLE, type Machine, powerOfTwoNear, SINGLE } from "../scalar/machine.ts";
import type { VectorSide } from "../schur/eigenvectors.ts";
import { flip, type Pair, subpair } from "./pencil.ts";

/** What was done to the rows, and to the columns. Both have the same span. */
export type PairBalancing = Record<VectorSide, Balancing>;

const occupied = ({ a, b }: Pair, i: number, j: number): number =>
  a.re(i, j) !== 0 || a.im(i, j) !== 0 || b.re(i, j) !== 0 || b.im(i, j) !== 0 ? 1 : 0;

/** Moves to the span's bottom corner, one by one, the entry of each row that has at most one. Returns where each was. */
function sinkLoneEntries(pair: Pair, { start, end }: Span): [row: number, column: number][] {
  const counts = new Int32Array(end);
  for (let j = start; j < end; j++) for (let i = start; i < end; i++) counts[i] += occupied(pair, i, j);
  const origins: [number, number][] = [];
  for (let last = end - 1; last > start; last--) {
    let [row, column] = [last, start];
    while (row >= start && counts[row] > 1) row--;
    if (row < start) break;
    while (column < last && !occupied(pair, row, column)) column++;
    origins.push([row, column]);
    for (const view of [pair.a, pair.b]) {
      swap(view.row(row), view.row(last));
      swap(view.column(column), view.column(last));
    }
    counts[row] = counts[last];
    for (let i = start; i < last; i++) counts[i] -= occupied(pair, i, last);
  }
  return origins;
}

/** Makes the pair triangular outside a span, and records the exchanges. */
function isolate(pair: Pair, rowPartners: Int32Array, columnPartners: Int32Array): Span {
  const last = pair.a.rows - 1;
  const sunk = sinkLoneEntries(pair, { start: 0, end: last + 1 });
  const risen = sinkLoneEntries({ a: flip(pair.a), b: flip(pair.b) }, { start: sunk.length, end: last + 1 });
  for (const [k, [row, column]] of sunk.entries())
    [rowPartners[last - k], columnPartners[last - k]] = [row, column];
  for (const [k, [column, row]] of risen.entries())
    [rowPartners[k], columnPartners[k]] = [last - row, last - column];
  return { start: risen.length, end: last + 1 - sunk.length };
}

/** The shortest solution of a consistent semidefinite system, by conjugate gradients (Hestenes and Stiefel 1952). */
function conjugateGradients(apply: (x: Float64Array) => Float64Array, target: Float64Array): Float64Array {
  let [x, residual, direction] = [new Float64Array(target.length), target, target];
  const small = 1e-16 * Math.max(innerProduct(target, target), 1);
  for (let step = 0, size = innerProduct(target, target); step < 2 * x.length && size > small; step++) {
    const image = apply(direction);
    const length = size / innerProduct(direction, image);
    x = x.map((value, i) => value + length * direction[i]);
    residual = residual.map((value, i) => value - length * image[i]);
    const carry = innerProduct(residual, residual) / size;
    direction = direction.map((value, i) => residual[i] + carry * value);
    size *= carry;
  }
  return x;
}

/** The r and then the c that minimise Σ (rᵢ + cⱼ + log₁₀|mᵢⱼ|)² over the nonzero entries of both matrices. */
function evenExponents({ a, b }: Pair): Float64Array {
  const n = a.rows;
  const [counts, target] = [new Uint8Array(n * n), new Float64Array(2 * n)];
  for (const view of [a, b]) {
    for (let k = 0; k < n * n; k++) {
      const [i, j] = [k % n, Math.floor(k / n)];
      const digits = Math.log10(abs1(view.get(i, j)));
      if (!Number.isFinite(digits)) continue;
      counts[k]++;
      target[i] -= digits;
      target[n + j] -= digits;
    }
  }
  return conjugateGradients((x) => {
    const image = new Float64Array(2 * n);
    for (let j = 0; j < n; j++) {
      for (let i = 0; i < n; i++) {
        const term = counts[i + n * j] * (x[i] + x[n + j]);
        image[i] += term;
        image[n + j] += term;
      }
    }
    return image;
  }, target);
}

/** The nearest power of ten that `machine` has, rounded as it holds it, so that the factor reported is the one applied. */
function powerOfTen(exponent: number, machine: Machine): number {
  const limit = Math.floor(-Math.log10(machine.safeMinimum));
  const power = Number(`1e${Math.min(Math.max(Math.round(exponent), -limit), limit) || 0}`);
  return machine === SINGLE ? Math.fround(power) : power;
}

/** Rounds to the digits of single precision, but not to its range. */
function shorten(m: View): void {
  const short = (x: number): number => Math.fround(x / powerOfTwoNear(x)) * powerOfTwoNear(x);
  for (let j = 0; j < m.columns; j++)
    for (let i = 0; i < m.rows; i++) m.setParts(i, j, short(m.re(i, j)), short(m.im(i, j)));
}

/** Overwrites the pair with Dₗ·Pₗᵀ·(A, B)·Pᵣ·Dᵣ. The factors are powers of ten within the range of `machine`. */
export function balancePair(pair: Pair, steps: BalanceSteps, machine: Machine = DOUBLE): PairBalancing {
  const n = pair.a.rows;
  const unchanged = () => ({ partners: identityOrder(n), factors: new Float64Array(n).fill(1) });
  const [left, right] = [unchanged(), unchanged()];
  const span = steps.permute ? isolate(pair, left.partners, right.partners) : { start: 0, end: n };
  const size = span.end - span.start;
  if (steps.scale && size > 1) {
    const factors = evenExponents(subpair(pair, span)).map((exponent) => powerOfTen(exponent, machine));
    left.factors.set(factors.subarray(0, size), span.start);
    right.factors.set(factors.subarray(size), span.start);
    for (const view of [pair.a, pair.b]) {
      scaleRows(view, left.factors);
      // Powers of ten are inexact, and LAPACK's test of `cggbak` needs the very bits that single arithmetic gives.
      if (machine === SINGLE) shorten(view);
      scaleRows(view.transpose(), right.factors);
    }
  }
  return { left: { ...span, ...left }, right: { ...span, ...right } };
}
