// A series keeps its gaps: a missing value takes part in no product, and its neighbours stay apart.

import { ArgandError } from "@argand/linalg";
import { powerOfTwoNear } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import { wholeNumber } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import { isRegression } from "../fit/state.ts";
import type { RegressionFit } from "../fit/types.ts";
import { residualValues } from "./fits.ts";
import { centre, isMissing, largestPart, readValues, requireCount, type Values } from "./values.ts";

export interface Series {
  /** The centred values, of size about 1, and 0 in each gap. */
  readonly deviations: Float64Array;
  /** 1 in each row that has a value. */
  readonly seen: Uint8Array;
  readonly count: number;
  readonly warnings: string[];
}

const MOST_LAGS = 1000;
const FEWEST_VALUES = 3;

export const lagMaxOption = () => wholeNumber({ least: 1, most: MOST_LAGS });

export function toSeries(values: Values, caller: string): Series {
  const all = Uint8Array.from({ length: values.length / 2 }, (_, row) => Number(!isMissing(values, row)));
  const [start, end] = [all.indexOf(1), all.lastIndexOf(1) + 1];
  const { deviations, count } = centre(values.subarray(2 * start, 2 * end));
  requireCount(count, FEWEST_VALUES, caller);
  const largest = largestPart(deviations);
  if (largest === 0)
    throw new ArgandError("data", `${caller} needs values that vary, but these are constant.`);
  const unit = powerOfTwoNear(largest);
  const gaps = end - start - count;
  return {
    deviations: deviations.map((part) => part / unit),
    seen: all.subarray(start, end),
    count,
    warnings: gaps > 0 ? [`The series has ${counted(gaps, "missing value")} inside it, kept as gaps.`] : [],
  };
}

/** A column, or a fit's residuals, where the distance between rows matters. */
export const readSeries = (x: ColumnInput | RegressionFit, caller: string): Series =>
  toSeries(isRegression(x) ? residualValues(x) : readValues(x), caller);

export function requireLags(series: Series, lagMax: number, caller: string): void {
  const { length } = series.seen;
  if (lagMax < length) return;
  throw new ArgandError(
    "data",
    `A series of ${counted(length, "value")} is too short for ${counted(lagMax, "lag")} in ${caller}.`,
  );
}

/** How many pairs of values lie `lag` rows apart. */
export function pairsAt({ seen, count }: Series, lag: number): number {
  if (count === seen.length) return count - lag;
  let pairs = 0;
  for (let t = lag; t < seen.length; t++) pairs += seen[t] & seen[t - lag];
  return pairs;
}
