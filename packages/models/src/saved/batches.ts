// Predictions for a long table, a few rows at a time. They are those that the whole table would get.

import { newTable, predictorDesign, type Schema, type Table } from "@argand/tables";
import type { ModelFile } from "../fit/file.ts";
import type { Predictor } from "../fit/kind.ts";
import { isSound, refuseOverflow } from "../fit/overflow.ts";
import { noPrediction, padMissing } from "../fit/predict.ts";
import { readUsage } from "../fit/saved-design.ts";
import type { Prediction, PredictOptions } from "../fit/types.ts";
import { prepare } from "./input.ts";

/** Rows `start` to `end` of the new data. From one call to the next, `start` never falls. */
type Slice = (start: number, end: number) => Table;

export interface BatchPredictor {
  /** How many rows to ask for at once. */
  readonly rows: number;
  predict(slice: Slice, start: number, end: number): Prediction[];
}

/** Few enough that their predictions are collected young, and that their design takes 16 MB. */
const batchRows = ({ columns }: Schema): number =>
  Math.max(32, Math.min(1024, Math.floor(2 ** 20 / columns.length)));

/** How many rows back the predictors may read, through the definitions too. */
const reachOf = ({ input }: ModelFile, { usage }: Schema): number =>
  input.definitions.reduce(
    (sum, { expression, reads }) => sum + readUsage("input", [expression], reads).maxLag,
    usage.predictors.maxLag,
  );

export function inBatches(
  file: ModelFile,
  { schema, rows: predict }: Extract<Predictor, { isForecast: false }>,
  weights: PredictOptions["weights"],
): BatchPredictor {
  const reach = reachOf(file, schema);
  return {
    rows: batchRows(schema),
    predict(slice, start, end) {
      const history = Math.min(reach, start);
      const trendStart = file.design.nextTrend + start - history;
      const table = newTable(schema, prepare(file, slice(start - history, end), trendStart));
      const design = predictorDesign(schema, table, { history, trendStart, weights });
      return refuseOverflow(padMissing(predict(design), design, noPrediction), isSound, start);
    },
  };
}
