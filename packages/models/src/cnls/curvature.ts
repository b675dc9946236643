// A symmetric interval holds only if the standard error would be much the same anywhere within it.

import { clamp, costOf, lineariser, type Point, type Problem } from "./problem.ts";
import type { Descent } from "./search.ts";
import { norm, solve, solveTransposed, triangleOf } from "./triangle.ts";

/** Only an unknown whose standard error is more than this share of it is looked at. */
const VAGUE = 0.2;
/** One standard error either way, the two errors may differ by this factor. A scale then has an error of 43%. */
const MOST_CHANGE = 2.5;
/** The arithmetic that the check may take. */
const BUDGET = 2e8;

/** For the free unknown c, its standard error over σ, and the move of all of them that raises it by that. */
function profile({ r }: Point, free: readonly number[], c: number) {
  const triangle = triangleOf(free.map((j) => r[j]));
  const row = solveTransposed(
    triangle,
    free.map((_, other) => Number(other === c)),
  );
  const error = norm(row);
  return {
    error,
    move: solve(
      triangle,
      row.map((part) => part / error),
      free.length,
    ),
  };
}

/** The unknowns whose intervals are in doubt, if each observation has the error σ. */
export function curvedUnknowns(problem: Problem, bottom: Descent, sigma: number): number[] {
  const { theta, free } = bottom;
  const linearise = lineariser(problem);
  let allowed = BUDGET / costOf(problem) / 3;
  return free.filter((j, c) => {
    if (allowed-- < 0) return false;
    const { error, move } = profile(bottom, free, c);
    if (!(sigma * error > VAGUE * Math.abs(theta[j]))) return false;
    const errors = [sigma, -sigma].map((step) => {
      const moved = theta.slice();
      for (const [k, other] of free.entries())
        moved[other] = clamp(problem, theta[other] + step * move[k], other);
      const point = linearise(moved);
      return point ? profile(point, free, c).error : Number.NaN;
    });
    return !(Math.max(error, ...errors) <= MOST_CHANGE * Math.min(error, ...errors));
  });
}
