import { setIdentity } from "../blas/entrywise.ts";
import { makeHeadroom, scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { allFinite } from "../blas/reductions.ts";
import { entriesOf } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { solveLuInPlace } from "../lu/solve.ts";
import { type Matrix, type MatrixLike, toMatrix } from "./matrix.ts";
import { type Factors, factorNonsingular } from "./nonsingular.ts";
import { copies, type Need, readOperand, stageRightSide, stageSquare } from "./operands.ts";
import { finiteResult } from "./results.ts";

/** A⁻¹·B. It overwrites `b`, and may ask `restage` for a new copy. */
export function solveFactored(
  name: string,
  { lu, swaps, factor }: Factors,
  b: View,
  restage: () => View,
): Matrix {
  const substitute = (x: View, xScale: number): View => {
    solveLuInPlace(lu, swaps, x);
    scaleByRatio(x, factor, xScale);
    return x;
  };
  if (allFinite(substitute(b, makeHeadroom(b)))) return toMatrix(b);
  // The terms of A·X may overflow where X does not. Lowering B further may cost its smallest entries, so it comes second.
  const lowered = restage();
  return finiteResult(`${name}: the result`, substitute(lowered, scaleIntoRange(lowered)));
}

/** The X with A·X = B, for a square A, by LU factorization with row pivoting. */
export function solve(a: MatrixLike, b: MatrixLike): Matrix {
  return withScratch(() => {
    const [left, right] = [readOperand("solve: A", a), readOperand("solve: B", b)];
    const matrix = stageSquare("solve: A", left, (m, n) => m * n + entriesOf(right));
    const stageB = (): View => stageRightSide("solve: B", right, matrix);
    const x = stageB();
    return solveFactored("solve", factorNonsingular("solve", left, matrix), x, stageB);
  });
}

export function inverse(name: string, a: MatrixLike, need: Need): Matrix {
  return withScratch(() => {
    const given = readOperand(`${name}: A`, a);
    const factors = factorNonsingular(name, given, stageSquare(`${name}: A`, given, need));
    const stageIdentity = (): View => {
      const identity = uninitialised(given.rows, given.rows);
      setIdentity(identity);
      return identity;
    };
    return solveFactored(name, factors, stageIdentity(), stageIdentity);
  });
}

/** The inverse of a square matrix. To apply it, `solve` is faster and more accurate. */
export const inv = (a: MatrixLike): Matrix => inverse("inv", a, copies(2));
