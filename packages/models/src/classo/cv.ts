import type { Complex } from "@argand/linalg";
import type { ColumnInput, Data, MatrixInput } from "@argand/tables";
import type { ClmAccumulator } from "../clm/accumulate/accumulator.ts";
import type { CvClassoFit } from "./cv-fit.ts";
import { cvAccumulators } from "./cv-parts.ts";
import { assignFolds, foldsByRow } from "./folds.ts";
import type { OneOrSeveral } from "./model.ts";
import { neighbourWarnings } from "./neighbours.ts";
import type { CbindFormula, StatedModel, ValueOf } from "./overloads.ts";
import { readProblem } from "./problem.ts";
import { isAccumulator, type WithoutRowOptions } from "./summarised.ts";
import { type CvClassoOptions, checkCvOptions, curveOf, scoreFolds } from "./validate.ts";

/** Fits a `classo` path and chooses λ by K-fold cross-validation; here for `cbind(…)` of responses. */
export function cvClasso<Formula extends CbindFormula>(
  formula: Formula,
  data: Data,
  options?: CvClassoOptions,
): CvClassoFit<ValueOf<Formula>>;
/** Cross-validates several responses that the types cannot see in the model: write `cvClasso<Complex[]>(x, y)`. */
export function cvClasso<Value extends Complex[] = never>(
  model: StatedModel<NoInfer<Value>>,
  data: Data,
  options?: CvClassoOptions,
): CvClassoFit<NoInfer<Value>>;
/** Cross-validates a lasso path by holding out whole accumulators. */
export function cvClasso(
  parts: readonly ClmAccumulator[],
  options?: WithoutRowOptions<CvClassoOptions>,
): CvClassoFit;
/** Fits the lasso path of a formula, and chooses λ by K-fold cross-validation. */
export function cvClasso(formula: string, data: Data, options?: CvClassoOptions): CvClassoFit;
/** Fits the lasso path of a matrix, and chooses λ by K-fold cross-validation. */
export function cvClasso(x: MatrixInput, y: ColumnInput, options?: CvClassoOptions): CvClassoFit;
export function cvClasso(
  model: string | MatrixInput | readonly ClmAccumulator[],
  data?: unknown,
  given?: CvClassoOptions,
): CvClassoFit<OneOrSeveral> {
  if (isAccumulator(Array.isArray(model) ? model[0] : model))
    return cvAccumulators(model, checkCvOptions(data));
  const { onProgress, ...options } = checkCvOptions(given);
  const problem = readProblem(model as string | MatrixInput, data as Data, options);
  const { design, scaling } = problem;
  const folds = assignFolds(problem, options);
  const { path, scores } = scoreFolds(problem, folds, onProgress);
  const isRandom = options.foldid === undefined && !options.contiguous;
  return curveOf(problem, path, scores, {
    nfolds: folds.count,
    foldid: foldsByRow(design, folds),
    observations: folds.ofRow.filter((fold) => fold <= scores.length).length,
    check: (best) => (isRandom ? neighbourWarnings(design, scaling, path, best) : []),
  });
}
