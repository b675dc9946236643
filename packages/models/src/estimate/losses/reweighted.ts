import {
  addScaled,
  clone,
  hypot,
  largestPart,
  product,
  scaleRows,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { projection, residualAt } from "../basis.ts";
import { pairsOf } from "../parts.ts";
import { residualsOf } from "../rows.ts";
import { MAE, minimiseAbsolute } from "./absolute.ts";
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
  const measure = (): number => Math.max(typicalSize(e, gamma.rows), problem.resolution);
  let size = measure();
  const [factors, weigh] = [new Float64Array(e.rows), weigher(size)];
  for (let steps = 0; steps < maxEvaluations; steps++) {
    const change = withScratch(() => correct(problem, gamma, e, factors, weigh));
    if (!(change <= Math.max(tolerance * size, problem.resolution))) continue;
    if (measure() > size / 2) return { gamma, converged: true };
    // Outliers had inflated the scale at the start, and with it the tolerance and the rounding errors.
    residualAt(problem, gamma, e);
    size = measure();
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
  after: MAE,
  isFixedPoint: true, // at its cusps, the error of a linearisation outweighs any gain
  solve(basis, control, rows) {
    const problem = rowProblem(basis, rows);
    const start = control.start ?? minimiseAbsolute(problem, projection(basis), control).gamma;
    return reweight(problem, start, control, halfMomentWeights);
  },
  value: (evaluation) => meanLoss(evaluation, Math.sqrt),
};

/** c·s, where s = median|e|/√(log 2) estimates √E|e|² for circular normal errors. It sorts `sizes`. */
export function huberThreshold(sizes: Float64Array, c: number): number {
  sizes.sort();
  const median = sizes[(sizes.length - 1) >> 1] / 2 + sizes[sizes.length >> 1] / 2;
  return (c * median) / Math.sqrt(Math.LN2);
}

export const HUBER_CONSTANT = 1.345;

/** The mean loss of residuals of these sizes, which it sorts. */
export function huberMean(sizes: Float64Array, c: number): number {
  const threshold = huberThreshold(sizes, c);
  return sizes.reduce((mean, size) => {
    const clipped = Math.min(size, threshold);
    return mean + (clipped * (size - clipped / 2)) / sizes.length;
  }, 0);
}

/** Quadratic in √w·|e| up to a threshold and linear beyond it (Huber 1964). The threshold follows the residuals. */
export const huberLoss = (c = HUBER_CONSTANT): Loss => ({
  type: "matrix",
  isFixedPoint: true,
  solve(basis, control, rows) {
    const problem = rowProblem(basis, rows);
    const roots = problem.weights.map(Math.sqrt);
    const sorted = new Float64Array(roots.length);
    return reweight(problem, control.start ?? projection(basis), control, () => (sizes) => {
      for (let i = 0; i < sizes.length; i++) sorted[i] = sizes[i] *= roots[i];
      const threshold = Math.max(huberThreshold(sorted, c), problem.resolution);
      for (let i = 0; i < sizes.length; i++) sizes[i] = Math.min(1, threshold / sizes[i]);
    });
  },
  value({ rows, beta }) {
    const e = residualsOf(rows, beta);
    const sizes = new Float64Array(rows.x.rows).map(
      (_, i) => Math.sqrt(rows.weights?.[i] ?? 1) * hypot(e[2 * i], e[2 * i + 1]),
    );
    return huberMean(sizes, c);
  },
});
