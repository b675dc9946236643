import type { View } from "../core/view.ts";
import { powerOfTwoNear } from "../scalar/machine.ts";
import { scale } from "./entrywise.ts";
import { largestPart } from "./reductions.ts";

const SAFE_RANGE = 2 ** 200;

/**
 * Scales a very large or very small A to near 1, by a power of two and so exactly, and returns the factor.
 * Afterwards even fourth powers of its largest entry neither overflow nor underflow.
 */
export function scaleIntoRange(a: View): number {
  const size = powerOfTwoNear(largestPart(a));
  if (size < SAFE_RANGE && size > 1 / SAFE_RANGE) return 1;
  scale(a, 1 / size);
  return 1 / size;
}

/** As `scaleIntoRange`, but lowers a large A only enough for sums not to overflow, so its small entries survive. */
export function makeHeadroom(a: View): number {
  const size = largestPart(a);
  if (size < 1) return scaleIntoRange(a);
  if (size < 2 ** 1000) return 1;
  scale(a, 2 ** -20);
  return 2 ** -20;
}

/** A ← A·(numerator/denominator) for two powers of two whose quotient may itself be out of range. */
export function scaleByRatio(a: View, numerator: number, denominator: number): void {
  if (numerator === denominator) return;
  if (numerator >= 1 === denominator >= 1) {
    scale(a, numerator / denominator);
  } else {
    scale(a, numerator);
    scale(a, 1 / denominator);
  }
}
