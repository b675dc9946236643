// With MA terms the errors are not linear in β. Each Gauss–Newton step has the loss fit their linearisation.
import {
  addScaled,
  clone,
  copy,
  type Dense,
  EPSILON,
  norm2,
  product,
  solveUpperInPlace,
  stage,
  subtractProduct,
  uninitialised,
  unstage,
  withScratch,
} from "@argand/linalg/views";
import {
  basisOf,
  columnNorms,
  firstAliased,
  fromCoefficients,
  NEGLIGIBLE,
  reduceIndependent,
  residualAt,
  toCoefficients,
} from "../estimate/basis.ts";
import { type Condensed, condense } from "../estimate/condense.ts";
import type { Control, Loss } from "../estimate/losses/loss.ts";
import { splitRows, stageVector } from "../estimate/parts.ts";
import { countedRows, type Rows, residualsOf } from "../estimate/rows.ts";
import { spreadOf } from "../estimate/spread.ts";
import { isStable } from "./polynomials.ts";
import { linearise, movingAverage, type Series } from "./series.ts";

const MOST_STEPS = 500;
const MOST_HALVINGS = 30;
/** How many earlier steps an extrapolation draws on. */
const MEMORY = 6;
/** A relative change in a loss that cannot be trusted. */
const IMPERCEPTIBLE = 1e-12;

/** An MA root below this lies on the unit circle, as far as a search can tell. */
export const EDGE = 1 + 1e-4;

/** Coefficients, and the counted rows of the series' linearisation there. */
export interface Point {
  readonly beta: Float64Array;
  readonly rows: Rows;
  readonly condensed: Condensed;
}

export interface Outcome {
  readonly point: Point;
  readonly converged: boolean;
  readonly warning?: string | undefined;
}

export function pointAt(series: Series, beta: Float64Array): Point {
  const rows = countedRows(linearise(series, beta).rows);
  return { beta, rows, condensed: condense(rows) };
}

/** What the loss lowers; NaN where that is not a real number. */
export function meritAt({ beta, rows, condensed }: Point, loss: Loss): number {
  const { factor } = condensed;
  const y = factor.data.subarray(beta.length * factor.rows, (beta.length + 2) * factor.rows);
  const scatter = spreadOf(
    residualsOf({ x: { ...factor, columns: beta.length / 2 }, y, weights: null }, beta),
  );
  const value = (loss.merit ?? loss.value)({ rows, condensed, beta, scatter });
  return typeof value === "number" ? value : Number.NaN;
}

/** Where the loss's fit of a linearisation leads. */
interface Step {
  readonly target: Float64Array;
  readonly delta: Float64Array;
  /** ‖J·δ‖/‖e‖, or 0 if that is rounding error. */
  readonly size: number;
  /** Whether the loss, which changes as size², would lose this step in its rounding errors. */
  readonly isImperceptible: boolean;
  /** The R of J = Q·R, which measures changes in β by their effect on the errors. */
  readonly metric: Dense;
  readonly converged: boolean;
  readonly warning?: string | undefined;
}

/** Null if the Jacobian's columns are aliased, or the errors are too small to be told from rounding. */
function stepFrom({ beta, rows, condensed }: Point, loss: Loss, control: Control): Step | null {
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (firstAliased(basis) >= 0) return null;
    const here = fromCoefficients(basis, beta);
    const errors = norm2(residualAt(basis, here));
    if (errors <= NEGLIGIBLE) return null;
    const { gamma, ...outcome } = loss.solve(basis, { ...control, start: clone(here) }, rows);
    const target = unstage(toCoefficients(basis, gamma));
    addScaled(gamma, here, -1);
    const length = norm2(gamma);
    return {
      ...outcome,
      target,
      delta: target.map((part, at) => part - beta[at]),
      size: length <= 16 * EPSILON ? 0 : length / errors,
      isImperceptible: length ** 2 < errors * Math.max(IMPERCEPTIBLE * errors, EPSILON),
      metric: { rows: gamma.rows, columns: gamma.rows, data: unstage(basis.r) },
    };
  });
}

