// What a regression's intervals need: to and from the file, and as the command asks for them.

import { option, phrase } from "@argand/linalg/views";
import { shorten } from "@argand/tables/print";
import * as z from "zod/mini";
import type { Spread } from "../estimate/spread.ts";
import { demand, type FieldsOf, type ModelFile } from "./file.ts";
import { type PredictionRequest, refuseOptions } from "./kind.ts";
import { checkPredictOptions, DEFAULT_LEVEL } from "./options.ts";
import type { RegressionModel } from "./predict.ts";
import { covarianceName } from "./print.ts";

export function marginFields() {
  const factor = z.nullable(z.array(z.array(z.number())));
  const count = z.nullable(z.int().check(z.gte(0)));
  const chosen = z.object({ name: z.string(), lags: count, clusters: count, df: z.number().check(z.gt(0)) });
  return {
    dfResidual: z.number(),
    errorFactor: factor,
    covarianceFactor: factor,
    covariance: z.optional(chosen),
  };
}

type MarginFields = FieldsOf<typeof marginFields>;
type Margins = Pick<RegressionModel, "df" | "chosen" | "errors" | "root">;

/** A reader of version 1 would give a chosen covariance the residual degrees of freedom. */
export const marginsVersion = ({ covariance }: MarginFields): number => (covariance ? 2 : 1);

const isSquare = (rows: readonly number[][], order: number): boolean =>
  rows.length === order && rows.every((row) => row.length === order);

/** Where entry (i, j) of the real factor lies in `RegressionModel.root`, which pairs its columns as complex ones. */
const rootIndex = (order: number, i: number, j: number): number => 2 * ((j >> 1) * order + i) + (j & 1);

export function writeMargins(model: RegressionModel, dfResidual = model.df): MarginFields {
  const { df, chosen, errors, root, coefficients } = model;
  const positions = [...coefficients.keys()];
  return {
    dfResidual,
    errorFactor: errors && [
      [errors.a, errors.b],
      [0, errors.c],
    ],
    covarianceFactor:
      root && positions.map((i) => positions.map((j) => root[rootIndex(positions.length, i, j)])),
    ...(chosen && { covariance: { ...chosen, df } }),
  };
}

function readErrors(factor: number[][], dfResidual: number): Spread {
  demand(isSquare(factor, 2) && factor[1][0] === 0, "errorFactor must be 2 × 2 and upper triangular");
  demand(dfResidual > 0, "dfResidual must be positive where there is an errorFactor");
  return { a: factor[0][0], b: factor[0][1], c: factor[1][1] };
}

function readRoot(factor: number[][], order: number): number[] {
  demand(isSquare(factor, order), "covarianceFactor must have two rows and two columns for each coefficient");
  const root = new Array<number>(order * order);
  for (let i = 0; i < order; i++) for (let j = 0; j < order; j++) root[rootIndex(order, i, j)] = factor[i][j];
  return root;
}

export function readMargins(file: ModelFile & MarginFields, coefficients: number): Margins {
  const { dfResidual, errorFactor, covarianceFactor, covariance } = file;
  demand(Number.isInteger(2 * dfResidual) && dfResidual <= file.nobs, "dfResidual does not match nobs");
  return {
    df: covariance?.df ?? dfResidual,
    chosen: covariance,
    errors: errorFactor && readErrors(errorFactor, dfResidual),
    root: covarianceFactor && readRoot(covarianceFactor, 2 * coefficients),
  };
}

const NO_INTERVALS =
  "There are no intervals, since the fit had no standard errors: its bootstrap was skipped, or it had too few rows.";

/** The options that a request comes to, and the part of a `Predictor` that describes them. */
export function requestedIntervals(
  { root, errors, chosen }: Margins,
  request: PredictionRequest,
  isForecast: boolean,
) {
  const { weights, level = DEFAULT_LEVEL } = request;
  const isImplied = isForecast || request.level !== undefined || weights !== undefined;
  const { interval = isImplied ? "prediction" : "none" } = request;
  const where = phrase`with ${option("interval", interval)}`;
  if (interval === "none") refuseOptions(request, ["level"], where);
  if (interval !== "prediction") refuseOptions(request, ["weights"], where);
  const hasIntervals = interval !== "none";
  const percent = Number((100 * level).toPrecision(12));
  return {
    options: checkPredictOptions({ interval, level, weights }),
    caption: hasIntervals
      ? `, with ${percent}% ${interval} intervals for each part${chosen ? ` (covariance: ${shorten(covarianceName(chosen))})` : ""}`
      : "",
    fields: { interval, level: hasIntervals ? level : null },
    hasIntervals,
    warnings: hasIntervals && !(root && errors) ? [NO_INTERVALS] : [],
  };
}
