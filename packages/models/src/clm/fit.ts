// The result that users hold: an estimate, its design, and everything else on demand.
import { ArgandError, type Complex, Matrix } from "@argand/linalg";
import type { Design } from "@argand/tables";
import { withOwnLists } from "@argand/tables/options";
import { cloneable, printsAs } from "@argand/tables/print";
import type { FittedSeries } from "../arima/fit.ts";
import { rootsOf } from "../arima/polynomials.ts";
import type { Observed } from "../arima/series.ts";
import { polynomialsOf, termNames } from "../arima/state.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { toComplexes } from "../estimate/parts.ts";
import { deviations, stretch } from "../estimate/spread.ts";
import { diagnose } from "../fit/diagnostics.ts";
import {
  boundsOf,
  type Coefficient,
  coefficientSpread,
  criticalValue,
  informationCriteria,
  informationOf,
  jointTest,
  sigmaOf,
  tidyRows,
  vcovOf,
} from "../fit/inference.ts";
import { type Model, noPrediction, padMissing, predictRows, regressionMeans } from "../fit/predict.ts";
import { formatFit, formatSummary } from "../fit/print.ts";
import { applyScales } from "../fit/scaling.ts";
import type {
  ClmFit,
  ClmMatrixOptions,
  ClmStatistics,
  ClmSummary,
  CovarianceType,
  OrderSelection,
  PredictOptions,
  Sigma,
  Vcov,
} from "../fit/types.ts";
import { forecast, predict } from "./forecast.ts";
import { checkLevel, checkPredictOptions, checkType } from "./options.ts";

export interface FitParts {
  /** Without its rows, if they were only accumulated. */
  readonly design: Design | Pick<Design, "schema" | "sourceRows" | "warnings">;
  readonly scaling: Model["scaling"];
  readonly estimate: Estimate;
  readonly options: ClmMatrixOptions;
  readonly timeElapsed: number;
  /** Absent for a plain regression. */
  readonly series?: FittedSeries | undefined;
  readonly selection?: OrderSelection | undefined;
}

/** What a fit knows and does not show. */
export interface Internals {
  /** The model without its covariance, so at no cost. */
  readonly point: Model;
  full(): Model;
  /** The rows as the loss saw them, scaled and differenced, with a column for each coefficient but the MA ones. */
  linear(): Observed;
}

const models = /* @__PURE__ */ new WeakMap<object, Internals>();

export const internalsOf = (fit: object): Internals | undefined => models.get(fit);

/** The plain value that a fit predicts from, to be saved. This may run the bootstrap. */
export const modelOf = (fit: object): Model | undefined => models.get(fit)?.full();

/** The columns of the data whose future values a forecast needs. */
export const futureColumns = (fit: ClmFit): readonly string[] =>
  models.get(fit)?.point.schema.usage.predictors.columns ?? [];

function once<Value>(compute: () => Value): () => Value {
  let memo: { value: Value } | undefined;
  return () => {
    memo ??= { value: compute() };
    return memo.value;
  };
}

/** A copy as JSON would carry it, in which a number that overflowed is null. */
const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function statisticsOf(
  estimate: Estimate,
): Omit<ClmStatistics, "warnings" | "orders" | "roots" | "selection"> {
  const { loss, lossValue, rSquared, nobs, df, converged } = estimate;
  const logLik = loss === "likelihood" && typeof lossValue === "number" ? -lossValue : null;
  return {
    loss,
    lossValue,
    ...informationCriteria(logLik, df, nobs),
    rSquared,
    nobs,
    df,
    dfResidual: nobs - df,
    converged,
  };
}

function requireRows(design: FitParts["design"]): Design {
  if ("x" in design) return design;
  throw new ArgandError(
    "model",
    "This fit holds no rows, because it comes from an accumulator. For fitted values and residuals, give the rows to its predict method.",
  );
}

