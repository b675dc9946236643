// From a series to its coefficients, by any loss.

import { ArgandError } from "@argand/linalg";
import { withScratch } from "@argand/linalg/views";
import { basisOf, firstAliased } from "../estimate/basis.ts";
import { type Condensed, condense } from "../estimate/condense.ts";
import {
  chooseLoss,
  completeEstimate,
  controlOf,
  dropAliased,
  type Estimate,
  evaluate,
  requireIndependent,
  rSquaredOf,
  solve,
} from "../estimate/estimate.ts";
import type { Outcome } from "../estimate/gauss-newton.ts";
import { isUnbounded, lieOnLine } from "../estimate/losses/likelihood.ts";
import type { Control, Loss } from "../estimate/losses/loss.ts";
import { optionPairs } from "../estimate/options.ts";
import { type Replicate, resampleControl } from "../estimate/resample.ts";
import { countedRows, pickColumns, type Rows, residualsOf } from "../estimate/rows.ts";
import type { Point } from "../estimate/step.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import type { Random } from "../probability/random.ts";
import { isStable, leastRoot } from "./polynomials.ts";
import { EDGE, pointAt, search } from "./search.ts";
import { keepColumns, movingAverage, type Series } from "./series.ts";
import { startingPoint } from "./start.ts";

/** Draws a series like the fitted one, given the columns kept and their coefficients. */
export type Simulator = (columns: readonly number[], beta: Float64Array) => (random: Random) => Series;

/** Without MA terms the problem is linear. Null if its columns are aliased. */
function solveLinear(rows: Rows, loss: Loss, control: Control, start?: Float64Array): Outcome | null {
  const condensed = condense(rows);
  return withScratch(() => {
    const basis = basisOf(condensed);
    if (firstAliased(basis) >= 0) return null;
    const { beta, converged, warning } = solve(rows, basis, loss, control, start);
    return { point: { beta, rows, condensed }, converged, warning };
  });
}

/** Where the edge of invertibility has halted a search, fits the other coefficients with θ(B) held there. */
function fitAtEdge(series: Series, outcome: Outcome | null, loss: Loss, control: Control): Outcome | null {
  if (!outcome || outcome.converged) return outcome;
  const { beta, rows } = outcome.point;
  if (leastRoot(movingAverage(beta, series.q)) >= EDGE) return outcome;
  const k = series.rows.x.columns;
  const held = beta.slice().fill(0, 0, 2 * k);
  const free = { ...rows, x: pickColumns(rows.x, [...Array(k).keys()]), y: residualsOf(rows, held) };
  const start = beta.subarray(0, 2 * k);
  held.set(solveLinear(free, loss, control, start)?.point.beta ?? start);
  return { ...outcome, point: pointAt(series, held) };
}

/** Goes from a rough least-squares fit to that of a loss. */
function refine(series: Series, rough: Point | null, loss: Loss, control: Control): Outcome | null {
  const origin = loss.after ? refine(series, rough, loss.after, control)?.point : rough;
  return origin ? search(series, origin, loss, control) : null;
}

function refit(series: Series, loss: Loss, control: Control): Replicate | null {
  if (!series.rows.y.every(Number.isFinite)) return null;
  const outcome =
    series.q === 0
      ? solveLinear(countedRows(series.rows), loss, control)
      : refine(series, startingPoint(series), loss, control);
  return outcome && { beta: outcome.point.beta, converged: outcome.converged };
}

function checkedPoint(series: Series, beta: Float64Array, option: "start" | "parameters"): Point {
  const point = pointAt(series, beta);
  const isUsable =
    option === "start"
      ? isStable(movingAverage(beta, series.q))
      : point.condensed.factor.data.every(Number.isFinite);
  if (isUsable) return point;
  throw new ArgandError(
    "option",
    `The MA part of the option ${option} is not invertible: every root of θ(B) should lie outside the unit circle.`,
  );
}

const UNDETERMINED =
  "The MA terms cannot be estimated: the rest of the model fits exactly, or their lags are aliased. Lower the orders.";

/** Fits a series whose columns, and then MA terms, have these names. */
export function estimateSeries(
  whole: Series,
  names: readonly string[],
  options: EstimateOptions,
  simulator?: Simulator,
): Estimate {
  const control = controlOf(options);
  const k = whole.rows.x.columns;
  const linear = dropAliased(countedRows(whole.rows), names.slice(0, k), options);
  const series = keepColumns(whole, linear.columns);
  const columns = [...linear.columns, ...[...names.keys()].slice(k)];
  const given = optionPairs(options, "parameters", names, columns);
  const start = optionPairs(options, "start", names, columns);
  return withScratch(() => {
    if (options.fast && !given) requireIndependent(basisOf(linear.condensed), names);
    let origin: Point | null = null;
    if (given) origin = checkedPoint(series, given, "parameters");
    else if (series.q > 0) origin = start ? checkedPoint(series, start, "start") : startingPoint(series);

    const lacksBound = (condensed: Condensed): boolean =>
      given ? lieOnLine(evaluate(basisOf(condensed), given).e) : isUnbounded(basisOf(condensed));
    const choice = chooseLoss(
      options,
      () => (!given && lacksBound(linear.condensed)) || (origin !== null && lacksBound(origin.condensed)),
    );
    const { loss } = choice;
    let outcome: Outcome | null;
    if (given) outcome = origin && { point: origin, converged: true };
    else if (series.q === 0) outcome = solveLinear(linear.rows, loss, control, start);
    else
      outcome = fitAtEdge(
        series,
        origin && (start ? search : refine)(series, origin, loss, control),
        loss,
        control,
      );
    if (!outcome) throw new ArgandError("model", UNDETERMINED);

    const { beta, rows, condensed } = outcome.point;
    const basis = basisOf(condensed);
    let draw: ReturnType<Simulator> | undefined;
    const replicate = (random: Random): Replicate | null => {
      draw ??= simulator?.(columns, beta);
      const resample = draw && keepColumns(draw(random), linear.columns);
      return resample ? refit(resample, loss, resampleControl(control, condensed.count)) : null;
    };
    const result = completeEstimate(
      { columns, rows, condensed, warnings: linear.warnings },
      basis,
      choice,
      { ...evaluate(basis, beta), converged: outcome.converged, warning: outcome.warning },
      replicate,
      options,
    );
    const response = condense({
      x: pickColumns(rows.x, []),
      y: rows.actual ?? rows.y,
      weights: rows.weights,
    });
    return { ...result, rSquared: rSquaredOf(response, result.scatter) };
  });
}
