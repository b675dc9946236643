// The eigenvalues and vectors of diag(p) + z·zᵀ (Gu and Eisenstat 1995, "A divide-and-conquer algorithm for the
// symmetric tridiagonal eigenproblem", and "… for the bidiagonal SVD").
import { engine } from "../core/engine.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { gapBetween, type Root, rootValue, type Secular, secularRoot } from "./roots.ts";

/** Its `z` is not the one given, but the nearby one whose exact roots these are. So the vectors are orthogonal. */
export interface SecularSolution extends Secular {
  readonly roots: readonly Root[];
  /** The eigenvalues, or the singular values, in rising order. */
  readonly values: Float64Array;
}

/** Löwner's formula, zⱼ² = Π(λᵢ − pⱼ) / Π(pᵢ − pⱼ), with its factors paired so that none overflows. */
function exactWeight({ d, z, squared }: Secular, roots: readonly Root[], j: number): number {
  let square = gapBetween(d[j], d[roots[j].origin], squared) - roots[j].offset;
  for (let i = 0; i < roots.length; i++) {
    const distance = gapBetween(d[j], d[roots[i].origin], squared) - roots[i].offset;
    if (i !== j) square *= distance / gapBetween(d[j], d[i], squared);
  }
  return Math.sign(z[j]) * Math.sqrt(Math.abs(square));
}

export function solveSecular(problem: Secular): SecularSolution {
  const { d, z, squared } = problem;
  const roots: Root[] = [];
  for (let i = 0; i < d.length; i++) roots.push(secularRoot(problem, i));
  const values = d.map((_, i) => rootValue(problem, roots[i]));
  return { d, z: z.map((_, j) => exactWeight(problem, roots, j)), squared, roots, values };
}

/**
 * Writes into `x`, from `start` on, the unit vector of root i. It is an eigenvector, and so a `right` singular vector of the matrix
 * whose first row is zᵀ and whose other rows are those of diag(d). A `left` one needs d₀ = 0.
 */
export function secularVector(
  x: Float64Array,
  solution: SecularSolution,
  i: number,
  side: "left" | "right",
  start = 0,
): void {
  const { d, z, squared, roots } = solution;
  const { origin, offset } = roots[i];
  const pole = d[origin];
  const isLeft = side === "left";
  let sum = 0;
  for (let j = 0; j < d.length; j++) {
    const ratio = z[j] / (gapBetween(d[j], pole, squared) - offset);
    const entry = !isLeft ? ratio : j === 0 ? -1 : d[j] * ratio;
    x[start + j] = entry;
    sum += entry * entry;
  }
  const factor = 1 / Math.sqrt(sum);
  for (let j = 0; j < d.length; j++) x[start + j] *= factor;
}

/** Every root's vector, as the columns of a new matrix in the arena. */
export function secularVectors(solution: SecularSolution, side: "left" | "right" = "right"): RealView {
  const n = solution.d.length;
  const vectors = realZeros(n, n);
  for (let i = 0; i < n; i++) secularVector(engine.doubles, solution, i, side, vectors.addressOf(0, i) >>> 3);
  return vectors;
}
