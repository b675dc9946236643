import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { type View, zeros } from "../core/view.ts";
import type { Complex } from "../scalar/complex.ts";
import { powerOfTwoNear } from "../scalar/machine.ts";
import { addProduct } from "./product.ts";

/** Σ|factor·aᵢⱼ|² */
export function sumOfSquares(a: View, factor = 1): number {
  const { rows, columns, address, down, across } = a.runsAcross ? a.transpose() : a;
  return engine.kernels.sumOfSquares(rows, columns, address, down, across, factor);
}

/** The largest |re| or |im| of any entry; NaN if there is one; 0 if there are no entries. */
export function largestPart(a: View): number {
  const { rows, columns, address, down, across } = a.runsAcross ? a.transpose() : a;
  return engine.kernels.largestPart(rows, columns, address, down, across);
}

/** Squares are quicker to sum than sizes are to compare, but may overflow. */
export const allFinite = (a: View): boolean =>
  Number.isFinite(sumOfSquares(a)) || Number.isFinite(largestPart(a));

/** The Euclidean (for a matrix, Frobenius) norm. A second, scaled pass runs only if squares left the safe range. */
export function norm2(a: View): number {
  const sum = sumOfSquares(a);
  if (sum > 1e-280 && sum < 1e300) return Math.sqrt(sum);
  const unit = powerOfTwoNear(largestPart(a));
  return unit * Math.sqrt(sumOfSquares(a, 1 / unit));
}

/** The first index at which a vector's |re| + |im| is largest. NaN is never the largest. */
export const indexOfLargest = (x: View): number => engine.kernels.indexOfLargest(x.rows, x.address, x.down);

/** The index of a vector's first exact zero, or −1. */
export const indexOfZero = (x: View): number => engine.kernels.indexOfZero(x.rows, x.address, x.down);

/** xᴴ·y, for vectors. */
export function dot(x: View, y: View): Complex {
  return withScratch(() => {
    const sum = zeros(1);
    addProduct(sum, x.adjoint(), y);
    return sum.get(0);
  });
}
