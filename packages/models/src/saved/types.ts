// The public face of a loaded model.
import type { Complex } from "@argand/linalg";
import type { ComplexMatrix, Data } from "@argand/tables";
import type { MissingCode } from "@argand/tables/read";
import type { ClassoCoefficients } from "../classo/model.ts";
import type { ClmFit, Prediction, PredictOptions } from "../fit/types.ts";

interface Saved extends Pick<ClmFit, "formula" | "terms" | "nobs" | "warnings" | "toString"> {
  /** The columns that new data must have. */
  readonly columns: readonly string[];
  /** The `--na` codes of the fit, to be given to `readCsv`. */
  readonly na: readonly MissingCode[];
}

/** A regression or ARIMA model. */
export interface SavedClm extends Saved, Pick<ClmFit, "coefficients" | "orders" | "forecast"> {
  readonly kind: "clm";
  /** A prediction for each row. New rows continue an ARIMA series. */
  predict(newData: Data | ComplexMatrix, options?: PredictOptions): Prediction[];
}

interface SavedPath<Choice extends unknown[]> extends Saved {
  /** The path's penalties, falling. */
  readonly lambda: readonly number[];
  coef(...lambda: Choice): ClassoCoefficients;
  predict(newData: Data | ComplexMatrix, ...lambda: Choice): (Complex | null)[];
}

export interface SavedClasso extends SavedPath<[lambda: number]> {
  readonly kind: "classo";
}

/** Without a λ, its methods use "1se", or what `--choose` named. */
export interface SavedCvClasso extends SavedPath<[lambda?: "min" | "1se" | number]> {
  readonly kind: "cvClasso";
  readonly lambdaMin: number;
  readonly lambda1se: number;
}

/** Without a λ, its methods use "min". */
export interface SavedIcClasso extends SavedPath<[lambda?: "min" | number]> {
  readonly kind: "icClasso";
  readonly lambdaMin: number;
}

export type SavedModel = SavedClm | SavedClasso | SavedCvClasso | SavedIcClasso;
