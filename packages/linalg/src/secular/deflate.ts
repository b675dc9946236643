// Deflation (Bunch, Nielsen and Sorensen 1978): finds the dⱼ that the rank-one term barely moves.
import { identityOrder } from "../blas/permute.ts";
import { hypot } from "../scalar/complex.ts";

/** Up to this length, sorting by insertion is faster than calling a comparison. */
const SHORT = 64;

/** The indices of `values` from the least to the greatest. Ties keep their order. */
export function risingOrder(values: Float64Array): Int32Array {
  const order = identityOrder(values.length);
  if (order.length > SHORT) return order.sort((i, j) => values[i] - values[j] || i - j);
  for (let i = 1; i < order.length; i++) {
    let place = i;
    for (; place > 0 && values[order[place - 1]] > values[i]; place--) order[place] = order[place - 1];
    order[place] = i;
  }
  return order;
}

/** The entries at `indices`. */
export function gather(values: Float64Array, indices: ArrayLike<number>): Float64Array {
  const entries = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) entries[k] = values[indices[k]];
  return entries;
}

/**
 * Gives those of `candidates`, indices along which d rises, that need the secular equation. The others' dⱼ are final.
 * Where two poles are close, a rotation moves all their weight to the later one; it changes d and z, and `rotate`
 * must apply it to the vectors, as (xᵢ, xⱼ) ← (c·xᵢ + s·xⱼ, c·xⱼ − s·xᵢ). No entry dropped exceeds `tolerance`.
 */
export function deflate(
  d: Float64Array,
  z: Float64Array,
  candidates: Iterable<number>,
  tolerance: number,
  rotate: (i: number, j: number, c: number, s: number) => void,
): number[] {
  const kept: number[] = [];
  for (const j of candidates) {
    if (!(Math.abs(z[j]) > tolerance)) continue;
    if (kept.length > 0) {
      const i = kept[kept.length - 1];
      const length = hypot(z[i], z[j]);
      const [c, s, gap] = [z[j] / length, -z[i] / length, d[j] - d[i]];
      if (Math.abs(gap * c * s) <= tolerance) {
        [z[i], z[j]] = [0, length];
        [d[i], d[j]] = [d[i] + s * s * gap, d[j] - s * s * gap];
        rotate(i, j, c, s);
        kept.pop();
      }
    }
    kept.push(j);
  }
  return kept;
}
