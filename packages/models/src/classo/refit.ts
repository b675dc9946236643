// The chosen terms, fitted again without a penalty.

import { ArgandError, type Complex } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import {
  asDesignMatrix,
  type ColumnInput,
  type ComplexMatrix,
  type Data,
  type MatrixInput,
  matrixColumn,
  matrixPredictorDesign,
  partWidth,
  type Schema,
} from "@argand/tables";
import { anyValue, checkOptions } from "@argand/tables/options";
import { fitModel } from "../clm/clm.ts";
import { clmOptionsShape } from "../clm/options.ts";
import type { ClmFit, ClmOptions } from "../clm/types.ts";
import { resolveLambda } from "./chosen.ts";
import type { CvClassoFit } from "./cv-fit.ts";
import { type ClassoFit, type PathState, pathStateOf } from "./fit.ts";
import type { IcClassoFit } from "./ic-fit.ts";
import { type ClassoCoefficients, eachAt, type OneOrSeveral } from "./model.ts";

/** `weights`, `subset` and `naAction` default to those of the lasso. */
export interface RefitOptions extends ClmOptions {
  /** Where the terms are chosen. Defaults to the fit's chosen λ, or to a path's only one. */
  readonly lambda?: "min" | "1se" | number | undefined;
}

/** A path, with or without a chosen λ. */
export type PathFit<Value extends OneOrSeveral = Complex> =
  ClassoFit<Value> | CvClassoFit<Value> | IcClassoFit;

const IGNORES_SELECTION =
  "This refit ignores the selection: on the rows that chose its terms, its intervals are too narrow and its p-values too small.";

function chosenCoefficients(
  { path, choices, model }: PathState,
  lambda: RefitOptions["lambda"],
): ClassoCoefficients {
  if (choices) return eachAt(model(), resolveLambda(choices, lambda))[0];
  const wanted = lambda ?? (path.lambda.length === 1 ? path.lambda[0] : undefined);
  if (typeof wanted === "number") return eachAt(model(), wanted)[0];
  throw new ArgandError(
    "option",
    phrase`${theOption("lambda")} must be a number, since this path has no chosen λ.`,
  );
}

/** The terms with any coefficient that is not zero, so that a factor comes with all its levels. */
function chosenFormula(
  { response, intercept, terms, variables }: Schema,
  { beta }: ClassoCoefficients,
): string {
  let next = 0;
  const chosen = terms.filter(({ parts }) => {
    const start = next;
    next += parts.reduce((width, part) => width * partWidth(part, variables), 1);
    return beta.slice(start, next).some(({ re, im }) => re !== 0 || im !== 0);
  });
  return `${response} ~ ${[intercept === "none" ? "0" : "1", ...chosen.map(({ label }) => label)].join(" + ")}`;
}

/** A matrix as named columns. */
function namedColumns(schema: Schema, x: ComplexMatrix, y: unknown): Data {
  if (schema.formula !== null)
    throw new ArgandError("data", "This path was fitted to a table, so refit it to a table.");
  matrixPredictorDesign(schema, x); // refuses a matrix of another shape
  const columns = schema.columns.map((name, j) => [name, matrixColumn(x, j)]);
  return Object.fromEntries([["y", y], ...columns]);
}

/** Fits the terms that a lasso chose by `clm`. The result warns that its inference ignores the selection. */
export function refitClasso(fit: PathFit, data: Data, options?: RefitOptions): ClmFit;
/** Refits the chosen columns of a matrix. The result predicts from those columns alone. */
export function refitClasso(fit: PathFit, x: MatrixInput, y: ColumnInput, options?: RefitOptions): ClmFit;
export function refitClasso(
  fit: PathFit,
  data: Data | ComplexMatrix,
  third?: ColumnInput | RefitOptions,
  fourth?: RefitOptions,
): ClmFit {
  const state = pathStateOf(fit, "refitClasso");
  const { schema, responses } = state.model();
  if (responses)
    throw new ArgandError("model", "A refit takes one response. Fit the chosen terms to each by clm.");
  const matrix = asDesignMatrix(schema, data);
  const [table, given] = matrix ? [namedColumns(schema, matrix, third), fourth] : [data, third];
  const shape = { lambda: anyValue<RefitOptions["lambda"]>(), ...clmOptionsShape() };
  const { lambda, ...options } = checkOptions(shape, given, "refitClasso");
  const stated = Object.entries(options).filter(([, value]) => value !== undefined);
  const formula = chosenFormula(schema, chosenCoefficients(state, lambda));
  return fitModel(formula, table, { ...state.rowOptions, ...Object.fromEntries(stated) }, [
    IGNORES_SELECTION,
  ]);
}
