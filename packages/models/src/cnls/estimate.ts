// From the minimum to the estimate that every regression has.

import type { Phrase } from "@argand/linalg/views";
import type { Parameter } from "@argand/tables";
import { condense } from "../estimate/condense.ts";
import type { Estimate } from "../estimate/estimate.ts";
import { heldInfluences } from "../estimate/influence.ts";
import { type Replicate, randomRows } from "../estimate/resample.ts";
import { conjugateRoot, spreadOf, stretch } from "../estimate/spread.ts";
import { informationCriteria } from "../fit/inference.ts";
import { curvedUnknowns } from "./curvature.ts";
import { evaluateRows, type Problem, weightedResiduals } from "./problem.ts";
import type { Solution } from "./solve.ts";
import { tangentModel } from "./tangent.ts";
import { norm, triangleOf } from "./triangle.ts";
import type { CnlsOptions } from "./types.ts";
import { toCoefficientPairs } from "./unknowns.ts";
import { endWarnings } from "./warnings.ts";

/** 1 − Σw|e|²/Σw|y − ȳ|², or null for a constant response. */
function rSquaredOf(problem: Problem, size: number): number | null {
  const { y, roots } = problem;
  const [sums, totals, unit] = [[0, 0], [0, 0], norm(roots)];
  for (let at = 0; at < y.length; at++) {
    const weight = (roots[at] / unit) ** 2;
    sums[at & 1] += weight * (y[at] - y[at & 1]);
    totals[at & 1] += weight;
  }
  const means = sums.map((sum, part) => y[part] + (sum / totals[part] || 0));
  const centred = new Float64Array(y.length);
  for (let at = 0; at < y.length; at++) centred[at] = roots[at] * (y[at] - means[at & 1]);
  const total = norm(centred);
  return total > 0 ? 1 - (size / total) ** 2 : null;
}

/** Of normal errors whose variance in each observed part is σ²/w. */
function logLikelihood({ roots }: Problem, size: number, isObserved: readonly boolean[]): number {
  let [count, logRoots] = [0, 0];
  for (let at = 0; at < roots.length; at++) {
    if (!isObserved[at & 1] || roots[at] === 0) continue;
    count++;
    if (roots[at] !== 1) logRoots += Math.log(roots[at]);
  }
  return logRoots - count * (Math.log(size) + (1 + Math.log((2 * Math.PI) / count)) / 2);
}

const hasPart = (pairs: Float64Array, part: number): boolean => {
  for (let at = part; at < pairs.length; at += 2) if (pairs[at] !== 0) return true;
  return false;
};

export function completeEstimate(
  problem: Problem,
  parameters: readonly Parameter[],
  solution: Solution,
  options: CnlsOptions,
) {
  const { curve, x, roots, lower, upper } = problem;
  const [{ bottom }] = solution.valleys;
  const { theta, held, status } = bottom;
  const rows = evaluateRows(curve, theta, x);
  const e = weightedResiduals(problem, rows.means);
  const jacobian = Array.from(theta, (_, j) => {
    const column = rows.x.data.slice(j * e.length, (j + 1) * e.length);
    for (let at = 0; at < e.length; at++) column[at] *= roots[at];
    return column;
  });
  // A part that is 0 in the data, the model and all its derivatives is no observation.
  const isObserved = [0, 1].map((part) => [e, ...jacobian].some((column) => hasPart(column, part)));
  // The search for a robust loss ends with the triangle of reweighted rows.
  const triangle = solution.refit ? triangleOf(jacobian) : bottom.r.slice(0, -1);
  const tangent = tangentModel(jacobian, triangle, parameters, held, curve.resolution);
  const observations = isObserved.every(Boolean) ? 2 : 1;
  const bound = held.filter((j) => lower[j] < upper[j]);
  const unknowns = tangent.rank + bound.length;
  const [nobs, df] = [x.rows, unknowns / observations];
  const scatter = spreadOf(e);
  const size = conjugateRoot(scatter);
  const errors = nobs > df ? stretch(scatter, 1 / Math.sqrt(nobs - df)) : null;
  const sigma = errors ? conjugateRoot(errors) / Math.sqrt(observations) : 0;
  const assumed = options.covariance === "pooled" ? errors && { a: sigma, b: 0, c: sigma } : errors;

  const { refit } = solution;
  function refitRows(picks: Int32Array): Replicate | null {
    const found = refit?.(picks);
    if (!found || found.free.length + found.held.length < tangent.rank + held.length) return null;
    return { beta: toCoefficientPairs(parameters, found.theta), converged: found.status === "converged" };
  }
  const isJudged = errors && !refit && status === "converged" && tangent.aliases.length === 0;
  const curved = isJudged ? curvedUnknowns(problem, bottom, sigma) : [];
  const warnings: Phrase[] = endWarnings(parameters, solution, bound, tangent.aliases, curved);
  if (!errors)
    warnings.push("There are no standard errors, since there are only as many observations as unknowns.");
  const estimate: Estimate = {
    columns: [...parameters.keys()],
    beta: toCoefficientPairs(parameters, theta),
    loss: options.loss ?? "OLS",
    type: "matrix",
    lossValue: refit ? solution.lossOf(bottom) : size ** 2,
    rSquared: rSquaredOf(problem, size),
    nobs,
    df,
    // No column is linear in a complex coefficient.
    condensed: condense({
      x: { rows: 0, columns: 0, data: new Float64Array() },
      y: new Float64Array(),
      weights: null,
    }),
    scatter,
    errors,
    converged: status === "converged",
    warnings,
    modelRoot: assumed && !refit ? tangent.root(assumed) : null,
    refit: errors && refit ? (random) => refitRows(randomRows(nobs, random)) : null,
    refitRows: errors && refit ? refitRows : undefined,
  };
  const logLik = refit || size === 0 ? null : logLikelihood(problem, size, isObserved);
  return {
    estimate,
    rows,
    criteria: informationCriteria(logLik, (unknowns + 1) / 2, nobs, observations * nobs),
    undetermined: [...held, ...tangent.aliases.flat()],
    leverages: () => tangent.leverages(observations),
    influences: () => heldInfluences(tangent.influences(e), tangent.leverages(observations)),
  };
}
