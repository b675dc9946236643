import { divide, fill, scale } from "../blas/entrywise.ts";
import { scaleByRatio, scaleIntoRange } from "../blas/range.ts";
import { norm2 } from "../blas/reductions.ts";
import type { View } from "../core/view.ts";
import type { Decomposition } from "./decompose.ts";

/** C ← Σ⁺·C, where the values after the first `rank` count as zero. */
export function divideByValues(c: View, values: Float64Array, rank: number): void {
  for (let i = 0; i < rank; i++) divide(c.row(i), values[i]);
  fill(c.from(rank), 0);
}

/**
 * Finds X = V·Σ⁺·Uᴴ·B, the shortest minimiser of ‖A·X − B‖ for an m × n A taken to have this rank. B and then X are
 * the top of `x`, which has max(m, n) rows; any rows below X are left as those of Uᴴ·B. Returns the residuals' norms.
 */
export function solveBySvd(
  { values, factor, left, right }: Decomposition,
  rank: number,
  { rows: m, columns: n }: { rows: number; columns: number },
  x: View,
): number[] {
  const [b, solution] = [x.rowRange(0, m), x.rowRange(0, n)];
  const bFactor = scaleIntoRange(b);
  left.apply(b, "adjoint");
  const residualNorms = Array.from({ length: b.columns }, (_, j) => norm2(b.column(j, rank)) / bFactor);
  divideByValues(solution, values, rank);
  right.apply(solution, "plain");
  scaleByRatio(solution, factor, bFactor);
  scale(x.from(n), 1 / bFactor);
  return residualNorms;
}
