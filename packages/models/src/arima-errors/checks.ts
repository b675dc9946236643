// The checks that only ARIMA errors need.

import { complex } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import type { Schema } from "@argand/tables";
import { counted } from "@argand/tables/print";
import { type Finding, LEVEL } from "../covariance/checks/check.ts";
import type { UncertaintyOptions } from "../covariance/estimator.ts";
import { residualsOf } from "../estimate/rows.ts";
import { stretch } from "../estimate/spread.ts";
import { checkSample } from "../fit/checks.ts";
import { jointTest } from "../fit/inference.ts";
import type { FittedErrors } from "./fit.ts";
import { armaNames } from "./orders.ts";

/** A rule of thumb: the residual degrees of freedom that each AR or MA term needs. */
const FEWEST_ROWS = 8;

/** One difference turns a trend into a mean, which nothing else in the model takes up. */
function checkDrift({ estimate: { rows, beta, errors, nobs, df } }: FittedErrors): Finding[] {
  if (!rows || !errors) return [];
  const sums = [0, 0];
  for (const [at, part] of residualsOf(rows, beta).entries())
    sums[at & 1] += (part * Math.sqrt(rows.weights?.[at >> 1] ?? 1)) / nobs;
  const mean = { term: "", value: complex(sums[0], sums[1]), spread: stretch(errors, nobs ** -0.5) };
  const { statistic, pValue } = jointTest(mean, { df: nobs - df }, 1 - LEVEL);
  if (statistic === null || pValue === null) return [];
  const warning =
    "The innovations do not average 0, so the series drifts and its forecasts will not. Add the term trend.";
  return [{ name: "drift", statistic, pValue, warning: pValue < LEVEL ? warning : null }];
}

function checkLength({ estimate: { nobs, df } }: FittedErrors, terms: number): Finding {
  const statistic = (nobs - df) / terms;
  const warning = `With only ${counted(nobs, "row")} for ${counted(terms, "ARMA term")}, the intervals may be too narrow. Lower the orders.`;
  return { name: "short series", statistic, pValue: null, warning: statistic < FEWEST_ROWS ? warning : null };
}

export function checkInnovations(
  schema: Schema,
  fitted: FittedErrors,
  options: UncertaintyOptions,
): Finding[] {
  const { estimate, state } = fitted;
  const terms = armaNames(state).length;
  const mayDrift = state.errors[1] + state.seasonal[1] === 1 && !schema.usage.predictors.trend;
  return [
    ...checkSample(fitted.sample(), estimate, options, {
      cure: phrase`try higher orders for ${option("errors")} or ${option("seasonal")}`,
      spreadCure: "model the logarithm of a series that swings more as it grows",
    }),
    ...(mayDrift ? checkDrift(fitted) : []),
    ...(terms > 0 ? [checkLength(fitted, terms)] : []),
  ];
}
