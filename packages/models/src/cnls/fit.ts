// What cnls adds to a regression.

import type { ComplexMatrix, Data, Parameter, PredictorDesign, Weights } from "@argand/tables";
import { noCovariance } from "../covariance/estimator.ts";
import { toComplexes } from "../estimate/parts.ts";
import { stretch } from "../estimate/spread.ts";
import { checkSample } from "../fit/checks.ts";
import type { Sample } from "../fit/diagnostics.ts";
import { ownError, type RegressionModel } from "../fit/predict.ts";
import { createRegression } from "../fit/regression.ts";
import { type RegressionState, regressionState } from "../fit/state.ts";
import { completeEstimate } from "./estimate.ts";
import type { Observations } from "./form.ts";
import { robustOptions } from "./options.ts";
import { forEveryRow, predictDesign } from "./predict.ts";
import { NONLINEAR_LAYOUT } from "./print.ts";
import { type Curve, evaluateRows, type Problem } from "./problem.ts";
import type { Solution } from "./solve.ts";
import type { CnlsFit, CnlsOptions, CnlsStatistics } from "./types.ts";
import { placesOf, toCoefficientPairs } from "./unknowns.ts";

export interface FitParts {
  readonly parameters: readonly Parameter[];
  readonly observations: Observations;
  /** The rows of positive weight. */
  readonly problem: Problem;
  readonly solution: Solution;
  readonly clusters: Int32Array | undefined;
  readonly options: CnlsOptions;
  newRows(
    model: RegressionModel,
    data: Data | ComplexMatrix,
    weights: Weights | undefined,
  ): { curve: Curve; design: PredictorDesign };
}

function sampleOf(
  { parameters, observations, problem, solution }: FitParts,
  complete: ReturnType<typeof completeEstimate>,
): Sample {
  const { x, weights, partWeights } = observations;
  const byParts: Sample["noise"] = (i, errors) => {
    const [re, im] = partWeights?.subarray(2 * i) ?? [];
    return re > 0 && im > 0 ? stretch(errors, 1 / Math.sqrt(re), 1 / Math.sqrt(im)) : null;
  };
  return {
    ...observations,
    ...(x === problem.x ? complete.rows : evaluateRows(problem.curve, solution.valleys[0].bottom.theta, x)),
    unknowns: placesOf(parameters),
    noise: partWeights ? byParts : ownError(weights),
    leverages() {
      const counted = complete.leverages();
      let next = 0;
      return weights ? weights.map((weight) => (weight > 0 ? counted[next++] : 0)) : counted;
    },
  };
}

/** The same weighted residuals, under one weight for each row. */
function withEvenParts(sample: Sample): Sample {
  const { y, means, weights, partWeights } = sample;
  if (!partWeights || !weights) return sample;
  const factor = (at: number) => Math.sqrt(partWeights[at] / weights[at >> 1]) || 0;
  return { ...sample, y: y.map((part, at) => means[at] + factor(at) * (part - means[at])) };
}

function statisticsOf({ parameters, solution: { valleys, starts, lossOf } }: FitParts): CnlsStatistics {
  return {
    isReal: parameters.map(({ isReal }) => isReal),
    starts,
    minima: valleys
      .filter(({ bottom }) => bottom.status === "converged")
      .map(({ bottom, starts: count }) => ({
        lossValue: lossOf(bottom),
        coefficients: toComplexes(toCoefficientPairs(parameters, bottom.theta)),
        starts: count,
      })),
    evaluations: valleys[0].bottom.evaluations,
  };
}

const POOLED = { name: "pooled", lags: null, clusters: null };

export function createFit(parts: FitParts): CnlsFit {
  const { parameters, observations, problem, solution, clusters, options, newRows } = parts;
  const complete = completeEstimate(problem, parameters, solution, options);
  const { estimate, influences } = complete;
  const owners = placesOf(parameters).map((place) => place >> 1);
  const state: RegressionState = regressionState<RegressionModel>({
    terms: Object.freeze(parameters.map(({ name }) => name)),
    estimate,
    options: robustOptions(options),
    point: {
      schema: observations.schema,
      nextTrend: observations.sourceRows + 1,
      scaling: null,
      coefficients: [...estimate.beta],
      df: estimate.nobs - estimate.df,
      errors: estimate.errors,
      root: null,
    },
    warnings: observations.warnings,
    sample: () => sampleOf(parts, complete),
    undetermined: parameters.map((_, j) => complete.undetermined.some((unknown) => owners[unknown] === j)),
    checks: () => checkSample(withEvenParts(state.sample()), estimate, robustOptions(options)),
    influences,
    clusters,
    known:
      options.covariance === "pooled" && estimate.errors
        ? { ...noCovariance(estimate), root: estimate.modelRoot, chosen: POOLED }
        : undefined,
    predict(model, data, asked) {
      const { curve, design } = newRows(model, data, asked.weights);
      return forEveryRow(predictDesign(model, parameters, curve, design, asked), design);
    },
  });
  return createRegression(state, {
    statistics: { ...complete.criteria, ...statisticsOf(parts) },
    members: { kind: "cnls" as const },
    layout: NONLINEAR_LAYOUT,
  });
}
