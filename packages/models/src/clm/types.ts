// The public face of clm.

import type { Complex, Matrix } from "@argand/linalg";
import type { ComplexMatrix, Data, Subset, Weights } from "@argand/tables";
import type { ArmaParts, Orders, SeriesStatistics } from "../arima/types.ts";
import type { ErrorOptions } from "../arima-errors/options.ts";
import type { UncertaintyOptions } from "../covariance/estimator.ts";
import type { CovarianceType, EstimateOptions, LossFunction } from "../estimate/types.ts";
import type { LoadedModel } from "../fit/kind.ts";
import type { ScalingName } from "../fit/scaling.ts";
import type {
  Forecast,
  Prediction,
  PredictOptions,
  RegressionFit,
  RegressionJson,
  RegressionStatistics,
  RegressionSummary,
  Sigma,
} from "../fit/types.ts";
/** The options of `clm`. */
export interface ClmOptions extends EstimateOptions, UncertaintyOptions, ErrorOptions {
  /** Fits φ(B)(1 − B)ᵈy = Xβ + θ(B)e to rows in order of time. "auto" chooses the orders. */
  readonly orders?: Orders | "auto" | undefined;
  /** The right side of a formula, such as "r1 + r2", whose terms follow the regressors but not their noise. */
  readonly instruments?: string | undefined;
  /** Precisions: row i's error has covariance Σ/wᵢ. A column's name, an expression, or a number for each row. */
  readonly weights?: Weights | undefined;
  /** The rows to use: a condition such as `"abs(x) < 3"`, a boolean for each row, or row numbers from 0. */
  readonly subset?: Subset | undefined;
  /** Rows with a missing value are left out ("omit", the default), also padded back ("exclude"), or refused. */
  readonly naAction?: "omit" | "exclude" | "fail" | undefined;
  /** Rescales each part of the response and of each column before fitting. Defaults to "none". */
  readonly scaling?: ScalingName | undefined;
}

/** The options of `clm` for a matrix. */
export interface ClmMatrixOptions extends ClmOptions {
  /** Puts a column of ones before the matrix. Defaults to false. */
  readonly intercept?: boolean | undefined;
}

/** The figures that a `clm` fit, its summary and its JSON share. */
export interface ClmStatistics extends RegressionStatistics, SeriesStatistics {}
/** A `clm` fit's summary: plain data that prints as a table. */
export interface ClmSummary extends RegressionSummary, SeriesStatistics {}
/** What `argand clm --json` prints. */
export interface ClmJson extends RegressionJson, SeriesStatistics {}

/** A fitted linear or ARIMA model. */
export interface ClmFit extends RegressionFit<SeriesStatistics, Complex>, SeriesStatistics {
  readonly kind: "clm";
  /** The options as they were given. */
  readonly options: ClmMatrixOptions;
  readonly lossFunction: LossFunction | null;
  /** The coefficients of φ(B) and θ(B), times any Φ(Bˢ) and Θ(Bˢ), from the constant 1 up. */
  readonly polynomials: ArmaParts;
  /** A copy of the design matrix, after any scaling. With MA terms, the Jacobian of the fitted values. */
  readonly data: Matrix;
  /** `sigma()` with the divisor `nobs`. */
  readonly scale: Sigma[CovarianceType];
  /** The Fisher information, the inverse of `vcov("matrix")`. Null unless the loss is the likelihood of complex data. */
  readonly FI: number[][] | null;
  /** Seconds spent fitting. */
  readonly timeElapsed: number;
  /** Forecasts so many steps, or a step for each row of future regressors. The default interval is "prediction". */
  forecast(ahead: number | Data | ComplexMatrix, options?: PredictOptions): Forecast[];
}

/** A saved regression or ARIMA model. */
export interface SavedClm
  extends LoadedModel,
    Pick<ClmFit, "kind" | "coefficients" | "orders" | "errors" | "seasonal" | "period" | "forecast"> {
  /** A prediction for each row. New rows continue an ARIMA series. */
  predict(newData: Data | ComplexMatrix, options?: PredictOptions): Prediction[];
}
