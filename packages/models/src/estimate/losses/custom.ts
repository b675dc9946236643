import { ArgandError } from "@argand/linalg";
import {
  addScaled,
  clone,
  norm2,
  product,
  stage,
  toMatrix,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { quote } from "@argand/tables/print";
import { seededRandom } from "../../probability/random.ts";
import { type Basis, projection, residualAt, toCoefficients } from "../basis.ts";
import { pairsOf, stageVector, toComplexes } from "../parts.ts";
import type { Rows } from "../rows.ts";
import type { LossFunction } from "../types.ts";
import { evolve } from "./evolution.ts";
import type { Loss, Solution } from "./loss.ts";
import { rowProblem, typicalSize } from "./robust.ts";

/** The user's loss as a function of β. It sees copies, and where it is NaN it counts as infinite. */
function bind(lossFunction: LossFunction, rows: Rows): (beta: View) => number {
  const { x, y, weights, actual: response = y } = rows;
  const staged = stage(x);
  const actual = toComplexes(response);
  const offset = rows.actual && stageVector(response.map((part, at) => part - y[at]));
  const design = toMatrix(staged);
  const rowWeights = weights ? Array.from(weights) : actual.map(() => 1);
  return (beta) => {
    const means = product(staged, beta);
    if (offset) addScaled(means, offset, 1);
    const fitted = toComplexes(pairsOf(means));
    const coefficients = toComplexes(pairsOf(beta));
    const value: unknown = lossFunction({ actual, fitted, coefficients, design, weights: rowWeights });
    if (typeof value === "number") return Number.isNaN(value) ? Infinity : value;
    throw new ArgandError("option", `The loss function must return a real number, not ${quote(value)}.`);
  };
}

/** Residuals below this share of the response are those of an exact fit. */
const EXACT = 1e-6;
/** A stride this many times the typical residual comes from outliers, and is too coarse to stop by. */
const INFLATED = 100;
const FLAT = "The loss has the same value all round the starting coefficients, so the search could not move.";

/** About the median residual, in the basis's unit, which no outlier inflates. Infinite if most responses are 0. */
function typicalResidual(basis: Basis, rows: Rows, gamma: View): number {
  return withScratch(() => {
    const problem = rowProblem(basis, rows);
    const size = Math.max(
      typicalSize(residualAt(problem, gamma), gamma.rows),
      EXACT * typicalSize(problem.y),
    );
    return size || Infinity;
  });
}

export function customLoss(lossFunction: LossFunction): Loss {
  return {
    type: "matrix",
    solve(basis, { start, tolerance, seed, maxEvaluations }, rows) {
      const lossAt = bind(lossFunction, rows);
      const origin = start ?? projection(basis);
      if (!Number.isFinite(lossAt(toCoefficients(basis, origin)))) {
        throw new ArgandError(
          "model",
          "The loss function is not finite at the starting coefficients. Give others with the option start.",
        );
      }
      const n = 2 * origin.rows;
      const search = { tolerance: tolerance * Math.sqrt(basis.count), random: seededRandom(seed) };
      let remaining = maxEvaluations ?? 20_000 + 1000 * n * n;

      function minimiseFrom(centre: View, stride: number, isFirst: boolean): Solution {
        const gammaAt = (point: Float64Array): View => {
          const gamma = clone(centre);
          addScaled(gamma, stageVector(point), stride);
          return gamma;
        };
        const f = (trial: Float64Array): number => {
          remaining--;
          return withScratch(() => lossAt(toCoefficients(basis, gammaAt(trial))));
        };
        const { point, outcome } = evolve(f, n, { ...search, maxEvaluations: remaining });
        const gamma = gammaAt(point);
        if (outcome === "unfinished") return { gamma, converged: false };
        const typical = typicalResidual(basis, rows, gamma);
        const isInflated = typical < stride / INFLATED;
        if (outcome === "flat" && isFirst && !isInflated) return { gamma, converged: false, warning: FLAT };
        return isInflated
          ? minimiseFrom(gamma, typical, isFirst && outcome === "flat")
          : { gamma, converged: true };
      }

      // The search is measured in standard errors of γ, or as near to that as an exact fit allows.
      const stride = Math.max(norm2(residualAt(basis, origin)), EXACT) / Math.sqrt(basis.count);
      return minimiseFrom(origin, stride, true);
    },
    value: ({ rows, beta }) => withScratch(() => bind(lossFunction, rows)(stageVector(beta))),
  };
}
