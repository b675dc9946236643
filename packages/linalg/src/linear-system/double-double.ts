// Vectors in twice the working precision, each number the unevaluated sum of a head and a much smaller tail
// (Dekker 1971, "A floating-point technique for extending the available precision").
import type { View } from "../core/view.ts";
import { endRow, firstRow, type Structured } from "./structured.ts";

/** A complex vector, as (re, im) pairs. */
export interface Doubled {
  readonly head: Float64Array;
  readonly tail: Float64Array;
}

export const doubled = (head: Float64Array): Doubled => ({ head, tail: new Float64Array(head.length) });

/** x's leading 26 bits. A huge x is split at a smaller scale, where the product cannot overflow. */
function upperHalf(x: number): number {
  const unit = Math.abs(x) > 2 ** 990 ? 2 ** 30 : 1;
  const scaled = x / unit;
  const spread = scaled * (2 ** 27 + 1);
  return (spread - (spread - scaled)) * unit;
}

/** a·b − fl(a·b), exactly. */
function productError(a: number, b: number): number {
  const aUpper = upperHalf(a);
  const bUpper = upperHalf(b);
  const aLower = a - aUpper;
  const bLower = b - bUpper;
  return aUpper * bUpper - a * b + aUpper * bLower + aLower * bUpper + aLower * bLower;
}

/** Adds to the k-th head, and puts the exact rounding error in the tail. */
function accumulate({ head, tail }: Doubled, k: number, term: number): void {
  const sum = head[k] + term;
  const taken = sum - head[k];
  tail[k] += head[k] - (sum - taken) + (term - taken);
  head[k] = sum;
}

/** sumₖ ← sumₖ + a·xₗ (Ogita, Rump and Oishi 2005, "Accurate sum and dot product"). */
function accumulateProduct(sum: Doubled, k: number, a: number, x: Doubled, l: number): void {
  accumulate(sum, k, a * x.head[l]);
  sum.tail[k] += productError(a, x.head[l]) + a * x.tail[l];
}

/** x ← x + step, leaving in the head the nearest number of working precision. */
export function addToDoubled(x: Doubled, step: Float64Array): void {
  step.forEach((term, k) => {
    accumulate(x, k, term);
    const tail = x.tail[k];
    x.tail[k] = 0;
    accumulate(x, k, tail);
  });
}

/** r ← b − A·x for a general A, computed in twice the working precision and then rounded. */
export function doubledResidualInto(r: View, a: Structured, x: Doubled, b: Float64Array): void {
  const sum = doubled(b.slice());
  for (let j = 0; j < a.view.columns; j++) {
    for (let i = firstRow(a, j), end = endRow(a, j); i < end; i++) {
      const re = a.view.re(i, j);
      const im = a.view.im(i, j);
      accumulateProduct(sum, 2 * i, -re, x, 2 * j);
      accumulateProduct(sum, 2 * i, im, x, 2 * j + 1);
      accumulateProduct(sum, 2 * i + 1, -re, x, 2 * j + 1);
      accumulateProduct(sum, 2 * i + 1, -im, x, 2 * j);
    }
  }
  const { head, tail } = sum;
  for (let i = 0; i < r.rows; i++)
    r.setParts(i, 0, head[2 * i] + tail[2 * i], head[2 * i + 1] + tail[2 * i + 1]);
}
