import { copy } from "../blas/entrywise.ts";
import { scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { indexOfZero, norm2 } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { clone } from "../core/transfer.ts";
import { uninitialised, type View } from "../core/view.ts";
import { solveLeastSquaresInPlace } from "../least-squares/full-rank.ts";
import { factorQr, takesQrFirst } from "../svd/decompose.ts";
import { solveBySvd } from "../svd/minimum-norm.ts";
import type { Matrix, MatrixLike } from "./matrix.ts";
import { checkOptionNames, finiteResult, stageFinite, stageRightSide } from "./operands.ts";
import { type RankOptions, rankedSvd } from "./singular/decomposition.ts";

export type { RankOptions };

export interface LeastSquares {
  /** Of all X that minimise ‖A·X − B‖, the one of least norm. */
  solution: Matrix;
  /** The numerical rank of A, as `rank` gives it. */
  rank: number;
  /** ‖A·x − b‖ for each column. */
  residualNorms: number[];
}

/** Turns B, at the top of `x`, into X. */
function solveInPlace(a: View, x: View, options: RankOptions): Omit<LeastSquares, "solution"> {
  const svd = rankedSvd("lstsq", takesQrFirst(a) ? a : clone(a), options, "left", "right");
  const { rank } = svd;
  // With independent columns R gives the same X, and keeps its digits however unlike the columns' units are.
  const qr = rank < a.columns ? undefined : (svd.qr ?? factorQr(a));
  if (!qr || indexOfZero(qr.reflectors.diagonal()) >= 0)
    return { rank, residualNorms: solveBySvd(svd, rank, a, x) };
  solveLeastSquaresInPlace(qr.reflectors, qr.taus, x);
  return { rank, residualNorms: Array.from({ length: x.columns }, (_, j) => norm2(x.column(j, rank))) };
}

/** Least squares for A of any shape and rank, by the singular value decomposition. */
export function lstsq(a: MatrixLike, b: MatrixLike, options: RankOptions = {}): LeastSquares {
  checkOptionNames("lstsq", options, ["tolerance"]);
  return withScratch(() => {
    const matrix = stageFinite("lstsq: A", a);
    const c = stageRightSide("lstsq: B", b, matrix);
    const [aScale, bScale] = [scaleIntoRange(matrix), scaleIntoRange(c)];
    const x = uninitialised(Math.max(matrix.rows, matrix.columns), c.columns);
    copy(x.rowRange(0, c.rows), c);
    const { rank, residualNorms } = solveInPlace(matrix, x, options);
    const solution = x.rowRange(0, matrix.columns);
    scaleByRatio(solution, aScale, bScale);
    return {
      solution: finiteResult("lstsq: the solution", solution),
      rank,
      residualNorms: residualNorms.map((size) => size / bScale),
    };
  });
}
