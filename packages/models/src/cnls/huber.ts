// The Huber loss, by least squares in which each row's weight follows its residual (Huber 1964).

import { EPSILON, hypot } from "@argand/linalg/views";
import { huberMean, huberThreshold } from "../estimate/losses/reweighted.ts";
import { evaluateRows, type Problem, responseSize, weightedResiduals } from "./problem.ts";
import { type Control, type Descent, searcher } from "./search.ts";
import { type Valley, withResult } from "./starts.ts";

/** The evaluations with one set of weights. */
const ROUND = 8;
/** How many minima of the squares are tried as starts. */
const FINALISTS = 4;

/** √w·|e| in each row. */
function sizesAt(problem: Problem, theta: Float64Array): Float64Array {
  const e = weightedResiduals(problem, evaluateRows(problem.curve, theta, problem.x, true).means);
  return new Float64Array(problem.x.rows).map((_, i) => hypot(e[2 * i], e[2 * i + 1]));
}

/** It has converged when the weights that follow from a point leave that point a minimum. */
export function huberDescent(
  problem: Problem,
  start: Float64Array,
  control: Control,
  constant: number,
): Descent | null {
  const resolution = (16 * EPSILON * responseSize(problem)) / Math.sqrt(problem.x.rows) || Number.MIN_VALUE;
  let [theta, evaluations, round] = [start, 0, ROUND];
  for (;;) {
    const sizes = sizesAt(problem, theta);
    const threshold = Math.max(huberThreshold(sizes.slice(), constant), resolution);
    const roots = problem.roots.map((root, at) => root * Math.sqrt(Math.min(1, threshold / sizes[at >> 1])));
    const maxEvaluations = Math.min(round, control.maxEvaluations - evaluations);
    const found = searcher({ ...problem, roots }).descend(theta, { ...control, maxEvaluations });
    if (!found) return null;
    evaluations += found.evaluations;
    const hasMoved = found.theta !== theta;
    const isOver = found.status === "stalled" || (!hasMoved && found.status === "converged");
    if (isOver) return { ...found, evaluations };
    if (evaluations >= control.maxEvaluations) return { ...found, evaluations, status: "unfinished" };
    if (found.status === "unfinished") round *= 2;
    theta = found.theta;
  }
}

/** From the given start, which outliers have not drawn away, and from the best minima of the squares. */
export function huberValleys(
  problem: Problem,
  start: Float64Array,
  squares: readonly Valley[],
  control: Control,
  constant: number,
): Valley[] {
  const origins = [
    ...squares.slice(0, FINALISTS).map(({ bottom, starts }) => ({ theta: bottom.theta, starts })),
    { theta: start, starts: 0 },
  ];
  let valleys: Valley[] = [];
  for (const { theta, starts } of origins) {
    const found = huberDescent(problem, theta, control, constant);
    // Each has weights of its own, so they are compared by the loss.
    const size = found && Math.sqrt(problem.x.rows * huberMean(sizesAt(problem, found.theta), constant));
    if (found && size !== null) valleys = withResult(valleys, { ...found, size }, starts);
  }
  return valleys.map((valley) => ({ ...valley, starts: valley.starts || 1 }));
}
