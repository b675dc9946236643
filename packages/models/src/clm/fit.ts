// What clm adds to a regression: the series, and the rows as a linear problem.

import { Matrix } from "@argand/linalg";
import type { ComplexMatrix, Data, Design } from "@argand/tables";
import { withOwnLists } from "@argand/tables/options";
import { cloneable } from "@argand/tables/print";
import type { FittedSeries } from "../arima/fit.ts";
import { rootsOf } from "../arima/polynomials.ts";
import { SERIES_LAYOUT } from "../arima/print.ts";
import { sensitivitiesOf } from "../arima/sensitivity.ts";
import type { Observed } from "../arima/series.ts";
import { polynomialsOf, termNames } from "../arima/state.ts";
import type { OrderSelection } from "../arima/types.ts";
import { describeErrors } from "../arima-errors/describe.ts";
import type { FittedErrors } from "../arima-errors/fit.ts";
import type { Uncertainty } from "../covariance/estimator.ts";
import { checkCovariance } from "../covariance/estimators.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { toComplexes } from "../estimate/parts.ts";
import { stretch } from "../estimate/spread.ts";
import { leverages, type Sample } from "../fit/diagnostics.ts";
import { informationOf, sigmaOf } from "../fit/inference.ts";
import { checkPredictOptions } from "../fit/options.ts";
import { type RegressionModel, regressionMeans } from "../fit/predict.ts";
import { createRegression } from "../fit/regression.ts";
import { applyScales } from "../fit/scaling.ts";
import { modelFor, type RegressionState, regressionState, regressionStateOf } from "../fit/state.ts";
import type { PredictOptions } from "../fit/types.ts";
import { checkErrorFit, checkFit } from "./checks.ts";
import { type ClmModel, forecast, predict } from "./forecast.ts";
import type { Instrumented } from "./instruments.ts";
import type { ClmFit, ClmMatrixOptions } from "./types.ts";

export interface FitParts {
  /** Without its rows, if they were only accumulated. */
  readonly design: Design | Pick<Design, "schema" | "sourceRows" | "warnings">;
  readonly scaling: RegressionModel["scaling"];
  readonly estimate: Estimate;
  readonly options: ClmMatrixOptions;
  readonly timeElapsed: number;
  /** Absent for a plain regression. */
  readonly series?: FittedSeries | FittedErrors | undefined;
  readonly selection?: OrderSelection | undefined;
  readonly instrumented?: Instrumented | undefined;
  /** The cluster of each of the estimate's rows. */
  readonly clusters?: Int32Array | undefined;
  /** The covariance, if a second pass over accumulated rows has found it. */
  readonly known?: Uncertainty | undefined;
}

/** The columns of the data whose future values a forecast needs. */
export const futureColumns = (fit: ClmFit): readonly string[] =>
  regressionStateOf(fit, "forecast").point.schema.usage.predictors.columns;

function pointModel({ design, scaling, estimate, series }: FitParts): ClmModel {
  const lastRow = series && "kept" in design ? (design.kept.at(-1) ?? 0) + 1 : design.sourceRows;
  return {
    schema: design.schema,
    nextTrend: lastRow + 1,
    scaling,
    columns: estimate.columns,
    coefficients: [...estimate.beta],
    df: estimate.nobs - estimate.df,
    errors: estimate.errors,
    root: null,
    arima: series?.state ?? null,
  };
}

/** The part of a fit that depends on its kind of series. A plain regression has orders of 0. */
function dynamicsOf({ design: { schema }, estimate, series, options, clusters }: FitParts, point: ClmModel) {
  if (series && "differenced" in series)
    return { ...describeErrors(series), checks: () => checkErrorFit(schema, series, options) };
  const orders = series?.state.orders ?? [0, 0, 0];
  const { ar, ma } = polynomialsOf(schema.columns.length, orders, estimate.columns, estimate.beta);
  return {
    names: termNames(schema, orders),
    ar,
    ma,
    statistics: { orders, roots: { ar: rootsOf(ar), ma: rootsOf(ma) } },
    linear: { differences: orders[1], movingAverages: orders[2], ...(series && { observed: series.linear }) },
    sensitivities: () => sensitivitiesOf(point, orders),
    checks: () => checkFit({ schema, estimate, options, orders, clusters }),
  };
}

function clmState(
  parts: FitParts,
  point: ClmModel,
  dynamics: ReturnType<typeof dynamicsOf>,
): RegressionState<ClmModel> {
  const { design, scaling, estimate, options, series, clusters, known, instrumented } = parts;
  const isGiven = options.parameters !== undefined;
  checkCovariance(options, estimate.nobs);
  const plainSample = (rows: Design): Sample => ({
    ...rows,
    ...regressionMeans(point, rows),
    ...(instrumented && {
      leverages: () => leverages({ ...rows, x: instrumented.projected }, estimate.condensed),
    }),
  });
  function observed(): Observed {
    const { x, y, weights } = state.sample();
    return { rows: { x, y: scaling ? applyScales(y, scaling.y) : y, weights }, runs: [] };
  }
  const state: RegressionState<ClmModel> = regressionState({
    terms: Object.freeze(estimate.columns.map((j) => dynamics.names[j])),
    estimate,
    options,
    point,
    warnings: design.warnings,
    sample: series?.sample ?? ("x" in design ? () => plainSample(design) : null),
    linear: { scaling: options.scaling ?? "none", isGiven, observed, ...dynamics.linear },
    clusters,
    known,
    checks: () => [...dynamics.checks(), ...(instrumented?.checks ?? [])],
    sensitivities: () => (isGiven ? [] : dynamics.sensitivities()),
    predict,
  });
  return state;
}

export function createFit(parts: FitParts): ClmFit {
  const { estimate, options, timeElapsed, selection = null } = parts;
  const point = pointModel(parts);
  const dynamics = dynamicsOf(parts, point);
  const state = clmState(parts, point, dynamics);
  const { ar, ma, statistics } = dynamics;
  const lossFunction = typeof options.loss === "function" ? options.loss : null;
  return createRegression(state, {
    statistics: { ...statistics, selection },
    layout: SERIES_LAYOUT,
    uncloneable: [...(lossFunction ? ["options"] : []), ...(state.hasRows ? [] : ["data"])],
    members: {
      kind: "clm" as const,
      polynomials: { ar: toComplexes(ar), ma: toComplexes(ma) },
      scale: sigmaOf(stretch(estimate.scatter, 1 / Math.sqrt(estimate.nobs)))[estimate.type],
      options: lossFunction ? withOwnLists(options) : cloneable(withOwnLists(options)),
      lossFunction,
      timeElapsed,
      get data() {
        const { x } = state.sample();
        return Matrix.fromColumnMajor(x.rows, x.columns, x.data.slice());
      },
      get FI() {
        return estimate.loss === "likelihood" && estimate.modelRoot && !estimate.isReal
          ? informationOf(estimate.modelRoot)
          : null;
      },
      forecast(ahead: number | Data | ComplexMatrix, given?: PredictOptions) {
        const checked = checkPredictOptions(given, "forecast");
        return forecast(modelFor(state, { interval: checked.interval ?? "prediction" }), ahead, checked);
      },
    },
  });
}
