import { option, phrase } from "@argand/linalg/views";
import { rowOptionsShape } from "@argand/tables";
import {
  anyText,
  checkOptions,
  finiteComplex,
  finiteNumber,
  fraction,
  listOf,
  narrowed,
  oneOf,
  such,
  trueOrFalse,
  wholeNumber,
} from "@argand/tables/options";
import { quoteList } from "@argand/tables/print";
import { ordersOption } from "../arima/options.ts";
import { checkErrorOptions, errorOptionsShape } from "../arima-errors/options.ts";
import { checkCovariance, uncertaintyOptionsShape } from "../covariance/estimators.ts";
import { LOSS_NAMES, QUADRATIC_LOSSES } from "../estimate/options.ts";
import type { LossFunction, LossName } from "../estimate/types.ts";
import { refuseOptions } from "../fit/kind.ts";
import { SCALINGS } from "../fit/scaling.ts";
import type { ClmMatrixOptions } from "./types.ts";

export const clmOptionsShape = () => ({
  loss: such<LossName | LossFunction>(
    (value) => typeof value === "function" || LOSS_NAMES.includes(value as LossName),
    `a function or one of ${quoteList(LOSS_NAMES)}`,
  ),
  huberConstant: finiteNumber({ above: 0 }),
  orders: ordersOption(),
  ...errorOptionsShape(),
  instruments: narrowed(anyText(), (text) => text.trim() !== "", "the right side of a formula"),
  ...rowOptionsShape(),
  scaling: oneOf(SCALINGS),
  parameters: listOf(finiteComplex()),
  fast: trueOrFalse(),
  start: listOf(finiteComplex()),
  maxEvaluations: wholeNumber({ least: 1 }),
  tolerance: fraction(),
  ...uncertaintyOptionsShape(),
});

function checkTogether(options: ClmMatrixOptions): ClmMatrixOptions {
  checkCovariance(options);
  checkErrorOptions(options);
  if (options.parameters)
    refuseOptions(
      options,
      ["covariance", "cluster"],
      phrase`with ${option("parameters")}, which are not estimated`,
    );
  if (options.instruments !== undefined) {
    const { loss = "OLS", scaling } = options;
    const given = {
      ...options,
      loss: loss === "OLS" ? undefined : loss,
      scaling: scaling === "none" ? undefined : scaling,
    };
    const where = phrase`with ${option("instruments")}, which fit a plain regression by two stages of OLS`;
    refuseOptions(given, ["loss", "orders", "errors", "seasonal", "scaling", "parameters"], where);
  }
  return options;
}

export const checkFormulaOptions = (options: unknown): ClmMatrixOptions =>
  checkTogether(checkOptions(clmOptionsShape(), options, "clm"));

export const checkMatrixOptions = (options: unknown): ClmMatrixOptions =>
  checkTogether(checkOptions({ ...clmOptionsShape(), intercept: trueOrFalse() }, options, "clm"));

export function checkAccumulatedOptions(options: unknown): ClmMatrixOptions {
  const { parameters, fast, start, maxEvaluations, tolerance } = clmOptionsShape();
  const loss = oneOf(QUADRATIC_LOSSES);
  const shape = { loss, parameters, fast, start, maxEvaluations, tolerance };
  return checkOptions(shape, options, "an accumulator's fit");
}
