// Q = H₁·…·Hₖ, held as the tails below the diagonal of `reflectors` and one τ each.
import { fill, setIdentity } from "../blas/entrywise.ts";
import { THIN } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { conjugate } from "../scalar/complex.ts";
import { blockReflector, forEachBlock, reflectBlock } from "./block-reflector.ts";
import { reflect } from "./reflector.ts";

/** How many reflectors are applied at once. */
export const QR_BLOCK = 32;

/** C ← Q·C or Qᴴ·C. From the right, pass C's adjoint and the other operation. */
export function applyQ(reflectors: View, taus: View, c: View, operation: "plain" | "adjoint"): void {
  if (c.isEmpty) return;
  const width = Math.min(c.columns, taus.rows) <= THIN ? 1 : QR_BLOCK;
  forEachBlock(taus.rows, width, operation, (j, end) => {
    if (width === 1) {
      const tau = taus.get(j);
      reflect(c.from(j), reflectors.column(j, j + 1), operation === "adjoint" ? conjugate(tau) : tau);
    } else {
      const panel = reflectors.columnRange(j, end).from(j);
      reflectBlock(c.from(j), blockReflector(panel, taus.rowRange(j, end)), operation);
    }
  });
}

/** Overwrites `a`, whose first columns hold the reflectors, with as many columns of Q as it has. */
export function formQInPlace(a: View, taus: View): void {
  const startAsIdentity = (start: number, end: number): void => {
    fill(a.block(0, start, start, end - start), 0);
    setIdentity(a.columnRange(start, end).from(start));
  };
  startAsIdentity(taus.rows, a.columns);
  // Taken last to first, each block changes only what lies below and to the right of its corner.
  for (let end = taus.rows; end > 0; end -= QR_BLOCK) {
    const j = Math.max(0, end - QR_BLOCK);
    withScratch(() => {
      const block = blockReflector(a.columnRange(j, end).from(j), taus.rowRange(j, end));
      startAsIdentity(j, end);
      reflectBlock(a.from(j, j), block, "plain");
    });
  }
}
