import { withScratch } from "../../core/arena.ts";
import { type View, zeros } from "../../core/view.ts";
import { type Reduction, reduceDense, reducePair } from "../../hermitian/reduction.ts";
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { tridiagonalEigen } from "../../tridiagonal/eigen.ts";
import type { Matrix, MatrixLike } from "../matrix.ts";
import { requireShapeOfA, stageCholesky, stageHermitian } from "../operands.ts";
import { finiteNumbers, finiteResult } from "../results.ts";

/** A·vectors = B·vectors·diag(values) */
export interface Eigh {
  /** The eigenvalues, which are real, smallest first. */
  values: number[];
  /** Column j belongs to `values[j]`. The columns are orthonormal; for a pair, Vᴴ·B·V = I. */
  vectors: Matrix;
}

function reduce(name: string, a: View, b: MatrixLike | undefined): Reduction {
  if (b === undefined) return reduceDense(a);
  const l = stageCholesky(`${name}: B`, b);
  requireShapeOfA(`${name}: B`, l, a);
  return reducePair(a, l, "Ax=λBx");
}

/** Overwrites `a`, and fills `z` with the eigenvectors if it is given. */
function solveHermitian(name: string, a: View, b: MatrixLike | undefined, z?: View): number[] {
  const { t, expand } = reduce(name, a, b);
  const { values, vectors } = tridiagonalEigen(t, byDivideAndConquer, z !== undefined);
  if (z && vectors) expand(z, vectors);
  return finiteNumbers(`${name}: an eigenvalue`, values);
}

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix, by divide and conquer. Given a Hermitian positive definite B,
 * those of A·x = λ·B·x.
 */
export function eigh(a: MatrixLike, b?: MatrixLike): Eigh {
  return withScratch(() => {
    const matrix = stageHermitian("eigh: A", a);
    const z = zeros(matrix.rows, matrix.rows);
    return { values: solveHermitian("eigh", matrix, b, z), vectors: finiteResult("eigh: an eigenvector", z) };
  });
}

/** The `values` of `eigh`, to rounding, without the cost of the vectors. */
export function hermitianEigenvalues(a: MatrixLike, b?: MatrixLike): number[] {
  const name = "hermitianEigenvalues";
  return withScratch(() => solveHermitian(name, stageHermitian(`${name}: A`, a), b));
}
