import {
  choleskyInPlace,
  clone,
  copy,
  largestPart,
  solveCholeskyInPlace,
  type View,
} from "@argand/linalg/views";

/** The share of the predicted decrease that a step must achieve (Armijo 1966). */
const SUFFICIENT = 1e-4;
const MOST_TRIALS = 60;

/**
 * Solves (H + λI)·x = b, reading H's lower triangle. λ is 0 if H is positive definite, and otherwise grows from
 * `firstShift` times H's size until the sum is. So x always leads downhill.
 */
export function solveShifted(hessian: View, b: View, firstShift: number): { step: View; shifted: boolean } {
  const [l, step] = [clone(hessian), clone(b)];
  let trials = 0;
  for (; choleskyInPlace(l) >= 0 && trials < MOST_TRIALS; trials++) {
    const shift = firstShift * 4 ** trials * (largestPart(hessian) || 1);
    copy(l, hessian);
    for (let j = 0; j < l.rows; j++) l.setParts(j, j, l.re(j, j) + shift, 0);
  }
  solveCholeskyInPlace(l, step);
  return { step, shifted: trials > 0 };
}

/** The first of 1, ½, ¼, … at which the loss changes by enough, given its slope at 0; or 0 if there is none. */
export function backtrack(change: (length: number) => number, slope: number): number {
  for (let trial = 0, length = 1; trial < MOST_TRIALS; trial++, length /= 2) {
    if (change(length) <= SUFFICIENT * length * slope) return length;
  }
  return 0;
}
