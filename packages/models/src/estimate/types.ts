// What users say to an estimator, and the shapes of a spread.

import type { Complex, Matrix } from "@argand/linalg";
/** The built-in losses of `clm`. */
export type LossName = "likelihood" | "OLS" | "MSE" | "CLS" | "MAE" | "HAM" | "Huber";

/** For a deviation δ: the real covariance of its parts, E[δδᴴ], or E[δδᵀ]. */
export type CovarianceType = "matrix" | "conjugate" | "direct";

/** The covariance of a real and an imaginary part. */
export type Covariance = [[number, number], [number, number]];

/** A loss to minimise. It may return `Infinity` to rule coefficients out, and must not change its arguments. */
export type LossFunction = (fit: {
  readonly actual: readonly Complex[];
  readonly fitted: readonly Complex[];
  readonly coefficients: readonly Complex[];
  readonly design: Matrix;
  /** All 1 unless the fit has weights. Applying them is up to the function. */
  readonly weights: readonly number[];
}) => number;

/** An ellipse on the complex plane, such as a coefficient's confidence region. */
export interface Ellipse {
  readonly center: Complex;
  /** Half the longer axis. */
  readonly major: number;
  /** Half the shorter axis. */
  readonly minor: number;
  /** From the real axis to the longer one, in radians. */
  readonly angle: number;
}

export interface EstimateOptions {
  /** Defaults to "likelihood". */
  readonly loss?: LossName | LossFunction | undefined;
  /** Where the Huber loss turns from quadratic to linear, in robust standard deviations. Defaults to 1.345. */
  readonly huberConstant?: number | undefined;
  /** Coefficients to evaluate, one for each column. Nothing is estimated. */
  readonly parameters?: readonly (Complex | number)[] | undefined;
  /** Skips the search for aliased columns, which are then an error instead of being dropped. */
  readonly fast?: boolean | undefined;
  /** Where an iterative loss starts: a coefficient for each column. */
  readonly start?: readonly (Complex | number)[] | undefined;
  /** The most steps of a built-in loss, or calls of a custom one by the search. */
  readonly maxEvaluations?: number | undefined;
  /** When an iterative loss stops, relative to the size of the residuals. Defaults to 1e-10. */
  readonly tolerance?: number | undefined;
  /** Seeds the bootstrap and the search for a custom loss's minimum. Defaults to 1. */
  readonly seed?: number | undefined;
}
