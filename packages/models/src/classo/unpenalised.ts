import {
  abs,
  addScaled,
  clone,
  copy,
  identityOrder,
  negate,
  pivotedQrInPlace,
  solveLeastSquaresInPlace,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import type { Quadratic } from "./quadratic.ts";

/** A column whose pivot is below this adds nothing to those before it. */
const RANK_TOLERANCE = 1e-12;

/** A·b = r on the given columns: least squares on X itself, or the normal equations if X is not at hand. */
function equations({ gram, matrix, residual }: Quadratic, columns: Int32Array): [a: View, r: View] {
  function ownRows(column: View): View {
    if (!gram) return column;
    const picked = uninitialised(columns.length);
    for (const [k, j] of columns.entries()) picked.set(k, 0, column.get(j));
    return picked;
  }
  const r = clone(ownRows(residual));
  const a = uninitialised(r.rows, columns.length);
  for (const [k, j] of columns.entries()) withScratch(() => copy(a.column(k), ownRows(matrix.column(j))));
  return [a, r];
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
      b.set(j, 0, solution.get(k));
      addScaled(quadratic.residual, quadratic.matrix.column(j), negate(b.get(j)));
    }
  });
}
