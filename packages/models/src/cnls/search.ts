// The descent from one start to a local minimum, by a scaled trust region (Moré 1978).

import { EPSILON } from "@argand/linalg/views";
import { seededRandom } from "../probability/random.ts";
import { type Box, clamp, lineariser, type Point, type Problem, responseSize } from "./problem.ts";
import { bend, nextTheta, predictedGain } from "./step.ts";
import { dot, independent, norm } from "./triangle.ts";

export interface Control {
  /** The share of the residuals that a full Gauss–Newton step may still remove, at a minimum. */
  readonly tolerance: number;
  readonly maxEvaluations: number;
  /** Ends the search early. It is asked after each evaluation. */
  readonly givesUp?: (size: number, evaluations: number) => boolean;
}

export interface Descent extends Point {
  /** "stalled" is where no step lowers the loss, and yet its gradient is not zero. */
  readonly status: "converged" | "stalled" | "unfinished";
  readonly evaluations: number;
  /** The unknowns that a bound holds back. */
  readonly held: readonly number[];
  /** The others, but for any that repeats the effect of earlier ones. */
  readonly free: readonly number[];
  /** Those that have grown out of all proportion to the given start. */
  readonly grown: readonly number[];
  /** The rounding error in `size`. */
  readonly noise: number;
}

/** One loss is lower than another only by this share. */
const DISTINCT = 1e-6;
/** Where the Jacobian is singular at a minimum, e need only be this nearly orthogonal to each of its columns. */
const ORTHOGONAL = 1e-6;
/** The most by which a parameter's rounding is taken to exceed the data's. Past this it has run away. */
const MOST_SENSITIVITY = 1e9;
/** An unknown that has grown by this factor, and has no effect of its own left, is on its way to infinity. */
const RUNAWAY = 1e4;
const PROBES = 24;

export const isLower = (size: number, than: Pick<Descent, "size" | "noise">): boolean =>
  size < than.size * (1 - DISTINCT / 2) - 4 * than.noise;

const isIdle = ({ free, held }: Pick<Descent, "free" | "held">, j: number): boolean =>
  !free.includes(j) && !held.includes(j);

/** What a point says of itself. `offset` is the part of e in the span of the free columns (Bates and Watts 1981). */
function assess({ theta, r, size }: Point, { lower, upper }: Box, resolution: number, dataSize: number) {
  const unknowns = r.slice(1).map((_, j) => j);
  const e = r[theta.length];
  const unit = e.map((part) => part / size);
  const norms = unknowns.map((j) => norm(r[j]));
  const cosines = unknowns.map((j) => dot(r[j], unit) / norms[j] || 0);
  const held = unknowns.filter(
    (j) => (theta[j] <= lower[j] && cosines[j] <= 0) || (theta[j] >= upper[j] && cosines[j] >= 0),
  );
  const others = unknowns.filter((j) => !held.includes(j));
  const { kept: free, r: reduced } = independent(r, others, e, resolution);
  const reach = norms.reduce((sum, length, j) => sum + length * Math.abs(theta[j]), 0);
  return {
    theta,
    r,
    size,
    held,
    free,
    norms,
    reach,
    offset: norm(reduced[free.length], free.length),
    isStationary: others.every((j) => Math.abs(cosines[j]) <= ORTHOGONAL),
    noise: EPSILON * (dataSize + Math.min(reach, MOST_SENSITIVITY * dataSize)),
  };
}

/** Where the model is undefined on a bound, moves that bound a little inwards. Tells whether any was met. */
function retreat(box: Box, from: Float64Array, to: Float64Array): boolean {
  const met = [...to.keys()].filter(
    (j) => to[j] !== from[j] && (to[j] === box.lower[j] || to[j] === box.upper[j]),
  );
  for (const j of met) {
    const inside = to[j] + 1e-9 * (from[j] - to[j]);
    box[to[j] < from[j] ? "lower" : "upper"][j] = inside === to[j] ? from[j] : inside;
  }
  return met.length > 0;
}

