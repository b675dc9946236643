// Predictions for a long table, a few rows at a time. They are those that the whole table would get.

import { newTable, type PredictorDesign, predictorDesign, type Schema, type Table } from "@argand/tables";
import { predictAt } from "../classo/model.ts";
import { readPath } from "../classo/saved.ts";
import { readClm } from "../clm/saved.ts";
import { noPrediction, padMissing, predictRows, regressionMeans } from "../fit/predict.ts";
import { readUsage } from "../fit/saved-design.ts";
import type { Prediction, PredictOptions } from "../fit/types.ts";
import type { ClmFile, ModelFile, PathFile } from "./format.ts";
import { prepare } from "./input.ts";
import { isSound, refuseOverflow } from "./loaded.ts";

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

/** `predict` is given the design of a batch, and gives a prediction for each row that it kept. */
function predictorOf(
  file: ModelFile,
  schema: Schema,
  weights: PredictOptions["weights"],
  predict: (design: PredictorDesign) => Prediction[],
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

/** For a model without ARIMA terms. */
export function regressionPredictor(file: ClmFile, options: PredictOptions): BatchPredictor {
  const model = readClm(file);
  return predictorOf(file, model.schema, options.weights, (design) =>
    predictRows(model, regressionMeans(model, design), options),
  );
}

export function pathPredictor(file: PathFile, lambda: number): BatchPredictor {
  const model = readPath(file);
  return predictorOf(file, model.schema, undefined, ({ x }) =>
    predictAt(model, x, lambda).map((mean) => ({ ...noPrediction(), mean })),
  );
}
