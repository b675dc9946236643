import { fill } from "../blas/entrywise.ts";
import { permuteColumns } from "../blas/permute.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { applyZ, rzInPlace } from "../qr/trapezoid.ts";
import { applyQ } from "../qr/unitary.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";

/**
 * Finds the shortest X that minimises ‖A·X − B‖, given A·P = Q·R and taking R's rows from `rank` on as zero. The
 * others become (T 0)·Z, a complete orthogonal factorization. `b` has max(m, n) rows, and X replaces the first n.
 */
export function solveAtRankInPlace(qr: View, taus: View, order: Int32Array, rank: number, b: View): void {
  const [trapezoid, x] = [qr.rowRange(0, rank), b.rowRange(0, qr.columns)];
  const deficient = rank < qr.columns;
  withScratch(() => {
    const zTaus = zeros(rank);
    if (deficient) rzInPlace(trapezoid, zTaus);
    applyQ(qr, taus, b.rowRange(0, qr.rows), "adjoint");
    solveUpperInPlace(trapezoid.columnRange(0, rank), x.rowRange(0, rank));
    fill(x.from(rank), 0);
    if (deficient) applyZ(trapezoid.columnRange(rank), zTaus, x, "adjoint");
  });
  permuteColumns(x.transpose(), order, "backward");
}
