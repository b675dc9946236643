// Further starts around the given one, since a nonlinear loss may have several valleys.

import type { Parameter } from "@argand/tables";
import { type Random, seededRandom } from "../probability/random.ts";
import {
  clamp,
  costOf,
  evaluateRows,
  lineariser,
  type Point,
  type Problem,
  weightedResiduals,
  withRows,
} from "./problem.ts";
import { type Control, type Descent, isLower, searcher } from "./search.ts";
import { norm } from "./triangle.ts";
import type { CnlsOptions } from "./types.ts";

const DEFAULT_STARTS = 100;
/** The arithmetic that further starts may take by default: about half a second. */
const BUDGET = 4e8;
/** In long data, further starts see about this many rows. */
const SAMPLE_ROWS = 400;
/** From so many rows, the given start first searches this share of them. */
const [LONG, HEAD_SHARE] = [20_000, 0.02];
/** How many of a sample's better minima are then tried on all the rows. */
const FINALISTS = 3;
/** Enough to tell one minimum's loss from another's. */
const ROUGH_TOLERANCE = 1e-4;

/** Where some of the starts ended. */
export interface Valley {
  readonly bottom: Descent;
  readonly starts: number;
}

/**
 * Each size is drawn evenly in the logarithm, over a factor of ten either way and within the bounds, and each
 * complex parameter's phase evenly. A centre frequency would seldom land near its resonance, so with `limit` no
 * parameter moves further than would, by its slope, change the model by that much.
 */
function draw(
  { theta, r }: Point,
  parameters: readonly Parameter[],
  problem: Problem,
  random: Random,
  limit: number,
) {
  const start = theta.slice();
  const between = (low: number, high: number) => low + (high - low) * random.uniform();
  let j = 0;
  for (const { isReal } of parameters) {
    const [value, lower, upper] = [theta[j], problem.lower[j], problem.upper[j]];
    const span = limit / norm(r[j]);
    const size = isReal ? Math.abs(value) : Math.hypot(value, theta[j + 1]);
    const width = Math.min(Math.LN10, span / size);
    if (!isReal) {
      const [modulus, phase] = [size * Math.exp(between(-width, width)), between(-Math.PI, Math.PI)];
      start.set([modulus * Math.cos(phase), modulus * Math.sin(phase)], j);
    } else if (value !== 0) {
      const [from, to] = [-width, width].map((end) =>
        Math.log(clamp(problem, value * Math.exp(end), j) / value),
      );
      start[j] = clamp(problem, value * Math.exp(between(from, to)), j);
    } else {
      // Zero has no size, so its range comes from the bounds or the slope.
      const [from, to] = [Math.max(lower, -span), Math.min(upper, span)];
      if (Number.isFinite(to - from)) start[j] = between(from, to);
    }
    j += isReal ? 1 : 2;
  }
  return start;
}

/** Gives up on a search that, at its recent pace, would not soon get below the best. */
function impatience(best: Descent, unknowns: number): Required<Control>["givesUp"] {
  const patience = 10 + 2 * unknowns;
  let last = Number.POSITIVE_INFINITY;
  return (size, evaluations) => {
    if (evaluations % patience !== 0) return false;
    const pace = last / size;
    last = size;
    return !isLower(size / pace ** 4, best);
  };
}

/** The valleys with one more result, lowest first. Of two equal losses the earlier stays, if it converged. */
export function withResult(valleys: readonly Valley[], found: Descent, starts = 1): Valley[] {
  const same = valleys.find(({ bottom }) => !isLower(found.size, bottom) && !isLower(bottom.size, found));
  const stays = same && (same.bottom.status === "converged" || found.status !== "converged");
  const valley = { bottom: stays ? same.bottom : found, starts: starts + (same?.starts ?? 0) };
  return [...valleys.filter((other) => other !== same), valley].sort((a, b) => a.bottom.size - b.bottom.size);
}

