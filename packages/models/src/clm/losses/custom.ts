import { addScaled } from "@argand/linalg/blas/entrywise";
import { product } from "@argand/linalg/blas/product";
import { norm2 } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { clone, stage } from "@argand/linalg/core/transfer";
import type { View } from "@argand/linalg/core/view";
import { ArgandError } from "@argand/linalg/errors";
import { toMatrix } from "@argand/linalg/matrix/matrix";
import { quote } from "../../print/text.ts";
import { seededRandom } from "../../random.ts";
import { projection, residualAt, toCoefficients } from "../basis.ts";
import { pairsOf, stageVector, toComplexes } from "../parts.ts";
import type { Rows } from "../rows.ts";
import type { LossFunction } from "../types.ts";
import { evolve } from "./evolution.ts";
import type { Loss } from "./loss.ts";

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
      // The search is measured in standard errors of γ, or as near to that as an exact fit allows.
      const stride = Math.max(norm2(residualAt(basis, origin)), 1e-6) / Math.sqrt(basis.count);
      const gammaAt = (point: Float64Array): View => {
        const gamma = clone(origin);
        addScaled(gamma, stageVector(point), stride);
        return gamma;
      };
      const n = 2 * origin.rows;
      const { point, converged } = evolve(
        (trial) => withScratch(() => lossAt(toCoefficients(basis, gammaAt(trial)))),
        n,
        {
          tolerance: tolerance * Math.sqrt(basis.count),
          maxEvaluations: maxEvaluations ?? 20_000 + 1000 * n * n,
          random: seededRandom(seed),
        },
      );
      return { gamma: gammaAt(point), converged };
    },
    value: ({ rows, beta }) => withScratch(() => bind(lossFunction, rows)(stageVector(beta))),
  };
}
