// Reciprocal condition numbers from a Schur form (Bai, Demmel and McKenney 1993, "On computing condition numbers for
// the nonsymmetric eigenproblem"). Zeros must be stored below T's diagonal.
import { addScaled, fill } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { scaleIntoRange } from "../blas/range.ts";
import { dot, norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { estimateNorm1 } from "../linear-system/estimate.ts";
import { triangular } from "../linear-system/structured.ts";
import { abs, hypot } from "../scalar/complex.ts";
import { triangularSolver } from "../triangular/solve.ts";
import { moveEigenvalue } from "./reorder.ts";
import { solveSylvester, sylvesterSeparation } from "./sylvester.ts";

/** Of an eigenvalue: the cosine of the angle between its left and right eigenvectors. */
export const eigenvalueCondition = (left: View, right: View): number =>
  abs(dot(left, right)) / norm2(left) / norm2(right);

/** Runs `job` on a copy of T that is far from overflow and underflow, and gives it the factor used. */
function withScaledCopy(t: View, job: (scaled: View, factor: number) => number): number {
  return withScratch(() => {
    const scaled = clone(t);
    return job(scaled, scaleIntoRange(scaled));
  });
}

/** Of the k-th eigenvector: an estimate of the least singular value of T₂₂ − λ·I, once λ has been moved to the top. */
export function eigenvectorSeparation(triangle: View, k: number): number {
  if (triangle.rows === 1) return abs(triangle.get(0));
  return withScaledCopy(triangle, (t, factor) => {
    moveEigenvalue(t, t.rowRange(0, 0), k, 0);
    const [rest, lambdas] = [t.from(1, 1), uninitialised(t.rows - 1)];
    fill(lambdas, t.get(0));
    addScaled(rest.diagonal(), lambdas, -1);
    return 1 / estimateNorm1(rest.rows, triangularSolver(triangular(rest.adjoint(), "lower"))) / factor;
  });
}

/** Of the mean of the first m eigenvalues: 1/√(1 + ‖R‖²), where T₁₁·R − R·T₂₂ = T₁₂ and the norm is Frobenius's. */
export function clusterCondition(triangle: View, m: number): number {
  return withScaledCopy(triangle, (t) => {
    const [a, r, , b] = t.split(m, m);
    const { scale } = solveSylvester({ a, b, sign: -1 }, r);
    return scale / hypot(scale, norm2(r));
  });
}

/** Of their invariant subspace: an estimate of the least singular value of X ↦ T₁₁·X − X·T₂₂. */
export function clusterSeparation(triangle: View, m: number): number {
  if (m === 0 || m === triangle.rows) return matrixNorm(triangle, "one");
  return withScaledCopy(triangle, (t, factor) => {
    const [a, , , b] = t.split(m, m);
    return sylvesterSeparation({ a, b, sign: -1 }) / factor;
  });
}
