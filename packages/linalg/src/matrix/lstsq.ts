import type { Request } from "../bidiagonal/svd.ts";
import { copy, setIdentity } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { solveLeastSquaresInPlace } from "../least-squares/full-rank.ts";
import {
  type Decomposition,
  decompose,
  decomposeFactored,
  decompositionEntries,
  factorQr,
  numericalRank,
  takesQrFirst,
} from "../svd/decompose.ts";
import { solveBySvd } from "../svd/minimum-norm.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";
import type { Matrix, MatrixLike } from "./matrix.ts";
import { readOperand, stageFinite, stageRightSide } from "./operands.ts";
import { type RankOptions, rankTolerance } from "./options.ts";
import { finiteResult } from "./results.ts";
import { converged } from "./singular/decomposition.ts";

/** The result of `lstsq`. */
export interface LeastSquares {
  /** Of all X that minimise ‖A·X − B‖, the one of least norm. */
  solution: Matrix;
  /** The numerical rank of A, as `rank` gives it. */
  rank: number;
  /** ‖A·x − b‖ for each column. */
  residualNorms: number[];
}

type Fit = Omit<LeastSquares, "solution">;

const REQUEST: Request = { method: "divide", sides: ["left", "right"] };
/** How far below the limit a condition number must be for no rounding in the SVD to lower the rank. */
const MARGIN = 16;

/** ‖R‖·‖R⁻¹‖ in the Frobenius norm, which is at least σ₁/σₙ and far cheaper. It is not finite if R is singular. */
function conditionBound(r: View): number {
  return withScratch(() => {
    const inverse = uninitialised(r.rows, r.rows);
    setIdentity(inverse);
    solveUpperInPlace(r, inverse);
    return matrixNorm(r, "frobenius", { below: 0 }) * norm2(inverse);
  });
}

function fitBySvd(svd: Decomposition, a: View, x: View, tolerance: number): Fit {
  const rank = numericalRank(svd.values, tolerance);
  return { rank, residualNorms: solveBySvd(svd, rank, a, x) };
}

/** With independent columns R gives the SVD's answer, and keeps its digits however unlike the columns' units are. */
function fitTall(a: View, x: View, tolerance: number): Fit {
  const n = a.columns;
  const qr = factorQr(takesQrFirst(a) ? a : clone(a));
  const bound = conditionBound(qr.reflectors.rowRange(0, n));
  if (!(MARGIN * bound * Math.max(tolerance, a.rows * Number.EPSILON) < 1)) {
    const svd = converged("lstsq", takesQrFirst(a) ? decomposeFactored(qr, REQUEST) : decompose(a, REQUEST));
    if (numericalRank(svd.values, tolerance) < n || !Number.isFinite(bound))
      return fitBySvd(svd, a, x, tolerance);
  }
  solveLeastSquaresInPlace(qr.reflectors, qr.taus, x);
  return { rank: n, residualNorms: Array.from({ length: x.columns }, (_, j) => norm2(x.column(j, n))) };
}

const fitWide = (a: View, x: View, tolerance: number): Fit =>
  fitBySvd(converged("lstsq", decompose(a, REQUEST)), a, x, tolerance);

function fitEntries(m: number, n: number, sides: number): number {
  const ofTall = (takesQrFirst({ rows: m, columns: n }) ? 1 : 2) * m * n + n * n;
  return (m + Math.max(m, n)) * sides + (m >= n ? ofTall : decompositionEntries(m, n) + m * sides);
}

/** Least squares for A of any shape and rank, by the SVD, or by QR where the columns are independent. */
export function lstsq(a: MatrixLike, b: MatrixLike, options: RankOptions = {}): LeastSquares {
  return withScratch(() => {
    const [left, right] = [readOperand("lstsq: A", a), readOperand("lstsq: B", b)];
    const matrix = stageFinite("lstsq: A", left, (m, n) => fitEntries(m, n, right.columns));
    const c = stageRightSide("lstsq: B", right, matrix);
    const tolerance = rankTolerance("lstsq", options, matrix);
    const [aScale, bScale] = [scaleIntoRange(matrix), scaleIntoRange(c)];
    // B, and then X, is the top of this.
    const x = uninitialised(Math.max(matrix.rows, matrix.columns), c.columns);
    copy(x.rowRange(0, c.rows), c);
    const { rank, residualNorms } = (matrix.rows >= matrix.columns ? fitTall : fitWide)(matrix, x, tolerance);
    const solution = x.rowRange(0, matrix.columns);
    scaleByRatio(solution, aScale, bScale);
    return {
      solution: finiteResult("lstsq: the solution", solution),
      rank,
      residualNorms: residualNorms.map((size) => size / bScale),
    };
  });
}
