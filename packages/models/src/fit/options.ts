// The options of a fit's methods.

import { ArgandError } from "@argand/linalg";
import { phrase } from "@argand/linalg/views";
import { rowOptionsShape } from "@argand/tables";
import { checkOptions, fraction, oneOf } from "@argand/tables/options";
import { formatCount, quote, quoteList } from "@argand/tables/print";
import type { CovarianceType } from "../estimate/types.ts";
import type { PredictOptions } from "./types.ts";

const LONGEST_HORIZON = 10_000;

const TYPES: readonly CovarianceType[] = ["matrix", "conjugate", "direct"];

export const DEFAULT_LEVEL = 0.95;

export const checkLevel = (options: unknown, method: string): number =>
  checkOptions({ level: fraction() }, options, method).level ?? DEFAULT_LEVEL;

export function checkPredictOptions(options: unknown, method = "predict"): PredictOptions {
  const shape = {
    interval: oneOf(["none", "confidence", "prediction"]),
    level: fraction(),
    side: oneOf(["both", "upper", "lower"]),
    weights: rowOptionsShape().weights,
  };
  return checkOptions(shape, options, method);
}

export function checkHorizon(horizon: number): number {
  if (Number.isInteger(horizon) && horizon >= 1 && horizon <= LONGEST_HORIZON) return horizon;
  throw new ArgandError(
    "option",
    phrase`${{ option: "horizon", text: "The horizon of a forecast" }} must be a whole number from 1 to ${formatCount(LONGEST_HORIZON)}, not ${quote(horizon)}.`,
  );
}

export function checkType(type: CovarianceType, method: string): CovarianceType {
  if (TYPES.includes(type)) return type;
  throw new ArgandError(
    "option",
    `The type of ${method} must be one of ${quoteList(TYPES)}, not ${quote(type)}.`,
  );
}
