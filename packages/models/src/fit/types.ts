// The public face of a regression. Whatever is not defined, such as a statistic with no degrees of freedom, is null.

import type { Complex } from "@argand/linalg";
import type { ComplexMatrix, Data, Weights } from "@argand/tables";
import type { Check } from "../covariance/checks/check.ts";
import type { Covariance, CovarianceType, Ellipse, LossName } from "../estimate/types.ts";
import type { FitBase } from "./fit.ts";

/** The option of whatever gives intervals. */
export interface LevelOptions {
  /** The confidence level. Defaults to 0.95. */
  readonly level?: number | undefined;
}

/** The options of a regression's `predict` and `forecast`. */
export interface PredictOptions extends LevelOptions {
  /** Bounds for the mean ("confidence") or for a new observation ("prediction"). Defaults to "none". */
  readonly interval?: "none" | "confidence" | "prediction" | undefined;
  /** Which bounds to give. Defaults to "both". */
  readonly side?: "both" | "upper" | "lower" | undefined;
  /** The precisions of the new rows. Defaults to 1. */
  readonly weights?: Weights | undefined;
}

/** Bounds on the real part and on the imaginary part, each at the level asked for. */
export interface Bounds {
  readonly lower: Complex | null;
  readonly upper: Complex | null;
}

/** One row's prediction. Without an interval, all but `mean` are null. */
export interface Prediction extends Bounds {
  /** Null if a predictor is missing. */
  readonly mean: Complex | null;
  readonly stdError: Complex | null;
  readonly covariance: Covariance | null;
}

/** One step of a forecast. */
export interface Forecast extends Prediction {
  /** How far ahead, from 1. */
  readonly step: number;
  /** The row of the data, from 0, that this step would be. */
  readonly row: number;
}

/** A fitted row, with its influence on a least-squares fit. */
export interface DiagnosticRow {
  /** The row of the data, from 0. */
  readonly row: number;
  readonly actual: Complex;
  readonly fitted: Complex;
  readonly residual: Complex;
  readonly weight: number;
  /** The diagonal entry h of the hat matrix, from 0 to 1. */
  readonly leverage: number | null;
  /** √w·e/(σ·√(1 − h)), for the conjugate σ. */
  readonly standardised: Complex | null;
  /** The Mahalanobis length of √w·e/√(1 − h) under Σ. For normal errors its square is close to χ² on 2. */
  readonly distance: number | null;
  readonly cooksDistance: number | null;
}

/** One part of one coefficient, with its t test against zero. */
export interface CoefficientRow {
  readonly term: string;
  readonly part: "re" | "im";
  readonly estimate: number;
  readonly stdError: number | null;
  readonly statistic: number | null;
  readonly pValue: number | null;
  readonly lower: number | null;
  readonly upper: number | null;
}

/** The Wald test that both parts of a coefficient are zero, and its confidence region. */
export interface JointTest {
  readonly term: string;
  /** F, on `df` and `dfCovariance` degrees of freedom; on `df` − 1 fewer of those with the automatic "HAC". */
  readonly statistic: number | null;
  /** 2, or 1 if the coefficient can vary only along a line, as with real data. */
  readonly df: number | null;
  readonly pValue: number | null;
  readonly ellipse: Ellipse | null;
}

/** A function of the coefficients. */
export interface Derived extends Bounds {
  readonly name: string;
  readonly value: Complex;
  readonly stdError: Complex | null;
  /** Why the interval is missing, or may not hold. */
  readonly warnings: readonly string[];
}

export interface RegressionStatistics {
  /** "OLS" also where the likelihood was asked for but is unbounded. */
  readonly loss: LossName | "custom";
  /** Complex for CLS. */
  readonly lossValue: number | Complex | null;
  /** Null unless the loss is the likelihood, like the four information criteria. */
  readonly logLik: number | null;
  readonly aic: number | null;
  readonly aicc: number | null;
  readonly bic: number | null;
  readonly bicc: number | null;
  readonly rSquared: number | null;
  /** The rows used, not counting those of weight 0 or those that a series is conditioned on. */
  readonly nobs: number;
  /** The number of coefficients, plus 1.5 for the likelihood's Σ, or 1 for that of real ARIMA errors. */
  readonly df: number;
  readonly dfResidual: number;
  readonly converged: boolean;
  readonly warnings: readonly string[];
}

