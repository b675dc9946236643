// Singular vectors in the factored form that divide and conquer finds. U is the product of one factor for each merge,
// in their order, and then a permutation; so is V. A factor is some rotations and then the secular equation's vectors.
import { copy } from "../blas/entrywise.ts";
import { permuteColumns } from "../blas/permute.ts";
import { addMixedProduct, copyReal } from "../blas/real.ts";
import { rotate } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { uninitialised, type View, zeros } from "../core/view.ts";
import { SplitBasis } from "../secular/basis.ts";
import { type SecularSolution, secularVectors } from "../secular/solve.ts";

/** U or V. */
export type Side = "left" | "right";

/** The rotation (xᵢ, xⱼ) ← (c·xᵢ + s·xⱼ, c·xⱼ − s·xᵢ) of two columns. */
export interface Turn {
  readonly i: number;
  readonly j: number;
  readonly c: number;
  readonly s: number;
}

/** It joins B's rows from `start` up to `end`, and its indices count from `start`. */
export interface Merge {
  readonly start: number;
  readonly end: number;
  /** Those that involve the middle column belong to V alone. */
  readonly turns: readonly Turn[];
  /** The columns that the secular equation's vectors combine and replace. The first is the middle one. */
  readonly kept: readonly number[];
  readonly solution: SecularSolution;
}

export interface FactoredSvd {
  /** Largest first. */
  readonly values: Float64Array;
  readonly merges: readonly Merge[];
  /** The column, of the product of the merges, that belongs to each value. */
  readonly order: Int32Array;
}

const turnsOf = ({ turns, kept }: Merge, side: Side): readonly Turn[] =>
  side === "right" ? turns : turns.filter(({ i }) => i !== kept[0]);

/** Writes U or V into `target`, multiplying only the blocks that are not zero. */
export function formVectors(target: RealView, { merges, order }: FactoredSvd, side: Side): void {
  withScratch(() => {
    const n = order.length;
    const vectors = realZeros(n, n);
    for (let i = 0; i < n; i++) vectors.set(i, i, 1);
    for (const merge of merges) {
      const { start, end, kept, solution } = merge;
      const size = (side === "right" ? Math.min(end + 1, n) : end) - start;
      const basis = new SplitBasis(vectors.block(start, start, size, size), kept[0] + 1, kept[0] + 1);
      for (const { i, j, c, s } of turnsOf(merge, side)) basis.rotate(i, j, c, s);
      withScratch(() => basis.combine(kept, secularVectors(solution, side)));
    }
    for (const [j, source] of order.entries()) copyReal(target.column(j), vectors.column(source));
  });
}

/** X ← X·(the rotations), or X ← X·(their transpose). */
export function turnColumns(x: View, turns: readonly Turn[], operation: "plain" | "transpose"): void {
  const [sequence, sign] = operation === "plain" ? [turns, 1] : [[...turns].reverse(), -1];
  for (const { i, j, c, s } of sequence) rotate(x.column(i), x.column(j), c, sign * s);
}

/** X[:, columns] ← X[:, columns]·W */
export function combineColumns(x: View, columns: readonly number[], w: RealView): void {
  withScratch(() => {
    const [before, after] = [uninitialised(x.rows, columns.length), zeros(x.rows, columns.length)];
    for (const [k, j] of columns.entries()) copy(before.column(k), x.column(j));
    addMixedProduct(after, before, w);
    for (const [k, j] of columns.entries()) copy(x.column(j), after.column(k));
  });
}

/** X ← X·U or X·Uᵀ, or the same with V, in O(n²) time for each row of X. */
export function multiplyByVectors(
  x: View,
  { merges, order }: FactoredSvd,
  side: Side,
  operation: "plain" | "transpose",
): void {
  const plain = operation === "plain";
  if (!plain) permuteColumns(x, order, "backward");
  for (const merge of plain ? merges : [...merges].reverse()) {
    withScratch(() => {
      const [part, w] = [x.columnRange(merge.start), secularVectors(merge.solution, side)];
      if (plain) turnColumns(part, turnsOf(merge, side), operation);
      combineColumns(part, merge.kept, plain ? w : w.transpose());
      if (!plain) turnColumns(part, turnsOf(merge, side), operation);
    });
  }
  if (plain) permuteColumns(x, order);
}
