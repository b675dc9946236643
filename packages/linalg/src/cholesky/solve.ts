import type { View } from "../core/view.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";

/** B ← A⁻¹·B, given the factor of A = L·Lᴴ. */
export function solveCholeskyInPlace(l: View, b: View): void {
  solveLowerInPlace(l, b);
  solveUpperInPlace(l.adjoint(), b);
}
