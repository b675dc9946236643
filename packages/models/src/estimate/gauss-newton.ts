// Repeats Gauss–Newton steps, shortened or extrapolated, until the loss's step vanishes.

import type { Control, Loss } from "./losses/loss.ts";
import { extrapolate, meritAt, type Point, type Step, stepFrom } from "./step.ts";

const MOST_STEPS = 500;
/** Halvings of a step: down to rounding, or before another remedy is tried. */
const [MOST_HALVINGS, FEW_HALVINGS] = [30, 2];
/** How many earlier steps an extrapolation draws on. */
const MEMORY = 6;
/** Steps that keep more than this share of the last one's size are converging only linearly. */
const SLOW = 0.1;

/** The linearisation at β; null where β is ruled out. */
export type Linearise = (beta: Float64Array) => Point | null;

export interface Outcome {
  readonly point: Point;
  readonly converged: boolean;
  readonly warning?: string | undefined;
}

interface Search {
  readonly linearise: Linearise;
  readonly loss: Loss;
  readonly control: Control;
}

interface Visit {
  readonly point: Point;
  readonly value: number;
  readonly step: Step;
}

/** What counts as progress: a lower loss, a shorter step where the loss cannot tell, or any move. */
type Judge = "loss" | "step" | "none";

/** The visit to β, if that is progress from here. */
function attempt(
  { linearise, loss, control }: Search,
  here: Visit,
  beta: Float64Array,
  judge: Judge,
): Visit | null {
  const point = linearise(beta);
  if (!point) return null;
  const value = meritAt(point, loss);
  if (judge === "loss" && !(value < here.value)) return null;
  const step = stepFrom(point, loss, control);
  return step && (judge !== "step" || step.size < here.step.size) ? { point, value, step } : null;
}

function shorten(search: Search, here: Visit, judge: Judge, halvings: number): Visit | null {
  for (let halving = 0; halving <= halvings; halving++) {
    const beta = here.point.beta.map((part, at) => part + 2 ** -halving * here.step.delta[at]);
    const visit = attempt(search, here, beta, judge);
    if (visit) return visit;
  }
  return null;
}

/** The first move that makes progress. `recent` holds the latest steps, this one first. */
function advance(search: Search, here: Visit, recent: readonly Step[]): Visit | null {
  const { isFixedPoint, damped } = search.loss;
  const isClose = here.step.isImperceptible;
  const judge = isFixedPoint || isClose ? "step" : "loss";
  const isSlow = recent.length > 1 && here.step.size > SLOW * recent[1].size;
  return (
    (isSlow ? attempt(search, here, extrapolate(recent), judge) : null) ??
    shorten(search, here, judge, judge === "loss" && !damped ? MOST_HALVINGS : FEW_HALVINGS) ??
    (isFixedPoint && !isClose ? shorten(search, here, "none", MOST_HALVINGS) : null)
  );
}

/** Goes from a point to where the loss's step vanishes. Null if no step is defined. */
export function gaussNewton(
  linearise: Linearise,
  origin: Point,
  loss: Loss,
  control: Control,
): Outcome | null {
  const { tolerance, maxEvaluations = MOST_STEPS } = control;
  const first = stepFrom(origin, loss, control);
  if (!first) return null;
  let here: Visit = { point: origin, value: meritAt(origin, loss), step: first };
  let recent = [first];
  for (let steps = 0; steps < maxEvaluations && here.step.size > tolerance; steps++) {
    const next = advance({ linearise, loss, control }, here, recent);
    const { isImperceptible, converged, warning } = here.step;
    if (!next && !isImperceptible && loss.damped)
      return gaussNewton(linearise, here.point, loss.damped, {
        ...control,
        maxEvaluations: maxEvaluations - steps,
      });
    if (!next) return { point: here.point, converged: isImperceptible && converged, warning };
    here = next;
    recent = [next.step, ...recent.slice(0, MEMORY)];
  }
  const { size, converged, warning } = here.step;
  return { point: here.point, converged: converged && size <= tolerance, warning };
}
