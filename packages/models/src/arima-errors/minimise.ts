// BFGS by central differences. The inverse Hessian is held as S·Sᵀ (Brodlie, Gourlay and Greenstadt 1973), and the
// differences are taken along the columns of S, so that each is a small share of a standard error.

import { innerProduct } from "@argand/linalg/views";
import { combine, scaled } from "./recursion.ts";

/** Minus a log-likelihood. It is NaN or infinite where it is not defined. */
export type Objective = (x: Float64Array) => number;

/** The differences, in standard errors. */
const STEP = 0.005;
/** No step moves a coordinate further. */
const LONGEST_STEP = 0.5;
/** If rounding halts the search with less than this to gain, it has converged. */
const SMALL_GAIN = 1e-3;

/** A step along each coordinate, so long that the second derivative along it is near 1. */
export function naturalSteps(f: Objective, x: Float64Array): Float64Array[] {
  const value = f(x);
  return Array.from(x, (_, j) => {
    const step = new Float64Array(x.length).fill(0.1, j, j + 1);
    for (let tries = 0, curvature = 0; tries < 8 && !(curvature > 0.01 && curvature < 100); tries++) {
      const bend = f(combine(1, x, 0.1, step)) + f(combine(1, x, -0.1, step)) - 2 * value;
      curvature = Math.abs(bend) / 0.01;
      step[j] = Math.min(LONGEST_STEP, step[j] / (Number.isFinite(bend) ? Math.sqrt(curvature) : 30));
      if (step[j] === LONGEST_STEP) break;
    }
    return step;
  });
}

/** Σ weightsⱼ·vectorsⱼ, on top of `start`. */
export const along = (start: Float64Array, vectors: readonly Float64Array[], weights: ArrayLike<number>) =>
  vectors.reduce((sum, vector, j) => (weights[j] ? combine(1, sum, weights[j], vector) : sum), start);

/**
 * Descends until less than `gain` is left. `profile(x)` minimises over any further parameters at x, and returns the
 * objective with them held there, which has the same slope at x.
 */
export function minimise(
  profile: (x: Float64Array) => Objective,
  start: Float64Array,
  gain: number,
  mostSteps: number,
): { x: Float64Array; value: number; converged: boolean } {
  let [x, f] = [start, profile(start)];
  let value = f(x);
  let directions = naturalSteps(f, x);
  const slopes = (): Float64Array =>
    Float64Array.from(
      directions,
      (s) => (f(combine(1, x, STEP, s)) - f(combine(1, x, -STEP, s))) / (2 * STEP),
    );
  const zero = new Float64Array(x.length);
  let [g, isFresh] = [slopes(), true];
  for (let steps = 0; !(innerProduct(g, g) / 2 <= gain); steps++) {
    if (steps >= mostSteps) return { x, value, converged: false };
    const [uphill, promised, before] = [along(zero, directions, g), innerProduct(g, g), value];
    let length = Math.min(1, LONGEST_STEP / Math.max(...uphill.map(Math.abs)));
    for (; length * promised > gain / 100; length /= 3) {
      const next = combine(1, x, -length, uphill);
      const held = profile(next);
      const reached = held(next);
      if (!(reached < value - 1e-4 * length * promised)) continue;
      [x, f, value] = [next, held, reached];
      break;
    }
    if (value === before) {
      if (isFresh) return { x, value, converged: promised / 2 < SMALL_GAIN };
      directions = naturalSteps(f, x);
      [g, isFresh] = [slopes(), true];
      continue;
    }
    const [p, next] = [scaled(-length, g), slopes()];
    const y = combine(1, next, -1, g);
    // Powell's damping keeps the update positive definite, and lengthens the steps where the objective is concave.
    const [pp, py] = [innerProduct(p, p), innerProduct(p, y)];
    const share = py < 0.2 * pp ? (0.8 * pp) / (pp - py) : 1;
    const damped = combine(share, y, 1 - share, p);
    const q = combine((pp * innerProduct(p, damped)) ** -0.5, p, -1 / innerProduct(p, damped), damped);
    directions = directions.map((s, j) => combine(1, s, -length * q[j], uphill));
    [g, isFresh] = [combine(1, next, innerProduct(p, next), q), false];
  }
  return { x, value, converged: true };
}