export function createFit(parts: FitParts): ClmFit {
  const { design, scaling, estimate, options, timeElapsed, series, selection = null } = parts;
  const { schema } = design;
  const { columns, beta, errors } = estimate;
  const orders = series?.state.orders ?? [0, 0, 0];
  const { ar, ma } = polynomialsOf(schema.columns.length, orders, columns, beta);
  const statistics = {
    ...statisticsOf(estimate),
    orders,
    roots: { ar: rootsOf(ar), ma: rootsOf(ma) },
    selection,
  };
  const { dfResidual } = statistics;
  const names = termNames(schema, orders);
  const terms = Object.freeze(columns.map((j) => names[j]));
  const warnings = [...design.warnings, ...estimate.warnings];
  const uncertainty = once(() => {
    const result = estimate.uncertainty();
    warnings.push(...result.warnings);
    return result;
  });

  const nextTrend = series ? (requireRows(design).kept.at(-1) ?? 0) + 2 : design.sourceRows + 1;
  const pointModel: Model = {
    schema,
    nextTrend,
    scaling,
    columns,
    coefficients: [...beta],
    dfResidual,
    errors,
    root: null,
    arima: series?.state ?? null,
  };
  const fullModel = once((): Model => {
    const { root } = uncertainty();
    return { ...pointModel, root: root && [...root.data] };
  });
  function described(): Coefficient[] {
    const { root } = uncertainty();
    return toComplexes(beta).map((value, j) => ({
      term: terms[j],
      value,
      spread: root && coefficientSpread(root, j),
    }));
  }

  const modelFor = ({ interval = "none" }: PredictOptions) =>
    interval === "none" ? pointModel : fullModel();

  const sample = once(
    () => series?.sample() ?? { ...requireRows(design), ...regressionMeans(pointModel, requireRows(design)) },
  );
  const pad = <Value>(values: Value[], gap: () => Value): Value[] =>
    options.naAction === "exclude" ? padMissing(values, sample(), gap) : values;
  const perRow = (pairs: Float64Array) => pad<Complex | null>(toComplexes(pairs), () => null);
  const fitted = once(() => perRow(sample().means));
  const residuals = once(() => {
    const { y, means } = sample();
    return perRow(y.map((part, at) => part - means[at]));
  });

  const fit: ClmFit = {
    formula: schema.formula,
    terms,
    coefficients: toComplexes(beta),
    ...statistics,
    polynomials: { ar: toComplexes(ar), ma: toComplexes(ma) },
    rank: columns.length,
    scale: sigmaOf(stretch(estimate.scatter, 1 / Math.sqrt(estimate.nobs)))[estimate.type],
    options: typeof options.loss === "function" ? withOwnLists(options) : cloneable(withOwnLists(options)),
    lossFunction: typeof options.loss === "function" ? options.loss : null,
    timeElapsed,
    get fitted() {
      return fitted();
    },
    get residuals() {
      return residuals();
    },
    get data() {
      const { x } = sample();
      return Matrix.fromColumnMajor(x.rows, x.columns, x.data.slice());
    },
    get stdErrors() {
      const { root } = uncertainty();
      return root && terms.map((_, j) => deviations(coefficientSpread(root, j)));
    },
    get FI() {
      const root = estimate.loss === "likelihood" ? uncertainty().root : null;
      return root && informationOf(root);
    },
    // After `stdErrors`, so that a copy has the bootstrap's warnings too.
    warnings,
    sigma: <Type extends CovarianceType>(type?: Type) =>
      sigmaOf(errors)[checkType(type ?? estimate.type, "sigma")] as Sigma[Type],
    vcov<Type extends CovarianceType>(type?: Type) {
      const checked = checkType(type ?? estimate.type, "vcov");
      const { root } = uncertainty();
      return (root && vcovOf(root, checked)) as Vcov[Type];
    },
    confint(given) {
      const critical = criticalValue(checkLevel(given, "confint"), dfResidual);
      return described().map(({ term, value, spread }) => ({ term, ...boundsOf(value, spread, critical) }));
    },
    tidy(given) {
      const level = checkLevel(given, "tidy");
      return tidyRows(described(), dfResidual, level);
    },
    summary(given) {
      const level = checkLevel(given, "summary");
      const coefficients = described();
      const summary: ClmSummary = {
        formula: schema.formula,
        level,
        coefficients: tidyRows(coefficients, dfResidual, level),
        jointTests: coefficients.map((coefficient) => jointTest(coefficient, dfResidual, level)),
        sigma: sigmaOf(errors),
        ...statistics,
        bootstrap: uncertainty().resamples,
        warnings: [...warnings],
      };
      return printsAs(summary, () => formatSummary(summary));
    },
    predict(newData, given) {
      const checked = checkPredictOptions(given);
      if (newData === undefined && checked.weights !== undefined) {
        throw new ArgandError(
          "option",
          "The option weights of predict needs new data: fitted rows keep their own weights.",
        );
      }
      const model = modelFor(checked);
      return newData === undefined
        ? pad(predictRows(model, sample(), checked), noPrediction)
        : predict(model, newData, checked);
    },
    forecast(ahead, given) {
      const checked = checkPredictOptions(given, "forecast");
      return forecast(checked.interval === "none" ? pointModel : fullModel(), ahead, checked);
    },
    diagnostics: () => diagnose(sample(), estimate, scaling),
    toJSON: () =>
      asJson({
        terms,
        coefficients: toComplexes(beta),
        stdErrors: fit.stdErrors,
        vcov: fit.vcov("matrix"),
        sigma: sigmaOf(errors),
        ...statistics,
        warnings,
      }),
  };
  function linear(): Observed {
    if (series) return series.linear();
    const { x, y, weights } = sample();
    return { rows: { x, y: scaling ? applyScales(y, scaling.y) : y, weights }, runs: [] };
  }
  models.set(fit, { point: pointModel, full: fullModel, linear });
  const absent = "x" in design ? [] : ["fitted", "residuals", "data"];
  return printsAs(cloneable(fit, fit.lossFunction ? [...absent, "options"] : absent), () => formatFit(fit));
}