/** Searches of one problem. Each gives null if the model is undefined at its start. */
export function searcher(problem: Problem) {
  const linearise = lineariser(problem);
  const response = responseSize(problem);

  function descend(
    start: Float64Array,
    { tolerance, maxEvaluations, givesUp }: Control,
    first = linearise(start),
  ): Descent | null {
    if (!first) return null;
    const box = { ...problem, lower: problem.lower.slice(), upper: problem.upper.slice() };
    const dataSize = response || first.size;
    const assessed = (point: Point) => assess(point, box, problem.curve.resolution, dataSize);
    let [here, evaluations, retreats] = [assessed(first), 1, 0];
    let [scales, radius, lastFresh, bends] = [here.norms, 0, here, false];
    const grown = () =>
      [...start.keys()].filter(
        (j) => problem.origin[j] !== 0 && Math.abs(here.theta[j] / problem.origin[j]) > RUNAWAY,
      );
    const end = (status: Descent["status"]): Descent => ({ ...here, status, evaluations, grown: grown() });

    while (here.offset > Math.max(tolerance * here.size, EPSILON * dataSize)) {
      if (evaluations >= maxEvaluations || givesUp?.(here.size, evaluations)) return end("unfinished");
      const { theta, size, offset, noise, norms } = here;
      scales = scales.map((scale, j) => Math.max(scale, norms[j]));
      radius ||= Math.max(here.reach, size);
      const next = nextTheta(here, here.free, scales, radius, box);
      const length = norm(scales.map((scale, j) => scale * (next[j] - theta[j])));
      const predicted = predictedGain(here, next);
      const rounding = (2 * noise) / size;
      const point = predicted > -rounding ? linearise(bends ? bend(theta, next, box) : next) : null;
      evaluations++;
      if (!point && predicted > -rounding && retreats++ < 2 * start.length && retreat(box, theta, next))
        continue;
      const gain = point ? 1 - (point.size / size) ** 2 : -1;

      if (Math.abs(predicted) > rounding) {
        const ratio = gain / Math.abs(predicted);
        // Neither sums nor products suit every valley, so a poor step is followed by one of the other kind.
        if (ratio < 0.25) bends = !bends;
        if (ratio < 0.25) radius = Math.min(radius, length) * (gain > -1 ? 0.5 : 0.2);
        else if (ratio > 0.75) radius = Math.max(radius, 2 * length);
        if (point && ratio > 1e-4) here = assessed(point);
        continue;
      }
      // The loss cannot tell so small a step from rounding, but the offset still can.
      const there = point && gain > -rounding ? assessed(point) : null;
      if (there && there.offset < 0.95 * offset) here = there;
      else if ((offset / size) ** 2 <= 8 * rounding) break;
      // The scales remember the whole path, so try once more with those of this point alone.
      else if (isLower(size, lastFresh)) [scales, radius, lastFresh] = [norms, 0, here];
      else return end(here.isStationary && grown().length === 0 ? "converged" : "stalled");
    }
    return end(grown().some((j) => isIdle(here, j)) ? "stalled" : "converged");
  }

  /** Where an unknown has no effect of its own, the point may be a saddle or a plateau. This looks for a lower one. */
  function probe(found: Descent): Float64Array | undefined {
    if (found.free.length + found.held.length === found.theta.length) return undefined;
    const { uniform } = seededRandom(1);
    const factor = () => (uniform() < 0.3 ? -1 : 1) * 10 ** (2 - 6 * uniform());
    for (let tries = 0; tries < PROBES; tries++) {
      const theta = found.theta.map((value, j) =>
        isIdle(found, j) ? clamp(problem, (value || 1) * factor(), j) : value,
      );
      if (isLower(linearise(theta)?.size ?? Number.POSITIVE_INFINITY, found)) return theta;
    }
    return undefined;
  }

  /** A descent that does not take a flat spot for a minimum. `first` is the point at `start`, if it is known. */
  function minimise(start: Float64Array, control: Control, first?: Point): Descent | null {
    let found = descend(start, control, first);
    while (found && found.status !== "unfinished") {
      const [lower, spent] = [probe(found), found.evaluations + PROBES];
      const next = lower && descend(lower, { ...control, maxEvaluations: control.maxEvaluations - spent });
      if (!next) break;
      found = { ...next, evaluations: spent + next.evaluations };
    }
    return found;
  }

  return { linearise, descend, minimise, response };
}
