// The members that every regression has, from its state.

import { ArgandError, type Complex } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import type { ComplexMatrix, Data } from "@argand/tables";
import { cloneable, printsAs } from "@argand/tables/print";
import { toCheck } from "../covariance/checks/check.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { toComplexes } from "../estimate/parts.ts";
import { deviations } from "../estimate/spread.ts";
import type { CovarianceType } from "../estimate/types.ts";
import { derive } from "./derive.ts";
import { allRows } from "./diagnostics.ts";
import { withState } from "./fit.ts";
import {
  boundsOf,
  type Coefficient,
  coefficientSpread,
  criticalValue,
  informationCriteria,
  jointTest,
  sigmaOf,
  tidyRows,
  vcovOf,
} from "./inference.ts";
import { checkLevel, checkPredictOptions, checkType } from "./options.ts";
import { noPrediction, padMissing, predictRows } from "./predict.ts";
import { formatFit, formatSummary, type Layout } from "./print.ts";
import { modelFor, once, type RegressionState } from "./state.ts";
import type {
  Assumptions,
  LevelOptions,
  PredictOptions,
  RegressionFit,
  RegressionJson,
  RegressionStatistics,
  Sigma,
  Vcov,
} from "./types.ts";

/** A copy as JSON would carry it, in which a number that overflowed is null. */
const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function statisticsOf(estimate: Estimate): Omit<RegressionStatistics, "warnings"> {
  const { loss, lossValue, rSquared, nobs, df, converged } = estimate;
  const logLik = loss === "likelihood" && typeof lossValue === "number" ? -lossValue : null;
  const criteria = estimate.isReal
    ? informationCriteria(logLik, df / 2, nobs, nobs)
    : informationCriteria(logLik, df, nobs);
  return { loss, lossValue, ...criteria, rSquared, nobs, df, dfResidual: nobs - df, converged };
}

function coefficientsOf({ terms, estimate, uncertainty, undetermined }: RegressionState): Coefficient[] {
  const { root } = uncertainty();
  return toComplexes(estimate.beta).map((value, j) => ({
    term: terms[j],
    value,
    spread: root && !undetermined?.[j] ? coefficientSpread(root, j) : null,
  }));
}

function inferenceMembers<StdError>(state: RegressionState) {
  const { estimate, uncertainty, undetermined } = state;
  return {
    get stdErrors() {
      return (
        uncertainty().root &&
        coefficientsOf(state).map(({ spread }) => (spread && deviations(spread)) as StdError)
      );
    },
    sigma: <Type extends CovarianceType>(type?: Type) =>
      sigmaOf(estimate.errors)[checkType(type ?? estimate.type, "sigma")] as Sigma[Type],
    vcov<Type extends CovarianceType>(type?: Type) {
      const checked = checkType(type ?? estimate.type, "vcov");
      const { root } = uncertainty();
      if (!root) return null as Vcov[Type];
      const data = root.data.map((part, at) =>
        undetermined?.[Math.floor(at / (2 * root.rows))] ? Number.NaN : part,
      );
      return vcovOf({ ...root, data }, checked) as Vcov[Type];
    },
    confint(options?: LevelOptions) {
      const critical = criticalValue(checkLevel(options, "confint"), uncertainty().df);
      return coefficientsOf(state).map(({ term, value, spread }) => ({
        term,
        ...boundsOf(value, spread, critical),
      }));
    },
    derive: (quantities: unknown, options?: LevelOptions) =>
      derive(state, quantities, checkLevel(options, "derive")),
    tidy(options?: LevelOptions) {
      const level = checkLevel(options, "tidy");
      return tidyRows(coefficientsOf(state), uncertainty().df, level);
    },
  };
}

