// Bisection on the inertia of T − x·I (Barth, Martin and Wilkinson 1967; Demmel, Dhillon and Ren 1995).
import { EPSILON, SAFE_MINIMUM } from "../scalar/machine.ts";
import { largestEntry, type Tridiagonal } from "./tridiagonal.ts";

/** How many eigenvalues are at most x. */
export type Count = (x: number) => number;

export type Interval = readonly [low: number, high: number];

/** A pivot smaller than this counts as negative. For T scaled to near 1, e² over it is finite. */
const LEAST_PIVOT = 16 * SAFE_MINIMUM;

export function countUpTo({ d, e }: Tridiagonal, x: number): number {
  let count = 0;
  let pivot = d[0] - x;
  for (let i = 0; ; i++) {
    if (pivot < LEAST_PIVOT) {
      count++;
      pivot = Math.min(pivot, -LEAST_PIVOT);
    }
    if (i === e.length) return count;
    pivot = d[i + 1] - x - e[i] * (e[i] / pivot);
  }
}

/** An interval that holds the whole spectrum, with room to spare. */
export function spectrumBounds(t: Tridiagonal): Interval {
  const radius = 4 * largestEntry(t) + 2 * LEAST_PIVOT;
  return [-radius, radius];
}

export const middleOf = ([low, high]: Interval): number =>
  Math.max(low, -Number.MAX_VALUE) / 2 + Math.min(high, Number.MAX_VALUE) / 2;

/** Narrows an interval that holds eigenvalue k until it is no wider than `tolerance`, or than rounding. */
export function bisect(count: Count, k: number, [low, high]: Interval, tolerance = 0): Interval {
  for (;;) {
    const middle = middleOf([low, high]);
    const isWide = high - low > tolerance + 2 * EPSILON * Math.abs(middle);
    if (!(isWide && low < middle && middle < high)) return [low, high];
    if (count(middle) > k) high = middle;
    else low = middle;
  }
}

/** Fills `values` with the eigenvalues from number `first` on, to all the relative accuracy that T allows. */
export function bisectValues(t: Tridiagonal, first: number, values: Float64Array): void {
  const count: Count = (x) => countUpTo(t, x);
  const bounds = spectrumBounds(t);
  for (let k = 0; k < values.length; k++)
    values[k] = middleOf(bisect(count, first + k, bounds, 2 * LEAST_PIVOT));
}
