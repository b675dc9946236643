// The coefficients' covariance, as the inverse of the observed information.

import {
  choleskyInPlace,
  type Dense,
  scale,
  solveLowerInPlace,
  stage,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import { triangularRows } from "../estimate/condense.ts";
import {
  type Dynamics,
  errorsAt,
  fromVector,
  objective,
  type Problem,
  regress,
  toVector,
} from "./likelihood.ts";
import { along, naturalSteps } from "./minimise.ts";
import { combine, unpack } from "./recursion.ts";

/** The differences, in standard errors. */
const STEP = 0.01;

/**
 * A root of the covariance of β·`unit` and the errors' coefficients, times `inflation`; null unless the likelihood is
 * curved downward. For the dynamics ψ, the Hessian H is that of the profile, along which β moves by G = ∂β̂/∂ψ.
 * Given ψ, β has the covariance of generalised least squares for whitened errors of size `sigma`. The two add up.
 */
export function informationRoot(
  problem: Problem,
  maximum: Dynamics,
  { sigma, unit, inflation }: { sigma: number; unit: number; inflation: number },
): Dense | null {
  const { parts } = problem;
  const origin = toVector(problem, maximum.coefficients);
  const dynamicsAt = (vector: Float64Array) => fromVector(problem, vector, maximum.shape);
  const at = (vector: Float64Array, beta: Float64Array) =>
    objective(problem, dynamicsAt(vector), errorsAt(problem, beta));
  const { beta, factor } = regress(problem, maximum);
  const steps = naturalSteps((vector) => at(vector, beta), origin);
  const slopes = steps.map((step) => {
    const moved = regress(problem, dynamicsAt(combine(1, origin, STEP, step))).beta;
    return combine(1 / STEP, moved, -1 / STEP, beta);
  });
  const centre = at(origin, beta);
  /** The second derivative along the sum of steps i and j, or along i alone. */
  function curvature(i: number, j: number): number {
    const [up, down] = [STEP, -STEP].map((length) => {
      const weights = steps.map((_, k) => (k === i || k === j ? length : 0));
      return at(along(origin, steps, weights), along(beta, slopes, weights));
    });
    return (up + down - 2 * centre) / STEP ** 2;
  }
  const diagonal = steps.map((_, i) => curvature(i, i));
  const second = steps.map((_, i) =>
    diagonal.slice(0, i + 1).map((own, j) => (i === j ? own : (curvature(i, j) - diagonal[i] - own) / 2)),
  );
  if (!second.flat().every(Number.isFinite)) return null;

  const [k, m] = [beta.length, steps.length];
  return withScratch(() => {
    const root = zeros(k + m, k / parts + maximum.coefficients.length / 2);
    const hessian = zeros(m, m);
    for (let i = 0; i < k; i++)
      root.setParts(i, Math.floor(i / parts), i % parts ? 0 : sigma * unit, i % parts ? sigma * unit : 0);
    for (let i = 0; i < m; i++) {
      const row = [...unpack(slopes[i], parts).map((part) => part * unit), ...unpack(steps[i], parts)];
      for (let j = 0; j < root.columns; j++) root.setParts(k + i, j, row[2 * j], row[2 * j + 1]);
      for (let j = 0; j <= i; j++) hessian.setParts(i, j, second[i][j], 0);
    }
    if (choleskyInPlace(hessian) >= 0) return null;
    solveLowerInPlace(stage(factor).transpose(), root.rowRange(0, k));
    solveLowerInPlace(hessian, root.rowRange(k, k + m));
    scale(root, Math.sqrt(inflation));
    return triangularRows(root);
  });
}
