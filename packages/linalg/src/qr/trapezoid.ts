// An upper trapezoid is (R 0)·Z, with Z = Z₁·…·Zₖ unitary (Hanson and Lawson 1969). Reflector j has a 1 in place j
// and its tail in the last places, and is zero between.
import { copy } from "../blas/entrywise.ts";
import type { View } from "../core/view.ts";
import { conjugate } from "../scalar/complex.ts";
import { forEachBlock, reflectSplitBlock, triangularFactor } from "./block-reflector.ts";
import { makeSplitReflector, reflectSplit } from "./reflector.ts";
import { QR_BLOCK } from "./unitary.ts";

/** C ← Z·C or Zᴴ·C, where the rows of `tails` hold the reflectors. */
export function applyZ(tails: View, taus: View, c: View, operation: "plain" | "adjoint"): void {
  const last = c.from(c.rows - tails.columns);
  forEachBlock(taus.rows, QR_BLOCK, operation, (start, end) => {
    const v = tails.rowRange(start, end).transpose();
    reflectSplitBlock(
      c.rowRange(start, end),
      last,
      { v, t: triangularFactor(v, taus.rowRange(start, end)) },
      operation,
    );
  });
}

/** Folds the last `width` columns of a trapezoid into its leading triangle. They are left holding Z's tails. */
export function rzInPlace(a: View, taus: View, width = a.columns - a.rows): void {
  const lower = a.adjoint(); // Z·Aᴴ = (R 0)ᴴ
  const last = lower.from(lower.rows - width);
  forEachBlock(a.rows, QR_BLOCK, "plain", (start, end) => {
    for (let j = end - 1; j >= start; j--) {
      const tail = last.column(j);
      taus.set(j, 0, conjugate(makeSplitReflector(lower.block(j, j, 1, 1), tail)));
      reflectSplit(lower.row(j, start, j), last.columnRange(start, j), tail, taus.get(j));
      copy(tail, tail.conjugate()); // so that A, not its adjoint, holds it
    }
    const tails = last.columnRange(start, end).adjoint();
    if (start > 0) applyZ(tails, taus.rowRange(start, end), lower.columnRange(0, start).from(start), "plain");
  });
}
