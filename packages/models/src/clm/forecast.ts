// Predictions for new data, from a model alone.

import { ArgandError } from "@argand/linalg";
import {
  asDesignMatrix,
  type ComplexMatrix,
  type Data,
  newTable,
  type PredictorDesign,
  predictorDesign,
  selectRows,
  type Table,
  toTable,
  type Weights,
} from "@argand/tables";
import { counted } from "@argand/tables/print";
import { continueSeries } from "../arima/continue.ts";
import { afterRecent, type Recent } from "../arima/recent.ts";
import type { ArimaState } from "../arima/state.ts";
import { continueErrors, type ErrorState } from "../arima-errors/forecast.ts";
import { checkHorizon } from "../fit/options.ts";
import {
  designFor,
  type LinearModel,
  noPrediction,
  padMissing,
  predictRows,
  regressionMeans,
  requireNoColumns,
} from "../fit/predict.ts";
import type { Forecast, Prediction, PredictOptions } from "../fit/types.ts";

/** All that `clm` predicts from. */
export interface ClmModel extends LinearModel {
  /** Null for a plain regression. */
  readonly arima: ArimaState | ErrorState | null;
}

/** The design of future rows. Lags may read the last fitted rows; the last future rows are there only for leads. */
function futureDesign(
  model: ClmModel,
  recent: Recent,
  data: Data | ComplexMatrix,
  weights: Weights | undefined,
): PredictorDesign {
  const ahead = model.schema.usage.predictors.maxLead;
  if (recent.rows + ahead === 0 || asDesignMatrix(model.schema, data)) return designFor(model, data, weights);
  const table = newTable(model.schema, data);
  if (ahead > 0 && table.rows <= ahead) {
    throw new ArgandError(
      "data",
      `lead reads ${counted(ahead, "row")} past the last step, so a forecast needs at least ${ahead + 1} rows of data, not ${table.rows}.`,
    );
  }
  const joined = predictorDesign(model.schema, afterRecent(recent, table), {
    history: recent.rows,
    ahead,
    trendStart: model.nextTrend - recent.rows,
  });
  const weighted = selectRows(table, [], { weights, ahead, trendStart: model.nextTrend });
  const missing = Int32Array.from([
    ...joined.missing.map((row) => row - recent.rows),
    ...weighted.missing,
  ]).sort();
  return { ...joined, weights: weighted.weights, missing };
}

/** A prediction for each row of new data. For an ARIMA model, those rows continue the series. */
export function predict(model: ClmModel, data: Data | ComplexMatrix, options: PredictOptions): Prediction[] {
  const { arima } = model;
  if (!arima) {
    const design = designFor(model, data, options.weights);
    return padMissing(predictRows(model, regressionMeans(model, design), options), design, noPrediction);
  }
  const design = futureDesign(model, arima.recent, data, options.weights);
  if (design.missing.length > 0) {
    throw new ArgandError(
      "data",
      `Step ${design.missing[0] + 1} of the forecast has a missing regressor or weight, and each step builds on the last.`,
    );
  }
  checkHorizon(design.x.rows);
  const means =
    "period" in arima ? continueErrors(model, arima, design) : continueSeries(model, arima, design);
  const steps = predictRows(model, means, options);
  const readOnly = Math.min(model.schema.usage.predictors.maxLead, design.sourceRows - steps.length);
  return [...steps, ...Array.from({ length: readOnly }, noPrediction)];
}

/** Future rows for a model that reads no column: only `trend` moves. */
function blankRows({ schema }: ClmModel, rows: number): Table | ComplexMatrix {
  requireNoColumns(schema.usage.predictors.columns);
  if (schema.formula === null) return { rows, columns: 0, data: new Float64Array() };
  return { ...toTable({ "": new Float64Array(rows) }), locate: (row) => `step ${row + 1}` };
}

/** Forecasts so many steps, or a step for each row of future regressors. The interval defaults to "prediction". */
export function forecast(
  model: ClmModel,
  ahead: number | Data | ComplexMatrix,
  options: PredictOptions = {},
): Forecast[] {
  const isHorizon = typeof ahead !== "object";
  const data = isHorizon
    ? blankRows(model, checkHorizon(ahead) + model.schema.usage.predictors.maxLead)
    : ahead;
  const rows = predict(model, data, { ...options, interval: options.interval ?? "prediction" });
  // Rows that are there only for `lead` to read are no steps.
  const steps = isHorizon ? rows.slice(0, ahead) : rows.filter(({ mean }) => mean !== null || !model.arima);
  return steps.map((prediction, i) => ({ step: i + 1, row: model.nextTrend - 1 + i, ...prediction }));
}