/** The spread of the errors: their covariance Σ, √(Σ|e|²/dfResidual) and √(Σe²/dfResidual). */
export interface Sigma {
  readonly matrix: Covariance | null;
  readonly conjugate: number | null;
  readonly direct: Complex | null;
}

/** The covariance of the coefficients, by rows. `matrix` is in the order Re β₁, Im β₁, Re β₂, …. */
export interface Vcov {
  readonly matrix: number[][] | null;
  readonly conjugate: Complex[][] | null;
  readonly direct: Complex[][] | null;
}

/** What the standard errors rest on. */
export interface Assumptions {
  /** The option, if it was given. */
  readonly instruments: string | null;
  /** "HC3", "HAC" or "cluster"; null for the model's own. */
  readonly covariance: string | null;
  /** The lags of "HAC", if they were given. */
  readonly lags: number | null;
  /** How many clusters there are. */
  readonly clusters: number | null;
  /** The degrees of freedom of intervals and tests: `dfResidual`, but for clusters and the automatic "HAC". */
  readonly dfCovariance: number;
  readonly checks: readonly Check[];
}

/** Plain data that prints as a table. */
export interface RegressionSummary extends RegressionStatistics, Assumptions {
  readonly formula: string | null;
  readonly level: number;
  readonly coefficients: readonly CoefficientRow[];
  readonly jointTests: readonly JointTest[];
  readonly sigma: Sigma;
  /** The resamples behind the standard errors; null if they were not bootstrapped. */
  readonly bootstrap: number | null;
  toString(): string;
}

export interface RegressionJson<StdError = Complex> extends RegressionStatistics, Assumptions {
  readonly terms: readonly string[];
  readonly coefficients: readonly Complex[];
  readonly stdErrors: readonly StdError[] | null;
  readonly vcov: Vcov["matrix"];
  readonly sigma: Sigma;
}

/**
 * A fit with one set of coefficients and their covariance. `Own` is what its kind adds to the summary and the JSON.
 * If the covariance is bootstrapped, that happens once, when a member first needs it.
 */
export interface RegressionFit<Own = unknown, StdError = Complex | null>
  extends FitBase,
    RegressionStatistics {
  /** One for each of `terms`. */
  readonly coefficients: readonly Complex[];
  /** The standard error of each part, as `re` and `im`. */
  readonly stdErrors: readonly StdError[] | null;
  readonly rank: number;
  /** The checks of its assumptions that the fit made. */
  readonly checks: readonly Check[];
  /** In the response's own units. Null only in the rows that `naAction: "exclude"` pads back. */
  readonly fitted: readonly (Complex | null)[];
  /** The response less `fitted`, unweighted. */
  readonly residuals: readonly (Complex | null)[];
  /** The spread of the errors. The default type is "conjugate" for OLS and MSE, "direct" for CLS, and otherwise "matrix". */
  sigma<Type extends CovarianceType = CovarianceType>(type?: Type): Sigma[Type];
  /** The covariance of the coefficients. The default type is that of `sigma`. */
  vcov<Type extends CovarianceType = CovarianceType>(type?: Type): Vcov[Type];
  /** An interval for each part of each coefficient. */
  confint(options?: LevelOptions): (Bounds & { readonly term: string })[];
  /** Two rows for each coefficient, the real part first. */
  tidy(options?: LevelOptions): CoefficientRow[];
  /** The coefficients, tests and statistics, as plain data that prints as a table. */
  summary(options?: LevelOptions): RegressionSummary & Own;
  /** The value and interval of each expression in the terms, as in `{ gain: "abs(x)" }`, by the delta method. */
  derive(quantities: Readonly<Record<string, string>>, options?: LevelOptions): Derived[];
  /** A prediction for each row of `newData`, or else for each of `fitted`. New rows continue an ARIMA series. */
  predict(newData?: Data | ComplexMatrix, options?: PredictOptions): Prediction[];
  /** A row for each residual that is not null. */
  diagnostics(): DiagnosticRow[];
  /** What `--json` prints: a report of the fit. To predict from it later, use `saveModel`. */
  toJSON(): RegressionJson<StdError> & Own;
}
