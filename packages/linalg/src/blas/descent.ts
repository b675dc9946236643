// Coordinate descent on ½‖y − X·b‖² + Σ (thresholdⱼ·|bⱼ| + ½·ridgeⱼ·|bⱼ|²), for columns of norm 1.
// Every view here must be column-major, without gaps, and not conjugated.
import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";

/** X and the residual y − X·b; or, if `gram`, XᴴX and Xᴴ(y − X·b). */
export interface DescentSystem {
  readonly gram: boolean;
  readonly matrix: View;
  readonly residual: View;
}

/**
 * Minimises over each of `columns` in turn, keeps the residual current, and returns the largest |Δbⱼ|².
 * `penalties` holds a (threshold, ridge) pair for each of `columns`. The order is a shuffle set by `seed`: on
 * correlated columns, sweeps in one fixed order converge far more slowly.
 */
export function sweep(
  b: View,
  system: DescentSystem,
  columns: Int32Array,
  penalties: Float64Array,
  seed: number,
): number {
  const { gram, matrix, residual } = system;
  return withScratch(() =>
    engine.kernels.sweepCoordinates(
      matrix.rows,
      matrix.address,
      residual.address,
      gram,
      b.address,
      columns.length,
      lend(columns),
      lend(penalties),
      seed,
    ),
  );
}

/** gⱼ ← xⱼᴴ·r for each j in `columns`. */
export function correlate(g: View, x: View, r: View, columns: Int32Array): void {
  withScratch(() =>
    engine.kernels.correlateColumns(x.rows, x.address, r.address, g.address, columns.length, lend(columns)),
  );
}
