// Coordinate descent on ½‖Y − X·B‖² + Σ (thresholdⱼ·|bⱼ| + ½·ridgeⱼ·|bⱼ|²), for columns of norm 1; bⱼ is row j of B.
// Every view here must be column-major, without gaps, and not conjugated.
import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import { uninitialised, type View } from "../core/view.ts";

/** X and the residual Y − X·B; or, if `gram`, XᴴX and Xᴴ(Y − X·B). */
export interface DescentSystem {
  readonly gram: boolean;
  readonly matrix: View;
  readonly residual: View;
}

/** Permutes a list and its pairs alike, in the arena, by Fisher and Yates's method on a congruential generator. */
function shuffle(count: number, list: number, pairs: number, seed: number): void {
  const { integers, doubles } = engine;
  const [first, firstPair] = [list >>> 2, pairs >>> 3];
  let state = Math.imul(seed, 0x9e3779b9);
  for (let k = count - 1; k > 0; k--) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const other = Math.floor(((state >>> 0) * (k + 1)) / 2 ** 32);
    const column = integers[first + k];
    integers[first + k] = integers[first + other];
    integers[first + other] = column;
    for (let at = firstPair; at < firstPair + 2; at++) {
      const part = doubles[at + 2 * k];
      doubles[at + 2 * k] = doubles[at + 2 * other];
      doubles[at + 2 * other] = part;
    }
  }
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
  return withScratch(() => {
    const [list, pairs, work] = [lend(columns), lend(penalties), uninitialised(b.columns)];
    shuffle(columns.length, list, pairs, seed);
    return furtherKernels().sweepCoordinates(
      matrix.rows,
      matrix.address,
      residual.address,
      gram,
      b.rows,
      b.columns,
      b.address,
      work.address,
      columns.length,
      list,
      pairs,
      relaxation,
    );
  });
}

/** Row j of G ← xⱼᴴ·R, for each j in `columns`. */
export function correlate(g: View, x: View, r: View, columns: Int32Array): void {
  withScratch(() => {
    const list = lend(columns);
    for (let l = 0; l < r.columns; l++)
      furtherKernels().correlateColumns(
        x.rows,
        x.address,
        r.addressOf(0, l),
        g.addressOf(0, l),
        columns.length,
        list,
      );
  });
}
