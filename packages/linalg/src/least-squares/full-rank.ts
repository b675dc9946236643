// Both problems take the QR factors of a tall matrix A of full rank, and a B with as many rows as A.
import { fill } from "../blas/entrywise.ts";
import type { View } from "../core/view.ts";
import { applyQ } from "../qr/unitary.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";

/** Minimises ‖A·X − B‖. X replaces the top of B; the rest of each column has the norm of its residual. */
export function solveLeastSquaresInPlace(qr: View, taus: View, b: View): void {
  const n = qr.columns;
  applyQ(qr, taus, b, "adjoint");
  solveUpperInPlace(qr.rowRange(0, n), b.rowRange(0, n));
}

/** Finds the shortest X with Aᴴ·X = C, where C is the top of B. X replaces all of B. */
export function solveMinimumNormInPlace(qr: View, taus: View, b: View): void {
  const n = qr.columns;
  solveLowerInPlace(qr.rowRange(0, n).adjoint(), b.rowRange(0, n));
  fill(b.from(n), 0);
  applyQ(qr, taus, b, "plain");
}
