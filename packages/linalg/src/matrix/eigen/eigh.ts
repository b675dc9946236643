import { withScratch } from "../../core/arena.ts";
import { type View, zeros } from "../../core/view.ts";
import { type Reduction, reduceDense, reducePair } from "../../hermitian/reduction.ts";
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { tridiagonalEigen } from "../../tridiagonal/eigen.ts";
import type { Matrix, MatrixLike } from "../matrix.ts";
import { copies, requireShapeOfA, stageCholesky, stageHermitian } from "../operands.ts";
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

/** Overwrites `a`. Without vectors, `z` has no columns. */
function solveHermitian(
  name: string,
  a: View,
  b: MatrixLike | undefined,
  withVectors: boolean,
): { values: number[]; z: View } {
  const { t, expand } = reduce(name, a, b);
  const { values, vectors } = tridiagonalEigen(t, byDivideAndConquer, withVectors);
  const z = zeros(a.rows, withVectors ? a.rows : 0); // only now, to reuse the room that the merges took
  if (vectors) expand(z, vectors);
  return { values: finiteNumbers(`${name}: an eigenvalue`, values), z };
}

/**
 * The eigenvalues and eigenvectors of a Hermitian matrix, by divide and conquer. Given a Hermitian positive definite B,
 * those of A·x = λ·B·x.
 */
export function eigh(a: MatrixLike, b?: MatrixLike): Eigh {
  return withScratch(() => {
    // A, its reduction, the vectors, and half as much for the tridiagonal matrix's real ones.
    const matrix = stageHermitian("eigh: A", a, copies(b === undefined ? 3.5 : 4.5));
    const { values, z } = solveHermitian("eigh", matrix, b, true);
    return { values, vectors: finiteResult("eigh: an eigenvector", z) };
  });
}

/** The `values` of `eigh`, to rounding, without the cost of the vectors. */
export function hermitianEigenvalues(a: MatrixLike, b?: MatrixLike): number[] {
  const name = "hermitianEigenvalues";
  const need = copies(b === undefined ? 2 : 3);
  return withScratch(() => solveHermitian(name, stageHermitian(`${name}: A`, a, need), b, false).values);
}
