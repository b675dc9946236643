import { addScaled, scaleRows } from "@argand/linalg/blas/entrywise";
import { product } from "@argand/linalg/blas/product";
import { largestPart } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { clone } from "@argand/linalg/core/transfer";
import type { View } from "@argand/linalg/core/view";
import { projection, residualAt } from "../basis.ts";
import { pairsOf } from "../parts.ts";
import { minimiseAbsolute } from "./absolute.ts";
import type { Control, Loss, Solution } from "./loss.ts";
import { solveShifted } from "./newton.ts";
import { conjugateGram, meanLoss, type RowProblem, rowProblem, typicalSize } from "./robust.ts";

const MOST_STEPS = 5000;

/** Overwrites the moduli of the residuals with their weights. */
type Weigh = (sizes: Float64Array) => void;

/** One weighted least-squares correction of γ and e. Returns the largest change in a part of a residual. */
function correct(
  { q, weights }: RowProblem,
  gamma: View,
  e: View,
  factors: Float64Array,
  weigh: Weigh,
): number {
  const pairs = pairsOf(e);
  for (let i = 0; i < factors.length; i++) factors[i] = Math.sqrt(pairs[2 * i] ** 2 + pairs[2 * i + 1] ** 2);
  weigh(factors);
  for (let i = 0; i < factors.length; i++) factors[i] *= weights[i];
  const pull = clone(e);
  scaleRows(pull, factors);
  // Normal equations suffice: Q is orthonormal, and the next correction makes up for this one's error.
  const { step } = solveShifted(conjugateGram(q, factors), product(q.adjoint(), pull), 1e-15);
  const direction = product(q, step);
  addScaled(gamma, step, 1);
  addScaled(e, direction, -1);
  return largestPart(direction);
}

/** The limit of reweighted least squares from γ, which it overwrites. `weigher` is told the residuals' first scale. */
function reweight(
  problem: RowProblem,
  gamma: View,
  control: Control,
  weigher: (size: number) => Weigh,
): Solution {
  const { tolerance, maxEvaluations = MOST_STEPS } = control;
  const e = residualAt(problem, gamma);
  const size = Math.max(typicalSize(e, gamma.rows), problem.resolution);
  const [factors, weigh] = [new Float64Array(e.rows), weigher(size)];
  for (let steps = 0; steps < maxEvaluations; steps++) {
    const change = withScratch(() => correct(problem, gamma, e, factors, weigh));
    if (change <= Math.max(tolerance * size, problem.resolution)) return { gamma, converged: true };
  }
  return { gamma, converged: false };
}

/** The least residual, as a share of the typical one, whose weight HAM tells apart. */
const FLOOR = 1e-8;

const halfMomentWeights =
  (size: number): Weigh =>
  (sizes) => {
    for (let i = 0; i < sizes.length; i++) {
      const share = Math.max(sizes[i] / size, FLOOR);
      sizes[i] = 1 / (share * Math.sqrt(share));
    }
  };

/** The half absolute moment, mean √|e|. Of its many local minima we take the one below the MAE fit. */
export const HAM: Loss = {
  type: "matrix",
  solve(basis, control, rows) {
    const problem = rowProblem(basis, rows);
    const start = control.start ?? minimiseAbsolute(problem, projection(basis), control).gamma;
    return reweight(problem, start, control, halfMomentWeights);
  },
  value: (evaluation) => meanLoss(evaluation, Math.sqrt),
};
