import { clearBelowDiagonal, copy } from "../blas/entrywise.ts";
import { identityOrder, permuteColumns } from "../blas/permute.ts";
import { scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { norm2 } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View, zeros } from "../core/view.ts";
import { solveMinimumNormInPlace } from "../least-squares/full-rank.ts";
import { qrInPlace } from "../qr/factor.ts";
import { pivotedQrInPlace } from "../qr/pivoted.ts";
import { applyQ } from "../qr/unitary.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";
import type { Matrix, MatrixLike } from "./matrix.ts";
import { checkOptionNames, finiteResult, rankTolerance, stageFinite, stageRightSide } from "./operands.ts";

export interface RankOptions {
  /** A direction this small, relative to the largest, counts as null. Default max(m, n)·2⁻⁵². */
  tolerance?: number;
}

export interface LeastSquares {
  /** Of all X that minimise ‖A·X − B‖, the one of least norm. */
  solution: Matrix;
  /** The numerical rank of A. */
  rank: number;
  /** ‖A·x − b‖ for each column. */
  residualNorms: number[];
}

/** X ← the shortest solution of R·X = (the top of X), for an upper trapezoid R of full row rank. */
function solveTrapezoid(r: View, x: View): void {
  if (r.rows === r.columns) {
    solveUpperInPlace(r, x);
    return;
  }
  const taus = uninitialised(r.rows);
  clearBelowDiagonal(r);
  qrInPlace(r.adjoint(), taus);
  solveMinimumNormInPlace(r.adjoint(), taus, x);
}

/** Least squares for A of any shape and rank, by a complete orthogonal decomposition (Hanson and Lawson 1969). */
export function lstsq(a: MatrixLike, b: MatrixLike, options: RankOptions = {}): LeastSquares {
  checkOptionNames("lstsq", options, ["tolerance"]);
  return withScratch(() => {
    const factors = stageFinite("lstsq: A", a);
    const c = stageRightSide("lstsq: B", b, factors);
    const tolerance = rankTolerance("lstsq", options.tolerance, factors);
    const [aScale, bScale] = [scaleIntoRange(factors), scaleIntoRange(c)];
    const [taus, order] = [
      uninitialised(Math.min(factors.rows, factors.columns)),
      identityOrder(factors.columns),
    ];
    pivotedQrInPlace(factors, taus, order);
    applyQ(factors, taus, c, "adjoint");
    let rank = 0;
    while (rank < taus.rows && Math.abs(factors.re(rank, rank)) > tolerance * Math.abs(factors.re(0, 0)))
      rank++;
    const x = zeros(factors.columns, c.columns);
    copy(x.rowRange(0, rank), c.rowRange(0, rank));
    solveTrapezoid(factors.rowRange(0, rank), x);
    permuteColumns(x.transpose(), order, "backward");
    scaleByRatio(x, aScale, bScale);
    const residualNorms = Array.from({ length: c.columns }, (_, j) => norm2(c.column(j, rank)) / bScale);
    return { solution: finiteResult("lstsq: the solution", x), rank, residualNorms };
  });
}