/**
 * The mixture of recent targets whose steps most nearly cancel (Anderson 1965). It makes up for the curvature that
 * Gauss–Newton leaves out, without which the search crawls when AR and MA roots nearly coincide.
 */
function extrapolate([last, ...earlier]: readonly Step[]): Float64Array {
  return withScratch(() => {
    const differences = (key: "delta" | "target", steps: readonly Step[], extra = 0) => {
      const columns = uninitialised(last.metric.rows, steps.length + extra);
      for (const [j, step] of steps.entries())
        copy(columns.column(j), stageVector(last[key].map((part, at) => part - step[key][at])));
      return columns;
    };
    const deltas = differences("delta", earlier, 1);
    copy(deltas.column(earlier.length), stageVector(last.delta));
    const system = splitRows(product(stage(last.metric), deltas));
    const kept = reduceIndependent(system, columnNorms(system.columnRange(0, earlier.length)));
    const triangle = uninitialised(kept.length, kept.length);
    for (const [k, j] of kept.entries()) copy(triangle.column(k), system.column(j, 0, kept.length));
    const shares = system.column(earlier.length, 0, kept.length);
    solveUpperInPlace(triangle, shares);
    const mixture = stageVector(last.target);
    const used = kept.map((j) => earlier[j]);
    subtractProduct(mixture, differences("target", used), shares);
    return unstage(mixture);
  });
}

interface Visit {
  readonly point: Point;
  readonly value: number;
  readonly step: Step;
}

/** Goes from a point to where the loss's step vanishes, keeping θ(B) invertible. Null if no step is defined. */
export function search(series: Series, origin: Point, loss: Loss, control: Control): Outcome | null {
  const { tolerance, maxEvaluations = MOST_STEPS } = control;
  const first = stepFrom(origin, loss, control);
  if (!first) return null;
  let here: Visit = { point: origin, value: meritAt(origin, loss), step: first };

  /** The visit to β if that is progress: a lower loss or, where the loss cannot tell, a shorter step. */
  function attempt(beta: Float64Array, judge: "loss" | "step" | "none"): Visit | null {
    if (!isStable(movingAverage(beta, series.q))) return null;
    const point = pointAt(series, beta);
    const value = meritAt(point, loss);
    if (judge === "loss" && !(value < here.value)) return null;
    const step = stepFrom(point, loss, control);
    return step && (judge !== "step" || step.size < here.step.size) ? { point, value, step } : null;
  }
  const along = (length: number) => here.point.beta.map((part, at) => part + length * here.step.delta[at]);
  function shorten(judge: "loss" | "step" | "none", halvings: number): Visit | null {
    for (let halving = 0; halving <= halvings; halving++) {
      const visit = attempt(along(2 ** -halving), judge);
      if (visit) return visit;
    }
    return null;
  }

  let recent = [first];
  for (let steps = 0; steps < maxEvaluations && here.step.size > tolerance; steps++) {
    const isClose = here.step.isImperceptible;
    const judge = loss.isFixedPoint || isClose ? "step" : "loss";
    const isSlow = recent.length > 1 && here.step.size > 0.1 * recent[1].size;
    const next: Visit | null =
      (isSlow ? attempt(extrapolate(recent), judge) : null) ??
      shorten(judge, judge === "loss" && !loss.damped ? MOST_HALVINGS : 2) ??
      (loss.isFixedPoint && !isClose ? shorten("none", MOST_HALVINGS) : null);
    if (!next && !isClose && loss.damped)
      return search(series, here.point, loss.damped, { ...control, maxEvaluations: maxEvaluations - steps });
    if (!next)
      return { point: here.point, converged: isClose && here.step.converged, warning: here.step.warning };
    here = next;
    recent = [next.step, ...recent.slice(0, MEMORY)];
  }
  const { size, converged, warning } = here.step;
  return { point: here.point, converged: converged && size <= tolerance, warning };
}
