// The eigenvalues and vectors of diag(p) + z·zᵀ (Gu and Eisenstat 1995, "A divide-and-conquer algorithm for the
// symmetric tridiagonal eigenproblem", and "… for the bidiagonal SVD").
import { engine } from "../core/engine.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { distance, poleGap, type Root, rootValue, type Secular, secularRoot } from "./roots.ts";

/** Its `z` is not the one given, but the nearby one whose exact roots these are. So the vectors are orthogonal. */
export interface SecularSolution extends Secular {
  readonly roots: readonly Root[];
  /** The eigenvalues, or the singular values, in rising order. */
  readonly values: Float64Array;
}

/** Löwner's formula, zⱼ² = Π(λᵢ − pⱼ) / Π(pᵢ − pⱼ), with its factors paired so that none overflows. */
function exactWeight(problem: Secular, roots: readonly Root[], j: number): number {
  let square = distance(problem, j, roots[j]);
  for (let i = 0; i < roots.length; i++)
    if (i !== j) square *= distance(problem, j, roots[i]) / poleGap(problem, j, i);
  return Math.sign(problem.z[j]) * Math.sqrt(Math.abs(square));
}

export function solveSecular(problem: Secular): SecularSolution {
  const { d, z, squared } = problem;
  const roots = Array.from(d, (_, i) => secularRoot(problem, i));
  const values = d.map((_, i) => rootValue(problem, roots[i]));
  return { d, z: z.map((_, j) => exactWeight(problem, roots, j)), squared, roots, values };
}

/**
 * Writes into `x` the unit vector of root i. It is an eigenvector, and so a `right` singular vector of the matrix
 * whose first row is zᵀ and whose other rows are those of diag(d). A `left` one needs d₀ = 0.
 */
export function secularVector(
  x: Float64Array,
  solution: SecularSolution,
  i: number,
  side: "left" | "right",
): void {
  const { d, z, roots } = solution;
  const [root, isLeft] = [roots[i], side === "left"];
  let sum = 0;
  for (let j = 0; j < d.length; j++) {
    const entry = z[j] / distance(solution, j, root);
    x[j] = !isLeft ? entry : j === 0 ? -1 : d[j] * entry;
    sum += x[j] * x[j];
  }
  const factor = 1 / Math.sqrt(sum);
  for (let j = 0; j < d.length; j++) x[j] *= factor;
}

/** Every root's vector, as the columns of a new matrix in the arena. */
export function secularVectors(solution: SecularSolution, side: "left" | "right" = "right"): RealView {
  const n = solution.d.length;
  const vectors = realZeros(n, n);
  for (let i = 0; i < n; i++)
    secularVector(engine.doubles.subarray(vectors.addressOf(0, i) >>> 3), solution, i, side);
  return vectors;
}
