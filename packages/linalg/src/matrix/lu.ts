import { clearBelowDiagonal, copy, fill, scale } from "../blas/entrywise.ts";
import { identityOrder } from "../blas/permute.ts";
import { indexOfZero } from "../blas/reductions.ts";
import { clone, entriesOf } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { isList } from "./entries.ts";
import type { Matrix, MatrixLike } from "./matrix.ts";
import { factorNonsingular } from "./nonsingular.ts";
import { copies, readOperand, stageRightSide, stageSquare } from "./operands.ts";
import { finiteResult } from "./results.ts";
import { solveFactored } from "./solve.ts";

/** The factors that `lu` gives and `luSolve` takes. */
export interface Lu<Factor = Matrix> {
  /** Lower triangular, with ones on its diagonal. */
  l: Factor;
  /** Upper triangular. */
  u: Factor;
  /** Row i of L·U is row `permutation[i]` of A. */
  permutation: number[];
}

/** The factorization that `solve` makes, for `luSolve` to use many times. A singular matrix is refused. */
export function lu(a: MatrixLike): Lu {
  return withScratch(() => {
    const given = readOperand("lu: A", a);
    const { lu: u, swaps, factor } = factorNonsingular("lu", given, stageSquare("lu: A", given, copies(2)));
    const [l, order] = [clone(u), identityOrder(u.rows)];
    clearBelowDiagonal(l.transpose());
    fill(l.diagonal(), 1);
    clearBelowDiagonal(u);
    scale(u, 1 / factor);
    for (const [i, distance] of swaps.entries())
      [order[i], order[i + distance]] = [order[i + distance], order[i]];
    return { l: finiteResult("lu: L", l), u: finiteResult("lu: U", u), permutation: [...order] };
  });
}

const notFactors = (): ArgandError =>
  new ArgandError("option", "luSolve takes the { l, u, permutation } that lu(a) gives, and then B.");

/** The exchanges that put rows in this order. */
function swapsOf(permutation: ArrayLike<number>): Int32Array {
  const order = identityOrder(permutation.length);
  return order.slice().map((i) => {
    const k = order.indexOf(permutation[i], i);
    if (k < 0) throw notFactors();
    order[k] = order[i];
    return k - i;
  });
}

/** The X with A·X = B, given `lu(a)`, in O(n²) for each column. */
export function luSolve(factors: Lu<MatrixLike>, b: MatrixLike): Matrix {
  if (!isList(factors?.permutation)) throw notFactors();
  return withScratch(() => {
    const right = readOperand("luSolve: B", b);
    const packed = stageSquare("luSolve: U", factors.u, (m, n) => m * n + Math.max(m * n, entriesOf(right)));
    const n = packed.rows;
    withScratch(() => {
      const l = stageSquare("luSolve: L", factors.l);
      if (l.rows !== n || factors.permutation.length !== n || indexOfZero(packed.diagonal()) >= 0)
        throw notFactors();
      for (let j = 0; j < n; j++) copy(packed.column(j, j + 1), l.column(j, j + 1));
    });
    const stageB = (): View => stageRightSide("luSolve: B", right, packed);
    return solveFactored(
      "luSolve",
      { lu: packed, swaps: swapsOf(factors.permutation), factor: 1 },
      stageB(),
      stageB,
    );
  });
}
