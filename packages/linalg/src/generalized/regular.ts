// Telling a singular pencil, for which every λ is an eigenvalue, from a regular one. QZ does not do that reliably:
// its rounding errors make a singular pencil regular, with some eigenvalues that mean nothing.
import { addScaled, fill, scaleRows } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { largestPart } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { reciprocalCondition } from "../linear-system/estimate.ts";
import { luInPlace } from "../lu/factor.ts";
import { solveLuInPlace } from "../lu/solve.ts";
import { complex, ONE, overReal, ZERO } from "../scalar/complex.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";
import type { Pair } from "./pencil.ts";

/** A row is faint if in both matrices it is below this share of the largest entry. */
const FAINT = 2 ** -10;

/** Raises the faint rows by powers of two, which keeps the eigenvalues exactly, and returns the factors. */
export function raiseFaintRows({ a, b }: Pair): Float64Array {
  const [aSize, bSize] = [largestPart(a) || 1, largestPart(b) || 1];
  const factors = new Float64Array(a.rows).map((_, i) => {
    const share = Math.max(largestPart(a.row(i)) / aSize, largestPart(b.row(i)) / bSize);
    return share < FAINT ? 0.5 / powerOfTwoNear(share) : 1;
  });
  scaleRows(a, factors);
  scaleRows(b, factors);
  return factors;
}

/** Overwrites M. */
function isInvertible(m: View): boolean {
  const [norm, swaps] = [matrixNorm(m, "one"), new Int32Array(m.rows)];
  luInPlace(m, swaps);
  return (
    reciprocalCondition(m.rows, norm, (x, operation) => solveLuInPlace(m, swaps, x, operation)) >
    2 * m.rows * EPSILON
  );
}

/** Whether A − λ·B is invertible to working precision at ∞, at 0, or at one of two points with nothing special about them. */
export function isRegular({ a, b }: Pair): boolean {
  const [aUnit, bUnit] = [a, b].map((view) => powerOfTwoNear(largestPart(view)));
  const weights = [
    [ZERO, ONE],
    [ONE, ZERO],
    ...[1, 4].map((angle) => [ONE, complex(Math.cos(angle), Math.sin(angle))]),
  ];
  return withScratch(() => {
    const m = uninitialised(a.rows, a.rows);
    return weights.some(([ofA, ofB]) => {
      fill(m, 0);
      addScaled(m, a, overReal(ofA, aUnit));
      addScaled(m, b, overReal(ofB, bUnit));
      return isInvertible(m);
    });
  });
}
