// Predictions for a long table, a few rows at a time. They are those that the whole table would get.

import {
  expressionUsage,
  nameOrExpression,
  newTable,
  predictorDesign,
  type Schema,
  type Table,
  type Usage,
} from "@argand/tables";
import type { ModelFile } from "../fit/file.ts";
import type { PredictedRow, Predictor } from "../fit/kind.ts";
import { isSound, refuseOverflow } from "../fit/overflow.ts";
import { noPrediction, padMissing } from "../fit/predict.ts";
import { readUsage } from "../fit/saved-design.ts";
import type { PredictOptions } from "../fit/types.ts";
import { prepare } from "./input.ts";

/** Rows `start` to `end` of the new data. From one call to the next, `start` never falls. */
type Slice = (start: number, end: number) => Table;

export interface BatchPredictor {
  /** How many rows to ask for at once. */
  readonly rows: number;
  /** How many rows after those `lead` may read. */
  readonly ahead: number;
  /** Predicts rows `start` to `end`. `last` is `end + ahead`, or the end of the data if that comes first. */
  predict(slice: Slice, start: number, end: number, last: number): PredictedRow[];
}

/** Few enough that their predictions are collected young, and that their design takes 16 MB. */
const batchRows = ({ columns }: Schema): number =>
  Math.max(32, Math.min(1024, Math.floor(2 ** 20 / columns.length)));

/** What weights given as text read, among the data's columns and the defined ones. */
function weightsUsage({ input }: ModelFile, head: Table, weights: PredictOptions["weights"]): Usage[] {
  if (typeof weights !== "string") return [];
  const table = { ...head, names: [...head.names, ...input.definitions.map(({ name }) => name)] };
  return [expressionUsage(nameOrExpression(weights, table), table)];
}

/** `head` tells the columns of the new data. */
export function inBatches(
  file: ModelFile,
  { schema, rows: predict }: Extract<Predictor, { isForecast: false }>,
  weights: PredictOptions["weights"],
  head: Table,
): BatchPredictor {
  const direct = [schema.usage.predictors, ...weightsUsage(file, head, weights)];
  const needing = { ...file, design: { ...file.design, reads: direct.flatMap(({ columns }) => columns) } };
  const defined = file.input.definitions.map(({ expression, reads }) =>
    readUsage("input", [expression], reads),
  );
  const reach = (way: "maxLag" | "maxLead"): number =>
    [...direct, ...defined].reduce((sum, usage) => sum + usage[way], 0);
  return {
    rows: batchRows(schema),
    ahead: reach("maxLead"),
    predict(slice, start, end, last) {
      const history = Math.min(reach("maxLag"), start);
      const trendStart = file.design.nextTrend + start - history;
      const table = newTable(schema, prepare(needing, slice(start - history, last), trendStart));
      const design = predictorDesign(schema, table, { history, ahead: last - end, trendStart, weights });
      return refuseOverflow(padMissing(predict(design), design, noPrediction), isSound, start);
    },
  };
}