function rowMembers(state: RegressionState) {
  const { sample } = state;
  const pad = <Value>(values: Value[], gap: () => Value): Value[] =>
    state.options.naAction === "exclude" ? padMissing(values, sample(), gap) : values;
  const perRow = (pairs: Float64Array) => pad<Complex | null>(toComplexes(pairs), () => null);
  const fitted = once(() => perRow(sample().means));
  const residuals = once(() => {
    const { y, means } = sample();
    return perRow(y.map((part, at) => part - means[at]));
  });
  return {
    get fitted() {
      return fitted();
    },
    get residuals() {
      return residuals();
    },
    predict(newData?: Data | ComplexMatrix, given?: PredictOptions) {
      const options = checkPredictOptions(given);
      if (newData !== undefined) return state.predict(modelFor(state, options), newData, options);
      if (options.weights === undefined)
        return pad(predictRows(modelFor(state, options), sample(), options), noPrediction);
      throw new ArgandError(
        "option",
        phrase`${theOption("weights", "predict")} needs new data: fitted rows keep their own weights.`,
      );
    },
    diagnostics: () => allRows(state.diagnostics()),
  };
}

function assumptionsOf(state: RegressionState): Assumptions {
  const { df, chosen } = state.uncertainty();
  const { name = null, lags = null, clusters = null } = chosen ?? {};
  return {
    instruments: state.options.instruments ?? null,
    covariance: name,
    lags,
    clusters,
    dfCovariance: df,
    checks: state.checks().map(toCheck),
  };
}

function summaryOf(state: RegressionState, level: number) {
  const [coefficients, { df, resamples }] = [coefficientsOf(state), state.uncertainty()];
  return {
    formula: state.point.schema.formula,
    level,
    coefficients: tidyRows(coefficients, df, level),
    jointTests: coefficients.map((coefficient) => jointTest(coefficient, state.uncertainty(), level)),
    sigma: sigmaOf(state.estimate.errors),
    ...statisticsOf(state.estimate),
    bootstrap: resamples,
    ...assumptionsOf(state),
    warnings: [...state.sentences],
  };
}

/** What a kind of regression adds. */
export interface Additions<Statistics, Members> {
  /** Fields of the fit, its summary and its JSON. */
  readonly statistics: Statistics;
  /** Members of the fit alone. Getters stay getters. */
  readonly members: Members;
  /** The members that `structuredClone` would fail on, besides functions. */
  readonly uncloneable?: readonly string[];
  readonly layout: Layout<Statistics>;
}

/** `StdError` includes null for a kind whose terms may be undetermined. */
export function createRegression<
  Statistics extends object,
  Members extends { readonly kind: string },
  StdError extends Complex | null,
>(
  state: RegressionState,
  { statistics, members, uncloneable = [], layout }: Additions<Statistics, Members>,
): RegressionFit<Statistics, StdError> & Statistics & Members {
  const { terms, estimate } = state;
  const fields = () => ({ terms, coefficients: toComplexes(estimate.beta) });
  const results = {
    formula: state.point.schema.formula,
    ...fields(),
    ...statisticsOf(estimate),
    ...statistics,
    rank: terms.length,
    summary(options?: LevelOptions) {
      const summary = { ...summaryOf(state, checkLevel(options, "summary")), ...statistics };
      return printsAs(summary, () => formatSummary(summary, layout));
    },
    toJSON(): RegressionJson<StdError> & Statistics {
      const spreads = { stdErrors: fit.stdErrors, vcov: fit.vcov("matrix"), sigma: sigmaOf(estimate.errors) };
      return asJson({
        ...fields(),
        ...spreads,
        ...statisticsOf(estimate),
        ...statistics,
        ...assumptionsOf(state),
        warnings: state.sentences,
      });
    },
  };
  // The warnings come after `stdErrors`, so that a copy has the bootstrap's too.
  const fit = join(join(join(join(results, members), rowMembers(state)), inferenceMembers<StdError>(state)), {
    get checks() {
      return state.checks().map(toCheck);
    },
    get warnings() {
      return state.sentences;
    },
  });
  const hidden = state.hasRows ? uncloneable : [...uncloneable, "fitted", "residuals"];
  return printsAs(withState(cloneable(fit, hidden), state), () => formatFit(fit, layout));
}

/** Adds members without calling their getters. */
const join = <First extends object, Second extends object>(first: First, second: Second): First & Second =>
  Object.defineProperties(first, Object.getOwnPropertyDescriptors(second)) as First & Second;
