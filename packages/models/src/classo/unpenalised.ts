import {
  abs,
  copy,
  identityOrder,
  pivotedQrInPlace,
  solveLeastSquaresInPlace,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import { moveResidual, type Quadratic } from "./quadratic.ts";
import { submatrix } from "./rows.ts";

/** A column whose pivot is below this adds nothing to those before it. */
const RANK_TOLERANCE = 1e-12;

/** A·b = r on the given columns: least squares on X itself, or the normal equations if X is not at hand. */
function equations({ gram, matrix, residual }: Quadratic, columns: Int32Array): [a: View, r: View] {
  const rows = gram ? columns : undefined;
  return [submatrix(matrix, rows, columns), submatrix(residual, rows)];
}

/** Moves b from zero to the least-squares fit on `columns`. A direct solve, since λmax depends on its residual. */
export function fitUnpenalised(b: View, quadratic: Quadratic, columns: Int32Array): void {
  if (columns.length === 0) return;
  withScratch(() => {
    const [a, solution] = equations(quadratic, columns);
    const taus = uninitialised(Math.min(a.rows, a.columns));
    const order = identityOrder(a.columns);
    pivotedQrInPlace(a, taus, order);
    let rank = 0;
    while (rank < taus.rows && abs(a.get(rank, rank)) > RANK_TOLERANCE) rank++;
    solveLeastSquaresInPlace(a.columnRange(0, rank), taus.rowRange(0, rank), solution);
    for (let k = 0; k < rank; k++) {
      const j = columns[order[k]];
      copy(b.row(j), solution.row(k));
      moveResidual(quadratic, j, b.row(j));
    }
  });
}
