import { option, phrase } from "@argand/linalg/views";
import { rowOptionsShape } from "@argand/tables";
import { checkOptions, finiteComplex, fraction } from "@argand/tables/options";
import { quoteList } from "@argand/tables/print";
import * as z from "zod/mini";
import { ordersOption } from "../arima/options.ts";
import { checkErrorOptions, errorOptionsShape } from "../arima-errors/options.ts";
import { checkCovariance, uncertaintyOptionsShape } from "../covariance/estimators.ts";
import { LOSS_NAMES, QUADRATIC_LOSSES } from "../estimate/options.ts";
import type { LossFunction, LossName } from "../estimate/types.ts";
import { refuseOptions } from "../fit/kind.ts";
import { SCALINGS } from "../fit/scaling.ts";
import type { ClmMatrixOptions } from "./types.ts";

export const clmOptionsShape = () => ({
  loss: z.optional(
    z.custom<LossName | LossFunction>(
      (value) => typeof value === "function" || LOSS_NAMES.includes(value as LossName),
      `a function or one of ${quoteList(LOSS_NAMES)}`,
    ),
  ),
  huberConstant: z.optional(z.number().check(z.gt(0))),
  orders: ordersOption(),
  ...errorOptionsShape(),
  instruments: z.optional(
    z.string().check(z.refine((text) => text.trim() !== "", "the right side of a formula")),
  ),
  ...rowOptionsShape(),
  scaling: z.optional(z.enum(SCALINGS)),
  parameters: z.optional(z.array(finiteComplex())),
  fast: z.optional(z.boolean()),
  start: z.optional(z.array(finiteComplex())),
  maxEvaluations: z.optional(z.int().check(z.gte(1))),
  tolerance: z.optional(fraction()),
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
  checkTogether(checkOptions(z.object(clmOptionsShape()), options, "clm"));

export const checkMatrixOptions = (options: unknown): ClmMatrixOptions =>
  checkTogether(
    checkOptions(z.object({ ...clmOptionsShape(), intercept: z.optional(z.boolean()) }), options, "clm"),
  );

export function checkAccumulatedOptions(options: unknown): ClmMatrixOptions {
  const { parameters, fast, start, maxEvaluations, tolerance } = clmOptionsShape();
  const loss = z.optional(z.enum(QUADRATIC_LOSSES));
  const shape = { loss, parameters, fast, start, maxEvaluations, tolerance };
  return checkOptions(z.object(shape), options, "an accumulator's fit");
}
