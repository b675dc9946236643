// The future of a regression with ARIMA errors, from the filter's last state.

import { ArgandError } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import type { PredictorDesign } from "@argand/tables";
import { piledUp } from "../arima/continue.ts";
import type { Recent } from "../arima/recent.ts";
import { linearPredictor, pickColumns } from "../estimate/rows.ts";
import { addSpreads, spreadOf } from "../estimate/spread.ts";
import { type LinearModel, type Means, unscaled } from "../fit/predict.ts";
import { applyScales } from "../fit/scaling.ts";
import { NO_WEIGHTS } from "./options.ts";
import { armaNames, type ErrorOrders, expand } from "./orders.ts";
import { combine, joinColumns, quotient, recursionOf } from "./recursion.ts";

/** The end of the errors, as plain JSON. Each list holds (re, im) pairs in scaled units, one for each step of the state. */
export interface ErrorState extends ErrorOrders {
  readonly forecasts: readonly number[];
  /** Their derivatives in each coefficient. */
  readonly jacobian: readonly (readonly number[])[];
  /** What the data leaves unknown of them: a sum of these lists, each times a standard normal number. */
  readonly unknown: readonly (readonly number[])[];
  readonly recent: Recent;
}

/** The change in a coefficient that gives a derivative. */
export const NUDGE = 1e-7;

/** Those of φ, θ, Φ and Θ, which come last. */
export const errorCoefficients = (orders: ErrorOrders, all: ArrayLike<number>): Float64Array =>
  Float64Array.from(all).subarray(all.length - 2 * armaNames(orders).length);

/** The means of the steps that follow the series, one for each row of future regressors. */
export function continueErrors(
  model: LinearModel,
  state: ErrorState,
  future: Pick<PredictorDesign, "x" | "weights">,
): Means {
  if (future.weights)
    throw new ArgandError(
      "option",
      phrase`${option("weights")} does not apply to ARIMA errors, ${NO_WEIGHTS}.`,
    );
  const steps = future.x.rows;
  const coefficients = errorCoefficients(state, model.coefficients);
  const k = model.columns.length - coefficients.length / 2;
  const data = model.scaling ? applyScales(future.x.data, model.scaling.x) : future.x.data;
  const x = { ...future.x, data };
  const { ma, integrated } = expand(state, coefficients);
  const recursion = recursionOf(integrated, 2);
  const onward = (start: ArrayLike<number>, by = recursion) => quotient(start, by, 2 * steps, start.length);
  const errors = onward(state.forecasts);
  const derivatives = state.jacobian.map((start, j) => {
    if (j < k) return combine(1, onward(start), 1, data.subarray(2 * steps * model.columns[j]));
    const nudged = coefficients.map((part, at) => (at === 2 * (j - k) ? part + NUDGE : part));
    const moved = onward(
      state.forecasts.map((part, at) => part + NUDGE * start[at]),
      recursionOf(expand(state, nudged).integrated, 2),
    );
    return combine(1 / NUDGE, moved, -1 / NUDGE, errors);
  });
  const regression = linearPredictor(
    pickColumns(x, model.columns.slice(0, k)),
    Float64Array.from(model.coefficients.slice(0, 2 * k)),
  );
  const toCome = piledUp(quotient(ma, recursion, 2 * steps), null);
  const unknown = state.unknown.map((start) => onward(start));
  return {
    means: unscaled(model, combine(1, regression, 1, errors)),
    x: joinColumns(derivatives, steps),
    noise(i, spread) {
      const own = toCome(i, spread);
      return own && addSpreads(own, spreadOf(unknown.flatMap((path) => [path[2 * i], path[2 * i + 1]])));
    },
  };
}
