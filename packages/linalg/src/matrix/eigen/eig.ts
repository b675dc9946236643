import { withScratch } from "../../core/arena.ts";
import { uninitialised, type View } from "../../core/view.ts";
import { pairEigenMatrices } from "../../generalized/decompose.ts";
import type { Complex } from "../../scalar/complex.ts";
import { eigenInPlace, eigenMatrices } from "../../schur/decompose.ts";
import { type Matrix, type MatrixLike, toMatrix } from "../matrix.ts";
import { copies, stageSquare } from "../operands.ts";
import { finiteEntries, requireConvergence } from "../results.ts";
import { solvePairEigenproblem } from "./pair.ts";

/** A·V = V·diag(values), as `eig` gives it; for a pair, A·V = B·V·diag(values). */
export interface Eig {
  /**
   * The eigenvalues, each as often as its multiplicity, in no particular order. A pair whose B is singular to working
   * precision has infinite ones, given as `{ re: Infinity, im: 0 }`, whose vectors satisfy B·x = 0.
   */
  values: Complex[];
  /**
   * Column j is an eigenvector for `values[j]`, of length 1 and with its largest entry real and positive.
   * A defective matrix has too few eigenvectors, so some of its columns are nearly parallel.
   */
  vectors: Matrix;
}

/** Overwrites `a`, and fills `right` with the eigenvectors unless it has no rows. */
export function solveEigenproblem(name: string, a: View, right = a.rowRange(0, 0)): Complex[] {
  requireConvergence(name, eigenInPlace(a, { left: a.rowRange(0, 0), right }).unconverged);
  return finiteEntries(`${name}: the result`, a.diagonal());
}

function solveEither(name: string, a: View, b: MatrixLike | undefined, right?: View): Complex[] {
  return b === undefined ? solveEigenproblem(name, a, right) : solvePairEigenproblem(name, a, b, right);
}

/**
 * The eigenvalues and right eigenvectors of a square matrix, by balancing and the QR algorithm. Given B, those of
 * A·x = λ·B·x, by the QZ algorithm; a pair for which every λ is an eigenvalue is refused.
 */
export function eig(a: MatrixLike, b?: MatrixLike): Eig {
  return withScratch(() => {
    const matrix = stageSquare(
      "eig: A",
      a,
      copies(b === undefined ? eigenMatrices(false, true) : pairEigenMatrices(1)),
    );
    const vectors = uninitialised(matrix.rows, matrix.rows);
    return { values: solveEither("eig", matrix, b, vectors), vectors: toMatrix(vectors) };
  });
}

/** The same `values` as `eig` gives, in about half the time. */
export function eigenvalues(a: MatrixLike, b?: MatrixLike): Complex[] {
  const need = copies(b === undefined ? 1 : 3); // a pair is first tested for regularity, in a third matrix
  return withScratch(() => solveEither("eigenvalues", stageSquare("eigenvalues: A", a, need), b));
}
