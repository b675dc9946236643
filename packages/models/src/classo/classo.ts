import type { ColumnInput, Data, MatrixInput } from "@argand/tables";
import type { ClassoFit } from "./fit.ts";
import { type ClassoOptions, checkClassoOptions } from "./options.ts";
import { fitPath, readProblem } from "./problem.ts";

/** Fits the complex lasso, or elastic net, for a falling sequence of penalties λ. */
export function classo(formula: string, data: Data, options?: ClassoOptions): ClassoFit;
export function classo(x: MatrixInput, y: ColumnInput, options?: ClassoOptions): ClassoFit;
export function classo(model: string | MatrixInput, data: Data, given?: ClassoOptions): ClassoFit {
  const options = checkClassoOptions(given);
  return fitPath(readProblem(model, data, options), options.onProgress);
}
