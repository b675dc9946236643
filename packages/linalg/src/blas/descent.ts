// Coordinate descent on ½‖Y − X·B‖² + Σ (thresholdⱼ·|bⱼ| + ½·ridgeⱼ·|bⱼ|²), for columns of norm 1; bⱼ is row j of B.
// Every view here must be column-major, without gaps, and not conjugated.
import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { uninitialised, type View } from "../core/view.ts";

/** X and the residual Y − X·B; or, if `gram`, XᴴX and Xᴴ(Y − X·B). */
export interface DescentSystem {
  readonly gram: boolean;
  readonly matrix: View;
  readonly residual: View;
}

/**
 * Minimises over each of `columns` in turn, keeps the residual current, and returns the largest |Δbⱼ|².
 * `penalties` holds a (threshold, ridge) pair for each of `columns`. The order is a shuffle set by `seed`: on
 * correlated columns, sweeps in one fixed order converge far more slowly. Each update is a proximal step of
 * length `relaxation`: 1 is the exact minimum, and any below 2 descends.
 */
export function sweep(
  b: View,
  system: DescentSystem,
  columns: Int32Array,
  penalties: Float64Array,
  seed: number,
  relaxation: number,
): number {
  const { gram, matrix, residual } = system;
  return withScratch(() =>
    engine.kernels.sweepCoordinates(
      matrix.rows,
      matrix.address,
      residual.address,
      gram,
      b.rows,
      b.columns,
      b.address,
      uninitialised(b.columns).address,
      columns.length,
      lend(columns),
      lend(penalties),
      seed,
      relaxation,
    ),
  );
}

/** Row j of G ← xⱼᴴ·R, for each j in `columns`. */
export function correlate(g: View, x: View, r: View, columns: Int32Array): void {
  withScratch(() => {
    const list = lend(columns);
    for (let l = 0; l < r.columns; l++)
      engine.kernels.correlateColumns(
        x.rows,
        x.address,
        r.addressOf(0, l),
        g.addressOf(0, l),
        columns.length,
        list,
      );
  });
}