/** One row at random from each of equal stretches, which keeps step with no period in the data. */
function sampleOf(problem: Problem, random: Random, rows = SAMPLE_ROWS): Problem {
  const [n, count] = [problem.x.rows, Math.max(rows, 10 * problem.lower.length)];
  if (n <= 2 * count) return problem;
  const picks = new Int32Array(count).map((_, i) => Math.floor(((i + random.uniform()) * n) / count));
  return withRows(problem, picks);
}

/** In long data, the point where a search of a sample ends, if that is a regular minimum and better on all rows. */
export function headStart(problem: Problem, start: Float64Array, control: Control): Point | undefined {
  if (problem.x.rows < LONG) return undefined;
  const sample = sampleOf(problem, seededRandom(1), Math.round(problem.x.rows * HEAD_SHARE));
  const found = searcher(sample).descend(start, { ...control, tolerance: ROUGH_TOLERANCE });
  if (found?.status !== "converged" || found.free.length < start.length) return undefined;
  const before = norm(weightedResiduals(problem, evaluateRows(problem.curve, start, problem.x, true).means));
  const after = lineariser(problem)(found.theta);
  return after && after.size < before && Number.isFinite(before) ? after : undefined;
}

export interface Exploration {
  /** Lowest first. */
  readonly valleys: readonly Valley[];
  readonly starts: number;
}

/** Searches from further starts. `given` is where the search from `start` ended. */
export function explore(
  problem: Problem,
  parameters: readonly Parameter[],
  start: Float64Array,
  given: Descent,
  control: Control,
  { starts, seed = 1, onProgress }: Pick<CnlsOptions, "starts" | "seed" | "onProgress">,
): Exploration {
  const own = [{ bottom: given, starts: 1 }];
  const total = starts ?? DEFAULT_STARTS;
  if (total === 1 || !isLower(0, given)) return { valleys: own, starts: 1 };
  const random = seededRandom(seed);
  const sample = sampleOf(problem, random);
  const { linearise, descend, response } = searcher(sample);
  const rough = { ...control, tolerance: Math.max(control.tolerance, ROUGH_TOLERANCE) };
  const [origin, incumbent] = [linearise(start), sample === problem ? given : descend(given.theta, rough)];
  if (!origin || !incumbent) return { valleys: own, starts: 1 };

  // A model may have a mirror image, with negative resistances say, that would get round a bound.
  const isMirrored = ({ theta }: Descent): boolean =>
    given.held.length > 0 &&
    theta.some((value, j) => problem.avoidsZero[j] && value * start[j] < 0 && value * given.theta[j] < 0);
  let valleys: Valley[] = [{ bottom: incumbent, starts: 1 }];
  let [done, allowed] = [1, starts === undefined ? BUDGET / costOf(sample) : Number.POSITIVE_INFINITY];
  while (done < total && allowed >= 1 && onProgress?.({ done, total }) !== false) {
    const limit =
      done++ % 2 ? Number.POSITIVE_INFINITY : Math.max(response, origin.size) * 30 ** random.uniform();
    const found = descend(draw(origin, parameters, sample, random, limit), {
      ...rough,
      maxEvaluations: Math.min(control.maxEvaluations, allowed),
      givesUp: impatience(valleys[0].bottom, start.length),
    });
    allowed -= found?.evaluations ?? 1;
    if (
      found &&
      !isMirrored(found) &&
      (found.status === "converged" || isLower(found.size, valleys[0].bottom))
    )
      valleys = withResult(valleys, found);
  }

  // Rough results that may win are finished, on all the rows.
  const { minimise } = searcher(problem);
  const isRival = ({ bottom }: Valley) => bottom !== incumbent && !isLower(incumbent.size, bottom);
  const finalists = valleys.filter(isRival).slice(0, FINALISTS);
  let result = sample === problem ? valleys.filter((valley) => !finalists.includes(valley)) : own;
  for (const { bottom, starts: count } of finalists) {
    const finished = minimise(bottom.theta, control);
    if (finished) result = withResult(result, finished, count);
  }
  return { valleys: result, starts: done };
}
