// Cholesky for a Hermitian matrix with `bandwidth` diagonals under the main one. Nothing outside them is touched.
import { copy } from "../blas/entrywise.ts";
import { addLowerProduct } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { triangular } from "../linear-system/structured.ts";
import { solveLowerInPlace } from "../triangular/apply.ts";
import { triangularSolver } from "../triangular/solve.ts";
import { choleskyInPlace, factorByColumns } from "./factor.ts";

/** A band at least this wide repays the copying of panels, each of `BAND_PANEL` columns. */
export const WIDE_BAND = 40;
export const BAND_PANEL = 24;

/** The part of column j that lies in the band, from the diagonal down. */
const bandColumn = (a: View, j: number, bandwidth: number): View =>
  a.column(j, j, Math.min(a.rows, j + bandwidth + 1));

/** Eliminates k columns of A, which the band fills but for a corner: a full copy of them supplies its zeros. */
function factorPanel(a: View, k: number, bandwidth: number): number {
  const panel = zeros(a.rows, k);
  for (let j = 0; j < k; j++) copy(bandColumn(panel, j, bandwidth), bandColumn(a, j, bandwidth));
  const [l11, l21] = panel.splitRows(k);
  const failure = choleskyInPlace(l11);
  if (failure < 0) {
    solveLowerInPlace(l11, l21.adjoint()); // L21 ← A21·L11⁻ᴴ
    addLowerProduct(a.from(k, k), l21, l21.adjoint(), -1); // A22 ← A22 − L21·L21ᴴ
  }
  for (let j = 0; j < k; j++) copy(bandColumn(a, j, bandwidth), bandColumn(panel, j, bandwidth));
  return failure;
}

/** As `choleskyInPlace`, in O(n·bandwidth²) time. */
export function bandCholeskyInPlace(a: View, bandwidth: number): number {
  if (bandwidth >= a.rows - 1) return choleskyInPlace(a);
  if (bandwidth < WIDE_BAND) return factorByColumns(a, bandwidth);
  for (let j = 0; j < a.rows; j += BAND_PANEL) {
    const k = Math.min(BAND_PANEL, a.rows - j);
    const reach = Math.min(k + bandwidth, a.rows - j);
    const failure = withScratch(() => factorPanel(a.block(j, j, reach, reach), k, bandwidth));
    if (failure >= 0) return j + failure;
  }
  return -1;
}

/** B ← A⁻¹·B, given the band factor of A = L·Lᴴ. */
export function solveBandCholeskyInPlace(l: View, bandwidth: number, b: View): void {
  const solve = triangularSolver(triangular(l, "lower", "stored", bandwidth));
  solve(b, "plain");
  solve(b, "adjoint");
}
