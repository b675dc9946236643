// The extreme singular values of a triangle that grows by a column at a time (Bischof 1990, "Incremental condition
// estimation").
import { scale } from "../blas/entrywise.ts";
import { dot } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { abs, type Complex, hypot, phase, timesReal } from "../scalar/complex.ts";
import { powerOfTwoNear } from "../scalar/machine.ts";

export type Extreme = "largest" | "smallest";

/** The unit vector (s·x, c), and the length `size` of its product with the grown triangle. */
export interface Extension {
  readonly size: number;
  readonly s: Complex;
  readonly c: Complex;
}

/** A singular value of [f g; 0 h], none of which is negative, and its left singular vector. */
function singularPair(
  extreme: Extreme,
  f: number,
  g: number,
  h: number,
): [size: number, p: number, q: number] {
  const unit = powerOfTwoNear(Math.max(f, g, h));
  const [x, y, z] = [f / unit, g / unit, h / unit];
  const largest = (hypot(x + z, y) + hypot(x - z, y)) / 2;
  // The vector's angle is half that of (cosine, sine); each branch halves it without cancellation.
  const [cosine, sine] = [(x - z) * (x + z) + y * y, 2 * y * z];
  const radius = hypot(cosine, sine);
  const [u, v] = radius === 0 ? [1, 0] : cosine >= 0 ? [radius + cosine, sine] : [sine, radius - cosine];
  const [p, q] = [u / hypot(u, v), v / hypot(u, v)];
  if (extreme === "largest") return [largest * unit, p, q];
  return [largest === 0 ? 0 : Math.min(f, h) * (Math.max(x, z) / largest), -q, p];
}

/** Given a unit x with ‖xᴴ·R‖ = `size`, finds the best extension of x for [R column; 0 corner]. */
export function extendEstimate(
  extreme: Extreme,
  x: View,
  size: number,
  column: View,
  corner: Complex,
): Extension {
  const alpha = dot(x, column);
  const [grown, p, q] = singularPair(extreme, Math.abs(size), abs(alpha), abs(corner));
  return { size: grown, s: timesReal(phase(alpha), p), c: timesReal(phase(corner), q) };
}

/** Each call takes in the next column of R, and gives the estimate for the triangle so far. */
function estimator(extreme: Extreme, r: View): (j: number) => number {
  const x = zeros(r.rows);
  let size = abs(r.get(0));
  x.setParts(0, 0, 1, 0);
  return (j) => {
    if (j === 0) return size;
    const next = extendEstimate(extreme, x.rowRange(0, j), size, r.column(j, 0, j), r.get(j, j));
    scale(x.rowRange(0, j), next.s);
    x.set(j, 0, next.c);
    size = next.size;
    return size;
  };
}

/** The order of R's largest leading triangle that is not singular, nor of estimated condition above 1/`tolerance`. */
export function estimateRank(r: View, tolerance: number): number {
  if (r.isEmpty) return 0;
  return withScratch(() => {
    const [largest, smallest] = [estimator("largest", r), estimator("smallest", r)];
    const order = Math.min(r.rows, r.columns);
    for (let j = 0; j < order; j++) {
      const least = smallest(j);
      if (least === 0 || least < tolerance * largest(j)) return j;
    }
    return order;
  });
}
