// The compact form of `dbdsdc`. LAPACK's manual fixes only its size, within which ours stays. Indices count from 1.
//
// `q` holds n records, one after another: the counts r and k; r rotations (i, j, c, s); and k entries
// (column, d, z, origin, offset). To get U or V of an upper B, start from X = I and, for each record:
//
// 1. For each rotation, (xᵢ, xⱼ) ← (c·xᵢ + s·xⱼ, c·xⱼ − s·xᵢ). For U, skip those whose i is the first entry's column.
// 2. Multiply the k named columns by the k × k matrix W, with its columns scaled to unit length. For V,
//    W(a, b) = z(a)/((d(a) − p)·(d(a) + p) − offset(b)) with p = d(origin(b)). For U, W(a, b) is d(a) times
//    that, but W(1, b) = −1.
//
// The vector of the j-th singular value is then column iq(j) of X. For a lower B, U and V change places.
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
