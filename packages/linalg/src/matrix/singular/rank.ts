// What follows from taking the smallest singular values to be zero.

import { scale, setIdentity } from "../../blas/entrywise.ts";
import { product } from "../../blas/product.ts";
import { withScratch } from "../../core/arena.ts";
import { uninitialised, zeros } from "../../core/view.ts";
import { decompositionEntries } from "../../svd/decompose.ts";
import { divideByValues } from "../../svd/minimum-norm.ts";
import { type Matrix, type MatrixLike, toMatrix } from "../matrix.ts";
import { stageFinite } from "../operands.ts";
import type { RankOptions } from "../options.ts";
import { finiteResult } from "../results.ts";
import { rankedSvd } from "./decomposition.ts";

/** The numerical rank: how many singular values exceed `tolerance` times the largest. */
export function rank(a: MatrixLike, options: RankOptions = {}): number {
  return withScratch(() => rankedSvd("rank", stageFinite("rank: A", a, decompositionEntries), options).rank);
}

/** The Moore–Penrose pseudoinverse, V·Σ⁺·Uᴴ. To apply it, `lstsq` is faster and more accurate. */
export function pinv(a: MatrixLike, options: RankOptions = {}): Matrix {
  return withScratch(() => {
    const matrix = stageFinite(
      "pinv: A",
      a,
      (m, n) => decompositionEntries(m, n) + (m + n) * Math.min(m, n) + m * n,
    );
    const { values, factor, left, right, rank } = rankedSvd("pinv", matrix, options, "left", "right");
    const [u, v] = [uninitialised(matrix.rows, values.length), uninitialised(matrix.columns, values.length)];
    left.form(u);
    right.form(v);
    divideByValues(u.adjoint(), values, rank);
    const inverse = product(v.columnRange(0, rank), u.columnRange(0, rank).adjoint());
    scale(inverse, factor);
    return finiteResult("pinv: the result", inverse);
  });
}

/** An orthonormal basis of the x with A·x = 0, as n − rank columns. */
export function nullSpace(a: MatrixLike, options: RankOptions = {}): Matrix {
  return withScratch(() => {
    const matrix = stageFinite(
      "nullSpace: A",
      a,
      (m, n) => decompositionEntries(m, n) + (m + n) * Math.max(0, n - m),
    );
    const { right, rank } = rankedSvd("nullSpace", matrix, options, "right");
    const basis = zeros(matrix.columns, matrix.columns - rank);
    setIdentity(basis.from(rank));
    right.apply(basis, "plain");
    return toMatrix(basis);
  });
}
