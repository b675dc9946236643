// The public face of clm. Whatever is not defined, such as a statistic with no degrees of freedom, is null.
import type { Complex, Matrix } from "@argand/linalg";
import type { ComplexMatrix, Data, Subset, Weights } from "@argand/tables";

export type LossName = "likelihood" | "OLS" | "MSE" | "CLS" | "MAE" | "HAM" | "Huber";
export type ScalingName = "none" | "normalisation" | "standardisation" | "max";

/** The AR order, the number of differences and the MA order. */
export type Orders = readonly [p: number, d: number, q: number];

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

export interface ClmOptions {
  /** Defaults to "likelihood". */
  readonly loss?: LossName | LossFunction | undefined;
  /** Where the Huber loss turns from quadratic to linear, in robust standard deviations. Defaults to 1.345. */
  readonly huberConstant?: number | undefined;
  /** Fits φ(B)(1 − B)ᵈy = Xβ + θ(B)e to rows in order of time. "auto" chooses the orders. */
  readonly orders?: Orders | "auto" | undefined;
  /** Precisions: row i's error has covariance Σ/wᵢ. A column's name, or a number for each row. */
  readonly weights?: Weights | undefined;
  /** The rows to use: a condition such as `"abs(x) < 3"`, a boolean for each row, or row numbers from 0. */
  readonly subset?: Subset | undefined;
  /** Rows with a missing value are left out ("omit", the default), also padded back ("exclude"), or refused. */
  readonly naAction?: "omit" | "exclude" | "fail" | undefined;
  /** Rescales each part of the response and of each column before fitting. Defaults to "none". */
  readonly scaling?: ScalingName | undefined;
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
  /** The resamples behind the covariance of MAE, HAM, Huber or a custom loss. Defaults to 200; 0 skips them. */
  readonly bootstrap?: number | undefined;
  /** Seeds the bootstrap and the search for a custom loss's minimum. Defaults to 1. */
  readonly seed?: number | undefined;
  /** Called after each bootstrap resample. Returning false stops the bootstrap at the resamples it has. */
  readonly onProgress?: ((progress: { done: number; total: number }) => unknown) | undefined;
}

export interface ClmMatrixOptions extends ClmOptions {
  /** Puts a column of ones before the matrix. Defaults to false. */
  readonly intercept?: boolean | undefined;
}

export interface LevelOptions {
  /** The confidence level. Defaults to 0.95. */
  readonly level?: number | undefined;
}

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

export interface Prediction extends Bounds {
  /** Null if a predictor is missing. */
  readonly mean: Complex | null;
  readonly stdError: Complex | null;
  readonly covariance: Covariance | null;
}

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

/** Something of φ(B), and of θ(B). */
export interface ArmaParts {
  readonly ar: readonly Complex[];
  readonly ma: readonly Complex[];
}

/** How `orders: "auto"` chose. */
export interface OrderSelection {
  /** The KPSS test after each number of differences tried. Above `critical` it rejects stationarity at 5%. */
  readonly tests: readonly { readonly d: number; readonly statistic: number; readonly critical: number }[];
  /** The rows on which all candidates were compared. */
  readonly nobs: number;
  /** By rising AICc. The first that is not excluded is chosen. */
  readonly candidates: readonly {
    readonly p: number;
    readonly d: number;
    readonly q: number;
    readonly aicc: number | null;
    /** Why it cannot be chosen, in words; null if it can. */
    readonly excluded: string | null;
  }[];
}

export interface Ellipse {
  readonly center: Complex;
  /** Half the longer axis. */
  readonly major: number;
  /** Half the shorter axis. */
  readonly minor: number;
  /** From the real axis to the longer one, in radians. */
  readonly angle: number;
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
  /** F, on `df` and `dfResidual` degrees of freedom. */
  readonly statistic: number | null;
  /** 2, or 1 if the coefficient can vary only along a line, as with real data. */
  readonly df: number | null;
  readonly pValue: number | null;
  readonly ellipse: Ellipse | null;
}

export interface ClmStatistics {
  /** [0, 0, 0] for a plain regression. */
  readonly orders: Orders;
  /** Null unless the orders were "auto". */
  readonly selection: OrderSelection | null;
  /** The roots of φ(B) and θ(B), smallest first. Outside the unit circle they are stationary and invertible. */
  readonly roots: ArmaParts;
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
  /** The number of coefficients, plus 1.5 for the likelihood's Σ. */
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

/** Plain data that prints as a table. */
export interface ClmSummary extends ClmStatistics {
  readonly formula: string | null;
  readonly level: number;
  readonly coefficients: readonly CoefficientRow[];
  readonly jointTests: readonly JointTest[];
  readonly sigma: Sigma;
  /** The resamples behind the standard errors; null if they were not bootstrapped. */
  readonly bootstrap: number | null;
  toString(): string;
}

export interface ClmJson extends ClmStatistics {
  readonly terms: readonly string[];
  readonly coefficients: readonly Complex[];
  readonly stdErrors: readonly Complex[] | null;
  readonly vcov: Vcov["matrix"];
  readonly sigma: Sigma;
}

/** A fitted model. If its covariance is bootstrapped, that happens once, when a member first needs it. */
export interface ClmFit extends ClmStatistics {
  /** Null for a fit to a matrix. */
  readonly formula: string | null;
  /** The options as they were given. */
  readonly options: ClmMatrixOptions;
  readonly lossFunction: LossFunction | null;
  /** The name of each coefficient. */
  readonly terms: readonly string[];
  readonly coefficients: readonly Complex[];
  /** The standard error of each part, as `re` and `im`. */
  readonly stdErrors: readonly Complex[] | null;
  readonly rank: number;
  /** In the response's own units. Null only in the rows that `naAction: "exclude"` pads back. */
  readonly fitted: readonly (Complex | null)[];
  /** The response less `fitted`, unweighted. */
  readonly residuals: readonly (Complex | null)[];
  /** The coefficients of φ(B) and θ(B), from the constant 1 up. */
  readonly polynomials: ArmaParts;
  /** A copy of the design matrix, after any scaling. With MA terms, the Jacobian of the fitted values. */
  readonly data: Matrix;
  /** `sigma()` with the divisor `nobs`. */
  readonly scale: Sigma[CovarianceType];
  /** The Fisher information, the inverse of `vcov("matrix")`. Null unless the loss is the likelihood. */
  readonly FI: number[][] | null;
  /** Seconds spent fitting. */
  readonly timeElapsed: number;
  /** The default type is "conjugate" for OLS and MSE, "direct" for CLS, and otherwise "matrix". */
  sigma<Type extends CovarianceType = CovarianceType>(type?: Type): Sigma[Type];
  /** The default type is that of `sigma`. */
  vcov<Type extends CovarianceType = CovarianceType>(type?: Type): Vcov[Type];
  confint(options?: LevelOptions): (Bounds & { readonly term: string })[];
  /** Two rows for each coefficient, the real part first. */
  tidy(options?: LevelOptions): CoefficientRow[];
  summary(options?: LevelOptions): ClmSummary;
  /** A prediction for each row of `newData`, or else for each of `fitted`. New rows continue an ARIMA series. */
  predict(newData?: Data | ComplexMatrix, options?: PredictOptions): Prediction[];
  /** Forecasts so many steps, or a step for each row of future regressors. The default interval is "prediction". */
  forecast(ahead: number | Data | ComplexMatrix, options?: PredictOptions): Forecast[];
  /** A row for each residual that is not null. */
  diagnostics(): DiagnosticRow[];
  toString(): string;
  toJSON(): ClmJson;
}
