import type { Complex } from "@argand/linalg";
import type { ColumnInput, Data, MatrixInput } from "@argand/tables";
import type { ClmAccumulator } from "../clm/accumulate/accumulator.ts";
import type { ClassoFit } from "./fit.ts";
import type { OneOrSeveral } from "./model.ts";
import { type ClassoOptions, checkClassoOptions } from "./options.ts";
import type { CbindFormula, StatedModel, ValueOf } from "./overloads.ts";
import { fitPath, readProblem } from "./problem.ts";
import {
  isAccumulator,
  type Summary,
  summaryProblem,
  totalsOf,
  type WithoutRowOptions,
} from "./summarised.ts";

/** Fits the complex lasso, or elastic net, for a falling sequence of penalties λ; here to `cbind(…)` of responses. */
export function classo<Formula extends CbindFormula>(
  formula: Formula,
  data: Data,
  options?: ClassoOptions,
): ClassoFit<ValueOf<Formula>>;
/** Fits several responses that the types cannot see in the model: write `classo<Complex[]>(x, y)`. */
export function classo<Value extends Complex[] = never>(
  model: StatedModel<NoInfer<Value>>,
  data: Data,
  options?: ClassoOptions,
): ClassoFit<NoInfer<Value>>;
/** Fits the lasso path of the rows that an accumulator has summarised. */
export function classo(rows: ClmAccumulator, options?: WithoutRowOptions<ClassoOptions>): ClassoFit;
/** Fits the lasso path of a formula. There is no intercept unless the options ask for one. */
export function classo(formula: string, data: Data, options?: ClassoOptions): ClassoFit;
/** Fits the lasso path of a matrix, whose columns are named x1, x2, …. */
export function classo(x: MatrixInput, y: ColumnInput, options?: ClassoOptions): ClassoFit;
export function classo(
  model: string | MatrixInput | ClmAccumulator,
  data?: unknown,
  given?: ClassoOptions,
): ClassoFit<OneOrSeveral> {
  if (isAccumulator(model)) return classoOfSummary({ totals: totalsOf(model) }, data);
  const options = checkClassoOptions(given);
  return fitPath(readProblem(model, data as Data, options), options.onProgress);
}

export function classoOfSummary(summary: Summary, given: unknown): ClassoFit {
  const options = checkClassoOptions(given);
  return fitPath(summaryProblem(summary, options), options.onProgress) as ClassoFit;
}
