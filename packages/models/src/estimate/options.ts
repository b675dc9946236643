import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { asComplex } from "@argand/tables/options";
import { counted, quoteList } from "@argand/tables/print";
import type { EstimateOptions, LossName } from "./types.ts";
export const LOSS_NAMES: readonly LossName[] = ["likelihood", "OLS", "MSE", "CLS", "MAE", "HAM", "Huber"];

/** The losses that depend on the rows only through their triangular factor. */
export const QUADRATIC_LOSSES = ["likelihood", "OLS", "MSE", "CLS"] as const;

/** An option's coefficients as (re, im) pairs, for the columns that were kept, if it was given. */
export function optionPairs(
  options: EstimateOptions,
  name: "parameters" | "start",
  terms: readonly string[],
  columns: readonly number[],
): Float64Array | undefined {
  const values = options[name];
  if (!values) return undefined;
  if (values.length !== terms.length) {
    throw new ArgandError(
      "option",
      phrase`${theOption(name)} has ${counted(values.length, "value")}, but the model has ${counted(terms.length, "coefficient")}: ${quoteList(terms)}.`,
    );
  }
  return Float64Array.from(columns.map((j) => asComplex(values[j])).flatMap(({ re, im }) => [re, im]));
}
