// Divide and conquer (Cuppen 1981): T = diag(T₁, T₂) + ρ·u·uᵀ, and the halves' eigenvectors make that D + ρ·z·zᵀ.
import { largestOf } from "../blas/arrays.ts";
import { withScratch } from "../core/arena.ts";
import type { RealView } from "../core/real-view.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";
import { SplitBasis } from "../secular/basis.ts";
import { deflate, gather, risingOrder } from "../secular/deflate.ts";
import { secularVectors, solveSecular } from "../secular/solve.ts";
import { type Diagonaliser, diagonaliseByQr, pickFromAll } from "./qr-iteration.ts";
import { type Method, section, type Tridiagonal } from "./tridiagonal.ts";

export const DIVIDE_LEAF = 36;

/** Deflates D + ρ·z·zᵀ, for ρ ≥ 0 and ‖z‖ near 1, and gives the indices that remain in rising order of d. */
export function deflateRankOne(
  d: Float64Array,
  z: Float64Array,
  rho: number,
  rotate: (i: number, j: number, c: number, s: number) => void,
  epsilon = EPSILON,
): number[] {
  const weights = z.map((entry) => rho * entry);
  const kept = deflate(d, weights, risingOrder(d), 4 * epsilon * Math.max(largestOf(d), rho), rotate);
  for (const j of kept) z[j] = weights[j] / rho;
  return kept;
}

/** The eigenvalues, rising, and the vectors of a deflated D + ρ·z·zᵀ. */
export function solveRankOne(
  d: Float64Array,
  z: Float64Array,
  rho: number,
): { values: Float64Array; vectors: RealView } {
  const unit = powerOfTwoNear(Math.max(largestOf(d), rho));
  const root = Math.sqrt(rho / unit);
  const solution = solveSecular({ d: d.map((x) => x / unit), z: z.map((x) => x * root), squared: false });
  return { values: solution.values.map((x) => x * unit), vectors: secularVectors(solution) };
}

function merge(d: Float64Array, q: RealView, cut: number, coupling: number): void {
  const rho = Math.abs(coupling);
  const z = d.map((_, j) => (j < cut ? q.get(cut - 1, j) : Math.sign(coupling) * q.get(cut, j)));
  const basis = new SplitBasis(q, cut, cut);
  const kept = deflateRankOne(d, z, rho, (i, j, c, s) => basis.rotate(i, j, c, s));
  const { values, vectors } = solveRankOne(gather(d, kept), gather(z, kept), rho);
  basis.combine(kept, vectors);
  for (const [k, j] of kept.entries()) d[j] = values[k];
}

function divide(t: Tridiagonal, q: RealView): boolean {
  const n = t.d.length;
  if (n <= DIVIDE_LEAF) return diagonaliseByQr(t, q);
  const cut = n >> 1;
  const coupling = t.e[cut - 1];
  t.d[cut - 1] -= Math.abs(coupling);
  t.d[cut] -= Math.abs(coupling);
  const [q1, , , q2] = q.split(cut, cut);
  if (!divide(section(t, 0, cut), q1) || !divide(section(t, cut, n), q2)) return false;
  withScratch(() => merge(t.d, q, cut, coupling));
  return true;
}

const diagonalise: Diagonaliser = (t, q) => (q ? divide(t, q) : diagonaliseByQr(t, q));

/** Without vectors this is the QR iteration, which is then the faster. */
export const byDivideAndConquer: Method = (t, wanted) => pickFromAll(diagonalise, t, wanted);
