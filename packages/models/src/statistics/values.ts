// Reading a variable, and centring it at a scale where its products neither overflow nor vanish.
import { ArgandError } from "@argand/linalg";
import { powerOfTwoNear } from "@argand/linalg/views";
import { type Column, type ColumnInput, isComplexMatrix, matrixColumn, toColumn } from "@argand/tables";
import { counted, formatCount, quote } from "@argand/tables/print";

/** Interleaved (re, im) pairs. Both parts of a missing value are NaN. */
export type Values = Float64Array;

export const nameRow = (row: number): string => `row ${row + 1}`;
export const isMissing = (values: Values, row: number): boolean => Number.isNaN(values[2 * row]);
export const present = (values: Values): Values => values.filter((part) => !Number.isNaN(part));
export const largestPart = (values: Values): number =>
  values.reduce((most, part) => Math.max(most, Math.abs(part) || 0), 0);

/** Refuses text and infinities. */
export function columnValues(column: Column, name: string, locate = nameRow): Values {
  if (column.kind === "text") {
    const row = column.values.findIndex((text) => text !== null);
    if (row < 0) return new Float64Array(2 * column.values.length).fill(Number.NaN);
    const text = quote(column.values[row]);
    throw new ArgandError("data", `${name} must hold numbers, but has the text ${text} at ${locate(row)}.`);
  }
  const values = new Float64Array(2 * column.re.length).fill(Number.NaN);
  column.re.forEach((re, row) => {
    if (Number.isNaN(re)) return;
    if (!Number.isFinite(re) || !Number.isFinite(column.im[row]))
      throw new ArgandError("data", `${name} is not finite at ${locate(row)}.`);
    values[2 * row] = re;
    values[2 * row + 1] = column.im[row];
  });
  return values;
}

export const readValues = (x: ColumnInput, name = "x"): Values => columnValues(toColumn(x, name), name);

/** The columns of a matrix, or a vector as the only one. */
export function readColumns(x: unknown): Values[] {
  if (!isComplexMatrix(x)) return [readValues(x as ColumnInput)];
  return Array.from({ length: x.columns }, (_, j) => readValues(matrixColumn(x, j), `x${j + 1}`));
}

export function requireCount(count: number, fewest: number, caller: string): void {
  if (count >= fewest) return;
  throw new ArgandError(
    "data",
    `${caller} needs at least ${counted(fewest, "value")}, but has ${formatCount(count)}.`,
  );
}

export interface Centred {
  /** (z − z̄)/unit, and 0 where z is missing. */
  readonly deviations: Float64Array;
  readonly unit: number;
  /** How many values are not missing. */
  readonly count: number;
}

export function centre(values: Values): Centred {
  const known = present(values);
  const count = known.length / 2;
  const unit = powerOfTwoNear(largestPart(known));
  // Measuring from the first value makes the deviations of a constant exactly 0.
  const shifted = values.map((part, at) => part / unit - known[at & 1] / unit);
  const sums = [0, 0];
  for (let at = 0; at < shifted.length; at++) sums[at & 1] += shifted[at] || 0;
  return { deviations: shifted.map((part, at) => part - sums[at & 1] / count || 0), unit, count };
}

/** Σ x_{t+lag}·y_t, where y is conjugated if `method` says so. */
export function sumOfProducts(x: Float64Array, y: Float64Array, method: Method, lag = 0) {
  const sign = method === "conjugate" ? -1 : 1;
  let [re, im] = [0, 0];
  for (let i = 2 * lag, j = 0; i < x.length; i += 2, j += 2) {
    re += x[i] * y[j] - sign * x[i + 1] * y[j + 1];
    im += x[i + 1] * y[j] + sign * x[i] * y[j + 1];
  }
  return { re, im };
}

export const METHODS = ["direct", "conjugate"] as const;
/** Products x·y, or x̄·y. */
export type Method = "direct" | "conjugate";
