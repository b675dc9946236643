import { setIdentity } from "../blas/entrywise.ts";
import { makeHeadroom, scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { allFinite } from "../blas/reductions.ts";
import { entriesOf } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { luInPlace } from "../lu/factor.ts";
import { solveLuInPlace } from "../lu/solve.ts";
import { abs1 } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";
import { type Matrix, type MatrixLike, toMatrix } from "./matrix.ts";
import { copies, readOperand, stageRightSide, stageSquare } from "./operands.ts";
import { finiteResult } from "./results.ts";

/** Whether some pivot is no larger than the rounding error of the sum aₖₖ − Σ lₖⱼ·uⱼₖ that made it. */
function hasLostPivot(lu: View): boolean {
  for (let k = 0; k < lu.rows; k++) {
    let cancelled = 0;
    for (let j = 0; j < k; j++) cancelled += abs1(lu.get(k, j)) * abs1(lu.get(j, k));
    if (abs1(lu.get(k, k)) <= 4 * EPSILON * cancelled) return true;
  }
  return false;
}

/** `stageB` gives a new copy of B at each call. */
function solveSquare(name: string, a: View, stageB: () => View): Matrix {
  const b = stageB();
  const swaps = new Int32Array(a.rows);
  const aScale = makeHeadroom(a);
  luInPlace(a, swaps);
  if (hasLostPivot(a)) {
    throw new ArgandError(
      "model",
      `${name}: A is singular to working precision. lstsq handles such matrices.`,
    );
  }
  const substitute = (x: View, xScale: number): View => {
    solveLuInPlace(a, swaps, x);
    scaleByRatio(x, aScale, xScale);
    return x;
  };
  if (allFinite(substitute(b, makeHeadroom(b)))) return toMatrix(b);
  // The terms of A·X may overflow where X does not. Lowering B further may cost its smallest entries, so it comes second.
  const lowered = stageB();
  return finiteResult(`${name}: the result`, substitute(lowered, scaleIntoRange(lowered)));
}

/** The X with A·X = B, for a square A, by LU factorization with row pivoting. */
export function solve(a: MatrixLike, b: MatrixLike): Matrix {
  return withScratch(() => {
    const [left, right] = [readOperand("solve: A", a), readOperand("solve: B", b)];
    const matrix = stageSquare("solve: A", left, (m, n) => m * n + entriesOf(right));
    return solveSquare("solve", matrix, () => stageRightSide("solve: B", right, matrix));
  });
}

/** The inverse of a square matrix. To apply it, `solve` is faster and more accurate. */
export function inv(a: MatrixLike): Matrix {
  return withScratch(() => {
    const matrix = stageSquare("inv: A", a, copies(2));
    return solveSquare("inv", matrix, () => {
      const identity = uninitialised(matrix.rows, matrix.rows);
      setIdentity(identity);
      return identity;
    });
  });
}
