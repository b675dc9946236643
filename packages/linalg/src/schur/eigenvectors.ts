import { addScaled, copy, fill } from "../blas/entrywise.ts";
import { makeHeadroom } from "../blas/range.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { abs1 } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";
import { multiplyLowerInPlace } from "../triangular/apply.ts";
import { TINY } from "./deflation.ts";
import { normaliseByLargest } from "./normalise.ts";
import { ShiftedTriangle } from "./shifted.ts";

/** A·x = λ·x, or yᴴ·A = λ·yᴴ. */
export type VectorSide = "right" | "left";

/** 0, 1, …, n − 1 */
export const allPositions = (n: number): number[] => Array.from({ length: n }, (_, i) => i);

/** By back substitution: the eigenvector for tₖₖ is (x, 1, 0), where (T₁₁ − tₖₖ·I)·x = −t₁₂. */
function rightEigenvectors(triangle: View, positions: readonly number[], vectors: View): void {
  const t = clone(triangle);
  makeHeadroom(t);
  const leading = new ShiftedTriangle(t);
  fill(vectors, 0);
  for (const [j, k] of positions.entries()) {
    const [x, lambda] = [vectors.column(j, 0, k), t.get(k, k)];
    addScaled(x, t.column(k, 0, k), -1);
    // A repeated eigenvalue is moved by a rounding error, which gives the vector that its twins share.
    vectors.setParts(k, j, leading.solve(x, lambda, Math.max(EPSILON * abs1(lambda), TINY)), 0);
  }
  normaliseByLargest(vectors);
}

/**
 * The eigenvectors of an upper triangle for the eigenvalues at these positions, as a new matrix. The largest
 * |re| + |im| in each is 1. Zeros must be stored below T's diagonal.
 */
export function triangularEigenvectors(t: View, side: VectorSide, positions = allPositions(t.rows)): View {
  const vectors = uninitialised(t.rows, positions.length);
  withScratch(() => {
    if (side === "right") return rightEigenvectors(t, positions, vectors);
    const mirrored = positions.map((k) => t.rows - 1 - k);
    rightEigenvectors(t.adjoint().reverse(), mirrored, vectors);
    copy(vectors, clone(vectors.reverseRows()));
  });
  return vectors;
}

/** Overwrites Z with all the eigenvectors of Z·T·Zᴴ, of no particular length. */
export function eigenvectorsFromSchur(t: View, side: VectorSide, z: View): void {
  withScratch(() => {
    // Z·X = (Xᵀ·Zᵀ)ᵀ, where X is upper triangular for right vectors and lower for left ones.
    const x = triangularEigenvectors(t, side).transpose();
    if (side === "right") multiplyLowerInPlace(x, z.transpose());
    else multiplyLowerInPlace(x.reverse(), z.transpose().reverseRows());
  });
}
