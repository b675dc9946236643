// What a regression knows, each part worked out when it is first needed.

import { ArgandError, type Complex } from "@argand/linalg";
import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { ComplexMatrix, Data, RowOptions } from "@argand/tables";
import type { Finding } from "../covariance/checks/check.ts";
import type { Uncertainty, UncertaintyOptions } from "../covariance/estimator.ts";
import { uncertaintyOf } from "../covariance/estimators.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { type Influences, linearInfluences } from "../estimate/influence.ts";
import type { Rows } from "../estimate/rows.ts";
import { checkSample } from "./checks.ts";
import { type DiagnosticSource, diagnose, type Sample } from "./diagnostics.ts";
import { type FitState, spelled, stateOf } from "./fit.ts";
import type { RegressionModel } from "./predict.ts";
import type { ScalingName } from "./scaling.ts";
import type { Prediction, PredictOptions, RegressionFit } from "./types.ts";
/** The rows as a linear problem, for comparing nested fits. */
export interface LinearForm {
  readonly differences: number;
  readonly movingAverages: number;
  /** With ARIMA errors: the name of each of their coefficients, which come last and have no column, and their period. */
  readonly errorModel?: { readonly terms: readonly string[]; readonly period: number };
  readonly scaling: ScalingName;
  /** Whether the coefficients were given, not estimated. */
  readonly isGiven: boolean;
  /** Scaled and differenced, with a column for each coefficient but the MA ones. Each run of rows has an `end`. */
  observed(): { readonly rows: Rows; readonly runs: readonly { readonly end: number }[] };
}

/** The weights on eₜ, eₜ₋₁, …, up to a lag, by which an error in one coefficient moves the residual eₜ. */
export type Sensitivity = (lagMax: number) => Complex[];

/** What a kind of model supplies. */
export interface RegressionParts<Own extends RegressionModel = RegressionModel> {
  readonly terms: readonly string[];
  readonly estimate: Estimate;
  readonly options: UncertaintyOptions &
    Pick<RowOptions, "naAction"> & { readonly instruments?: string | undefined };
  /** The model without its covariance, so at no cost. */
  readonly point: Own;
  /** Those that come before the estimate's. */
  readonly warnings: readonly Phrase[];
  /** Null if the rows were only accumulated. */
  readonly sample: (() => Sample) | null;
  readonly linear?: LinearForm;
  /** For each term, whether it has no standard error of its own. The covariance still serves for predictions. */
  readonly undetermined?: readonly boolean[];
  /** For HC3, HAC and clusters. By default those of the estimate's own rows. */
  influences?(): Influences;
  /** The cluster of each row of positive weight, if the options have `cluster`; see `clustersOf`. */
  readonly clusters?: Int32Array | undefined;
  /** The covariance, if a pass over rows that are no longer held has found it. */
  readonly known?: Uncertainty | undefined;
  /** The checks of its assumptions. By default `checkSample`. */
  checks?(): Finding[];
  /** One for each coefficient of the errors' own past. */
  sensitivities?(): Sensitivity[];
  predict(model: Own, newData: Data | ComplexMatrix, options: PredictOptions): Prediction[];
}

export interface RegressionState<Own extends RegressionModel = RegressionModel>
  extends RegressionParts<Own>,
    FitState<Own> {
  readonly hasRows: boolean;
  readonly sample: () => Sample;
  /** The warnings in the library's words. Reading either list makes the checks; both grow with the covariance. */
  readonly sentences: readonly string[];
  checks(): Finding[];
  uncertainty(): Uncertainty;
  diagnostics(): DiagnosticSource;
}

export function once<Value>(compute: () => Value): () => Value {
  let memo: { value: Value } | undefined;
  return () => {
    memo ??= { value: compute() };
    return memo.value;
  };
}

function noRows(): never {
  throw new ArgandError(
    "model",
    "This fit holds no rows, because it comes from an accumulator. For fitted values and residuals, give the rows to its predict method.",
  );
}

function ownInfluences(estimate: Estimate): Influences {
  if (estimate.rows) return linearInfluences(estimate)(estimate.rows);
  throw new ArgandError(
    "option",
    phrase`This model takes neither ${option("covariance")} nor ${option("cluster")}.`,
  );
}

export function regressionState<Own extends RegressionModel>(
  parts: RegressionParts<Own>,
): RegressionState<Own> {
  const { estimate, options, point } = parts;
  const sample = once(parts.sample ?? noRows);
  const checks = once(parts.checks ?? (() => (parts.sample ? checkSample(sample(), estimate, options) : [])));
  const said = once(() => {
    const failed = checks().flatMap(({ warning }) => (warning ? [warning] : []));
    const warnings = [...parts.warnings, ...estimate.warnings, ...failed];
    return { warnings, sentences: spelled(warnings) };
  });
  const { influences = () => ownInfluences(estimate), clusters } = parts;
  const uncertainty = once(() => {
    const result = parts.known ?? uncertaintyOf(estimate, options, parts.sample && { influences, clusters });
    said().warnings.push(...result.warnings);
    said().sentences.push(...spelled(result.warnings));
    return result;
  });
  const model = once(() => {
    const { root, df, chosen } = uncertainty();
    return { ...point, df, chosen, root: root && [...root.data] };
  });
  const diagnostics = () => diagnose(sample(), estimate, point.scaling);
  return {
    ...parts,
    hasRows: parts.sample !== null,
    get warnings() {
      return said().warnings;
    },
    get sentences() {
      return said().sentences;
    },
    checks,
    sample,
    uncertainty,
    model,
    diagnostics,
  };
}

/** The model that a prediction needs. Only intervals are worth a bootstrap. */
export const modelFor = <Own extends RegressionModel>(
  state: RegressionState<Own>,
  { interval = "none" }: PredictOptions,
): Own => (interval === "none" ? state.point : state.model());

export const isRegression = (value: unknown): value is RegressionFit =>
  stateOf<Partial<RegressionState>>(value)?.estimate !== undefined;

export function regressionStateOf(fit: unknown, caller: string): RegressionState {
  if (isRegression(fit)) return stateOf(fit) as RegressionState;
  throw new ArgandError("option", `${caller} needs the result of clm or another regression.`);
}
