// Writes the compact form of `dbdsdc`, which docs/lapack-differences.md specifies.
import type { FactoredSvd } from "../../bidiagonal/merges.ts";

/** A row is in at most ⌊log₂ n⌋ + 1 merges, and a merge of k rows takes at most 2 + 5·(k + 1) numbers. */
export const compactLength = (n: number): number => n * (7 + 5 * (32 - Math.clz32(n)));

export function writeCompact(q: Float64Array, iq: Int32Array, { merges, order }: FactoredSvd): void {
  const records = merges.flatMap(({ start, turns, kept, solution: { d, z, roots } }) => [
    turns.length,
    kept.length,
    ...turns.flatMap(({ i, j, c, s }) => [start + i + 1, start + j + 1, c, s]),
    ...kept.flatMap((column, k) => [start + column + 1, d[k], z[k], roots[k].origin + 1, roots[k].offset]),
  ]);
  q.set(records);
  iq.set(order.map((column) => column + 1));
}
