import { clearBelowDiagonal, copy } from "../blas/entrywise.ts";
import { identityOrder } from "../blas/permute.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised } from "../core/view.ts";
import { qrInPlace } from "../qr/factor.ts";
import { pivotedQrInPlace } from "../qr/pivoted.ts";
import { formQInPlace } from "../qr/unitary.ts";
import { type Matrix, type MatrixLike, toMatrix } from "./matrix.ts";
import { stageCholesky, stageFinite } from "./operands.ts";
import { checkOptions } from "./options.ts";
import { finiteResult } from "./results.ts";

/** The options of `qr`. */
export interface QrOptions {
  /** Make Q square, rather than giving it min(m, n) columns. Default false. */
  full?: boolean;
  /** Reorder the columns so that R's diagonal falls in modulus. Default false. */
  pivoting?: boolean;
}

/** A = Q·R, as `qr` gives it, with the columns of A in the order of `permutation`. */
export interface Qr {
  /** Orthonormal columns. */
  q: Matrix;
  /** Upper triangular, with a real diagonal. */
  r: Matrix;
  /** Column j of Q·R is column `permutation[j]` of A. Without pivoting it is 0, 1, 2, …. */
  permutation: number[];
}

/** The QR factorization, by Householder reflections. */
export function qr(a: MatrixLike, options: QrOptions = {}): Qr {
  checkOptions("qr", options, { full: "boolean", pivoting: "boolean" });
  return withScratch(() => {
    const factors = stageFinite(
      "qr: A",
      a,
      (m, n) => m * n + (options.full || m <= n ? m * m : m * n + n * n),
    );
    const steps = Math.min(factors.rows, factors.columns);
    const [taus, order] = [uninitialised(steps), identityOrder(factors.columns)];
    const q = uninitialised(factors.rows, options.full ? factors.rows : steps);
    if (options.pivoting) pivotedQrInPlace(factors, taus, order);
    else qrInPlace(factors, taus);
    copy(q.columnRange(0, steps), factors.columnRange(0, steps));
    formQInPlace(q, taus);
    clearBelowDiagonal(factors);
    return {
      q: toMatrix(q),
      r: finiteResult("qr: R", factors.rowRange(0, q.columns)),
      permutation: [...order],
    };
  });
}

/** The lower triangular L with A = L·Lᴴ, for a Hermitian positive definite A. */
export function cholesky(a: MatrixLike): Matrix {
  return withScratch(() => {
    const l = stageCholesky("cholesky: A", a);
    clearBelowDiagonal(l.transpose());
    return toMatrix(l);
  });
}
