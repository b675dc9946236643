// The result that users hold: an estimate, its design, and everything else on demand.
import { ArgandError } from "@argand/linalg/errors";
import { Matrix } from "@argand/linalg/matrix/matrix";
import type { Complex } from "@argand/linalg/scalar/complex";
import type { Design } from "../design/design.ts";
import type { Estimate } from "./estimate.ts";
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
} from "./inference.ts";
import { checkLevel, checkPredictOptions, checkType } from "./options.ts";
import { toComplexes } from "./parts.ts";
import {
  type Model,
  meansOf,
  modelMatrix,
  noPrediction,
  padMissing,
  predict,
  predictRows,
} from "./predict.ts";
import { formatFit, formatSummary, printsAs } from "./print.ts";
import { deviations, stretch } from "./spread.ts";
import type {
  ClmFit,
  ClmMatrixOptions,
  ClmStatistics,
  ClmSummary,
  CovarianceType,
  Sigma,
  Vcov,
} from "./types.ts";

export interface FitParts {
  readonly design: Design;
  readonly scaling: Model["scaling"];
  readonly estimate: Estimate;
  readonly options: ClmMatrixOptions;
  readonly timeElapsed: number;
}

const models = /* @__PURE__ */ new WeakMap<ClmFit, () => Model>();

/** The plain value that a fit predicts from, to be saved. This may run the bootstrap. */
export const modelOf = (fit: ClmFit): Model | undefined => models.get(fit)?.();

function once<Value>(compute: () => Value): () => Value {
  let memo: { value: Value } | undefined;
  return () => {
    memo ??= { value: compute() };
    return memo.value;
  };
}

/** A copy as JSON would carry it, in which a number that overflowed is null. */
const asJson = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));

function statisticsOf(estimate: Estimate): Omit<ClmStatistics, "warnings"> {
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

export function createFit({ design, scaling, estimate, options, timeElapsed }: FitParts): ClmFit {
  const { schema } = design;
  const { columns, beta, errors } = estimate;
  const statistics = statisticsOf(estimate);
  const { dfResidual } = statistics;
  const terms = columns.map((j) => schema.columns[j]);
  const warnings = [...design.warnings, ...estimate.warnings];
  const uncertainty = once(() => {
    const result = estimate.uncertainty();
    warnings.push(...result.warnings);
    return result;
  });

  const nextTrend = design.sourceRows + 1;
  const pointModel: Model = {
    schema,
    nextTrend,
    scaling,
    columns,
    coefficients: [...beta],
    dfResidual,
    errors,
    root: null,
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

  const pad = <Value>(values: Value[], gap: () => Value): Value[] =>
    options.naAction === "exclude" ? padMissing(values, design, gap) : values;
  const perRow = (pairs: Float64Array) => pad<Complex | null>(toComplexes(pairs), () => null);
  const means = once(() => meansOf(pointModel, modelMatrix(pointModel, design.x)));
  const fitted = once(() => perRow(means()));
  const residuals = once(() => perRow(means().map((mean, at) => design.y[at] - mean)));

  const fit: ClmFit = {
    formula: schema.formula,
    terms,
    coefficients: toComplexes(beta),
    ...statistics,
    rank: columns.length,
    scale: sigmaOf(stretch(estimate.scatter, 1 / Math.sqrt(estimate.nobs)))[estimate.type],
    warnings,
    options,
    lossFunction: typeof options.loss === "function" ? options.loss : null,
    timeElapsed,
    get fitted() {
      return fitted();
    },
    get residuals() {
      return residuals();
    },
    get data() {
      const x = modelMatrix(pointModel, design.x);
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
      const model = (checked.interval ?? "none") === "none" ? pointModel : fullModel();
      return newData === undefined
        ? pad(predictRows(model, design, checked), noPrediction)
        : predict(model, newData, checked);
    },
    toJSON: () =>
      asJson({
        terms,
        coefficients: toComplexes(beta),
        stdErrors: fit.stdErrors,
        vcov: fit.vcov("matrix"),
        sigma: sigmaOf(errors),
        ...statistics,
        orders: [0, 0, 0] as const,
        warnings,
      }),
  };
  models.set(fit, fullModel);
  return printsAs(fit, () => formatFit(fit));
}
