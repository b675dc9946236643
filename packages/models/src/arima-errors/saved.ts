// The end of a regression's errors, to and from the file.

import { checkOptions } from "@argand/tables/options";
import * as z from "zod/mini";
import { readRecent, recentFields, writeRecent } from "../arima/saved.ts";
import { toComplexes, toPairs } from "../estimate/parts.ts";
import { demand, type FieldsOf, fieldTypes, reading } from "../fit/file.ts";
import type { Model } from "../fit/fit.ts";
import type { ErrorState } from "./forecast.ts";
import { errorOptionsShape } from "./options.ts";
import { armaNames, stateLength } from "./orders.ts";

export function errorFields() {
  const { complex, count } = fieldTypes();
  const [orders, steps] = [z.tuple([count, count, count]), z.array(complex)];
  return {
    errors: orders,
    seasonal: orders,
    period: count,
    forecasts: steps,
    jacobian: z.array(steps),
    unknown: z.array(steps),
    ...recentFields(),
  };
}

type SavedErrors = FieldsOf<typeof errorFields>;

export const writeSavedErrors = (state: ErrorState): SavedErrors => ({
  errors: [...state.errors],
  seasonal: [...state.seasonal],
  period: state.period,
  forecasts: toComplexes(state.forecasts),
  jacobian: state.jacobian.map(toComplexes),
  unknown: state.unknown.map(toComplexes),
  ...writeRecent(state.recent),
});

/** `columns` are those that have a coefficient. */
export function readSavedErrors(saved: SavedErrors, columns: readonly number[], model: Model): ErrorState {
  const { errors, seasonal, period, forecasts, jacobian, unknown } = saved;
  const hasSeasons = period !== 1 || seasonal.some((order) => order > 0);
  reading("errorModel", () =>
    checkOptions(errorOptionsShape(), hasSeasons ? { errors, seasonal, period } : { errors }, "clm"),
  );
  demand(
    columns.filter((j) => j >= model.schema.columns.length).length === armaNames(saved).length,
    "coefficients do not match the orders of errorModel",
  );
  demand(jacobian.length === columns.length, "errorModel.jacobian must hold a list for each coefficient");
  demand(
    [forecasts, ...jacobian, ...unknown].every(({ length }) => length === stateLength(saved)),
    "the lists of errorModel are not as long as its orders reach",
  );
  return {
    errors,
    seasonal,
    period,
    forecasts: toPairs(forecasts),
    jacobian: jacobian.map(toPairs),
    unknown: unknown.map(toPairs),
    recent: readRecent(saved, "errorModel", model),
  };
}
