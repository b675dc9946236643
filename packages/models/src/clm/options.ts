import { ArgandError, type Complex } from "@argand/linalg";
import { rowOptionsShape } from "@argand/tables";
import { asComplex, callback, checkOptions, finiteComplex, fraction } from "@argand/tables/options";
import { counted, formatCount, quote, quoteList } from "@argand/tables/print";
import * as z from "zod/mini";
import type {
  ClmMatrixOptions,
  CovarianceType,
  LossFunction,
  LossName,
  Orders,
  PredictOptions,
  ScalingName,
} from "../fit/types.ts";

export const LOSSES: readonly LossName[] = ["likelihood", "OLS", "MSE", "CLS", "MAE", "HAM", "Huber"];
export const SCALINGS: readonly ScalingName[] = ["none", "normalisation", "standardisation", "max"];
const MOST_ORDERS: Orders = [500, 5, 100];
const LONGEST_HORIZON = 10_000;
const TYPES: readonly CovarianceType[] = ["matrix", "conjugate", "direct"];
/** Fewer points could not span an ellipse. */
export const FEWEST_RESAMPLES = 3;
const MOST_RESAMPLES = 1_000_000;

const isOrders = (value: unknown): boolean =>
  Array.isArray(value) &&
  value.length === 3 &&
  MOST_ORDERS.every((most, k) => Number.isInteger(value[k]) && value[k] >= 0 && value[k] <= most);

export const clmOptionsShape = () => ({
  loss: z.optional(
    z.custom<LossName | LossFunction>(
      (value) => typeof value === "function" || LOSSES.includes(value as LossName),
      `a function or one of ${quoteList(LOSSES)}`,
    ),
  ),
  huberConstant: z.optional(z.number().check(z.gt(0))),
  orders: z.optional(
    z.custom<Orders | "auto">(
      (value) => value === "auto" || isOrders(value),
      `"auto" or three whole numbers p, d and q, from 0 up to ${MOST_ORDERS.join(", ")}`,
    ),
  ),
  ...rowOptionsShape(),
  scaling: z.optional(z.enum(SCALINGS)),
  parameters: z.optional(z.array(finiteComplex())),
  fast: z.optional(z.boolean()),
  start: z.optional(z.array(finiteComplex())),
  maxEvaluations: z.optional(z.int().check(z.gte(1))),
  tolerance: z.optional(fraction()),
  bootstrap: z.optional(
    z.int().check(
      z.lte(MOST_RESAMPLES),
      z.refine((count) => count === 0 || count >= FEWEST_RESAMPLES, `0, or at least ${FEWEST_RESAMPLES}`),
    ),
  ),
  seed: z.optional(z.int32()),
  onProgress: z.optional(callback<ClmMatrixOptions["onProgress"]>()),
});

export const checkFormulaOptions = (options: unknown): ClmMatrixOptions =>
  checkOptions(z.object(clmOptionsShape()), options, "clm");

export const checkMatrixOptions = (options: unknown): ClmMatrixOptions =>
  checkOptions(z.object({ ...clmOptionsShape(), intercept: z.optional(z.boolean()) }), options, "clm");

/** The losses that depend on the rows only through their triangular factor. */
export const QUADRATIC_LOSSES = ["likelihood", "OLS", "MSE", "CLS"] as const;

export function checkAccumulatedOptions(options: unknown): ClmMatrixOptions {
  const { parameters, fast, start, maxEvaluations, tolerance } = clmOptionsShape();
  const loss = z.optional(z.enum(QUADRATIC_LOSSES));
  const shape = { loss, parameters, fast, start, maxEvaluations, tolerance };
  return checkOptions(z.object(shape), options, "an accumulator's fit");
}

export const DEFAULT_LEVEL = 0.95;

export const checkLevel = (options: unknown, method: string): number =>
  checkOptions(z.object({ level: z.optional(fraction()) }), options, method).level ?? DEFAULT_LEVEL;

export function checkPredictOptions(options: unknown, method = "predict"): PredictOptions {
  const shape = {
    interval: z.optional(z.enum(["none", "confidence", "prediction"])),
    level: z.optional(fraction()),
    side: z.optional(z.enum(["both", "upper", "lower"])),
    weights: rowOptionsShape().weights,
  };
  return checkOptions(z.object(shape), options, method);
}

export function checkHorizon(horizon: number): number {
  if (Number.isInteger(horizon) && horizon >= 1 && horizon <= LONGEST_HORIZON) return horizon;
  throw new ArgandError(
    "option",
    `The horizon of a forecast must be a whole number from 1 to ${formatCount(LONGEST_HORIZON)}, not ${quote(horizon)}.`,
  );
}

export function checkType(type: CovarianceType, method: string): CovarianceType {
  if (TYPES.includes(type)) return type;
  throw new ArgandError(
    "option",
    `The type of ${method} must be one of ${quoteList(TYPES)}, not ${quote(type)}.`,
  );
}

/** An option's coefficients as (re, im) pairs, if it has one for each of `terms`. */
export function coefficientPairs(
  option: string,
  values: readonly (Complex | number)[],
  terms: readonly string[],
): Float64Array {
  if (values.length === terms.length)
    return Float64Array.from(values.map(asComplex).flatMap(({ re, im }) => [re, im]));
  throw new ArgandError(
    "option",
    `The option ${option} has ${counted(values.length, "value")}, but the model has ${counted(terms.length, "coefficient")}: ${quoteList(terms)}.`,
  );
}
