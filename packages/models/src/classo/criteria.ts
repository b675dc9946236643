// Choice of λ by an information criterion, under normal errors of one unknown variance.

import { ArgandError } from "@argand/linalg";
import { option, phrase, theOption, withScratch } from "@argand/linalg/views";
import type { ColumnInput, Data, MatrixInput } from "@argand/tables";
import { checkOptions, finiteNumber, oneOf } from "@argand/tables/options";
import type { ClmAccumulator } from "../clm/accumulate/accumulator.ts";
import { edgeWarnings, indexOfLeast, nothingToChoose } from "./chosen.ts";
import type { ClassoFit } from "./fit.ts";
import { freedomOf } from "./freedom.ts";
import { type CriterionName, createIcFit, type IcClassoFit } from "./ic-fit.ts";
import { type ClassoOptions, classoOptionsShape } from "./options.ts";
import { fitPath, type Problem, readProblem } from "./problem.ts";
import {
  isAccumulator,
  type Summary,
  summaryProblem,
  totalsOf,
  type WithoutRowOptions,
} from "./summarised.ts";

/** The options of `icClasso`: those of `classo`, and the criterion. */
export interface IcClassoOptions extends ClassoOptions {
  /** Defaults to "BIC" if the rows are at least twice the terms, and else to "EBIC". */
  readonly criterion?: CriterionName | undefined;
  /** The weight of the extended BIC's charge for the search, from 0 to 1 (the default). */
  readonly gamma?: number | undefined;
}

/** `devRatio` resolves no smaller share of the deviance. */
const LEAST_UNEXPLAINED = 1e-14;

export const CRITERIA: readonly CriterionName[] = ["AIC", "BIC", "EBIC"];

function isReal(pairs: Float64Array): boolean {
  for (let at = 1; at < pairs.length; at += 2) if (pairs[at] !== 0) return false;
  return true;
}

function logChoose(n: number, k: number): number {
  let sum = 0;
  for (let i = 1; i <= k; i++) sum += Math.log((n - k + i) / i);
  return sum;
}

/** −2ℓ as a function of `devRatio`, where each part of row i's error has variance σ²/wᵢ. */
function devianceOf(
  { design, scaling, nobs, totalWeight, ...known }: Problem,
  parts: number,
): (devRatio: number) => number {
  const observations = parts * nobs;
  const logWeights =
    known.logWeights ?? design.weights?.reduce((sum, weight) => sum + Math.log(weight), 0) ?? 0;
  const logNull =
    Math.log((2 * Math.PI * totalWeight) / observations) + 2 * Math.log(scaling.scales[design.x.columns]);
  return (devRatio) =>
    observations * (1 + logNull + Math.log(Math.max(1 - devRatio, LEAST_UNEXPLAINED))) - parts * logWeights;
}

/** The degrees of freedom of the candidates. A path that can interpolate has none past half the observations. */
function candidateFreedoms(problem: Problem, path: ClassoFit, parts: number): number[] {
  const most = path.nobs <= path.terms.length + 1 ? (parts * path.nobs) / 2 : Number.POSITIVE_INFINITY;
  return withScratch(() => {
    const freedom = freedomOf(problem, parts);
    const edf: number[] = [];
    for (const [k, lambda] of path.lambda.entries()) {
      const count = freedom(lambda, path.beta[k]) + (path.options.intercept ? parts : 0);
      if (k > 0 && count > most) break;
      edf.push(count);
    }
    return edf;
  });
}

/** Fits the lasso path of an accumulator's rows, and chooses λ by AIC, BIC or the extended BIC. */
export function icClasso(rows: ClmAccumulator, options?: WithoutRowOptions<IcClassoOptions>): IcClassoFit;
/** Fits the lasso path of a formula, and chooses λ by an information criterion. */
export function icClasso(formula: string, data: Data, options?: IcClassoOptions): IcClassoFit;
/** Fits the lasso path of a matrix, and chooses λ by an information criterion. */
export function icClasso(x: MatrixInput, y: ColumnInput, options?: IcClassoOptions): IcClassoFit;
export function icClasso(
  model: string | MatrixInput | ClmAccumulator,
  data?: unknown,
  given?: IcClassoOptions,
): IcClassoFit {
  if (isAccumulator(model)) return icOfSummary({ totals: totalsOf(model) }, data);
  const options = checkIcOptions(given);
  return chooseByCriterion(readProblem(model, data as Data, options), options);
}

export function icOfSummary(summary: Summary, given: unknown): IcClassoFit {
  const options = checkIcOptions(given);
  return chooseByCriterion(summaryProblem(summary, options), options);
}

export function checkIcOptions(given: unknown): IcClassoOptions {
  const shape = {
    criterion: oneOf(CRITERIA),
    gamma: finiteNumber({ least: 0, most: 1 }),
  };
  const options = checkOptions({ ...classoOptionsShape(), ...shape }, given, "icClasso");
  if (options.gamma !== undefined && options.criterion !== "EBIC") {
    throw new ArgandError(
      "option",
      phrase`${theOption("gamma")} needs ${{ ...option("criterion", "EBIC"), text: "the criterion EBIC" }}.`,
    );
  }
  return options;
}

function chooseByCriterion(problem: Problem, options: IcClassoOptions): IcClassoFit {
  const { design, nobs, settings } = problem;
  if (design.responses)
    throw new ArgandError(
      "model",
      phrase`A criterion takes one response. For several, use ${{ ...option("cv"), text: "cvClasso" }}.`,
    );
  const { criterion = nobs < 2 * design.x.columns ? "EBIC" : "BIC", gamma = 1 } = options;
  const path = fitPath(problem, options.onProgress) as ClassoFit;
  if (path.lambda.length === 0) throw nothingToChoose();

  const parts = isReal(design.y) && isReal(design.x.data) ? 1 : 2;
  const edf = candidateFreedoms(problem, path, parts);
  const deviance = devianceOf(problem, parts);
  const penalised = settings.penaltyFactor.filter((factor) => factor > 0).length;
  const values = edf.map((count, k) => {
    const chosen = path.beta[k].indices.filter((j) => settings.penaltyFactor[j] > 0).length;
    const search = criterion === "EBIC" ? 2 * gamma * logChoose(penalised, chosen) : 0;
    return deviance(path.devRatio[k]) + (count + 1) * (criterion === "AIC" ? 2 : Math.log(nobs)) + search;
  });
  const best = indexOfLeast(values);
  const warnings = edgeWarnings(path, best);
  if (nobs < 2 * design.x.columns && edf[best] > 0.4 * parts * nobs) {
    warnings.push(
      `${criterion} chose a model with many parameters for so few rows, where it tends to overfit. Cross-validate instead.`,
    );
  }
  return createIcFit(path, criterion, values, edf, warnings);
}
