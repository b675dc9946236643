import { choleskyInPlace } from "../../cholesky/factor.ts";
import { withScratch } from "../../core/arena.ts";
import { type View, zeros } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { type Reduction, reduceDense, reducePair } from "../../hermitian/reduction.ts";
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { tridiagonalEigen } from "../../tridiagonal/eigen.ts";
import { type Matrix, type MatrixLike, shapeOf } from "../matrix.ts";
import { checkOptionNames, finiteResult, stageHermitian } from "../operands.ts";

export interface EighOptions {
  /** A Hermitian positive definite B, for the problem A·x = λ·B·x. Default the identity. */
  b?: MatrixLike;
  /** Whether to find the eigenvectors, which take most of the time. Default true. */
  vectors?: boolean;
}

/** A·vectors = B·vectors·diag(values) */
export interface Eigh {
  /** The eigenvalues, which are real, smallest first. */
  values: number[];
  /** Column j belongs to `values[j]`. The columns are orthonormal; for a pair, Vᴴ·B·V = I. */
  vectors: Matrix;
}

function reduceWith(a: View, b: MatrixLike): Reduction {
  const l = stageHermitian("eigh: B", b);
  if (l.rows !== a.rows)
    throw new ArgandError("option", `eigh: B must be ${shapeOf(a)}, as A is, but is ${shapeOf(l)}.`);
  const order = choleskyInPlace(l) + 1;
  if (order === 0) return reducePair(a, l, "Ax=λBx");
  const reason = `its leading ${order} × ${order} block is not`;
  throw new ArgandError("model", `eigh: B must be positive definite, but ${reason}.`);
}

/** The eigenvalues and eigenvectors of a Hermitian matrix, or of a definite pair, by divide and conquer. */
export function eigh(a: MatrixLike, options?: EighOptions & { vectors?: true }): Eigh;
export function eigh(a: MatrixLike, options: EighOptions): Pick<Eigh, "values"> & Partial<Eigh>;
export function eigh(a: MatrixLike, options: EighOptions = {}): Pick<Eigh, "values"> & Partial<Eigh> {
  // A matrix here would otherwise be read as options, and an empty one silently so.
  if (typeof options !== "object" || options === null || "length" in options || "rows" in options)
    throw new ArgandError(
      "option",
      "eigh: the second argument must be options. Give a pair as eigh(a, { b }).",
    );
  checkOptionNames("eigh", options, ["b", "vectors"]);
  const { b, vectors: withVectors = true } = options;
  if (typeof withVectors !== "boolean")
    throw new ArgandError("option", `eigh: vectors must be true or false, but is ${String(withVectors)}.`);
  return withScratch(() => {
    const matrix = stageHermitian("eigh: A", a);
    const { t, expand } = b === undefined ? reduceDense(matrix) : reduceWith(matrix, b);
    const { values, vectors } = tridiagonalEigen(t, byDivideAndConquer, withVectors);
    if (!values.every(Number.isFinite))
      throw new ArgandError("model", "eigh: an eigenvalue overflows double precision. Rescale the input.");
    if (!vectors) return { values: [...values] };
    const z = zeros(matrix.rows, matrix.rows);
    expand(z, vectors);
    return { values: [...values], vectors: finiteResult("eigh: an eigenvector", z) };
  });
}
