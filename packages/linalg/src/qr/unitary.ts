// Q = H₁·…·Hₖ, held as the tails below the diagonal of `reflectors` and one τ each.
import { fill, scale, setIdentity } from "../blas/entrywise.ts";
import { THIN } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { isCached, type View } from "../core/view.ts";
import { conjugate, minus, negate, ONE } from "../scalar/complex.ts";
import { blockReflector, forEachBlock, reflectBlock } from "./block-reflector.ts";
import { reflect } from "./reflector.ts";

/** How many reflectors are applied at once. */
export const QR_BLOCK = 32;

/** C ← Q·C or Qᴴ·C. From the right, pass C's adjoint and the other operation. */
export function applyQ(reflectors: View, taus: View, c: View, operation: "plain" | "adjoint"): void {
  if (c.isEmpty) return;
  if (c.columns <= THIN || taus.rows < THIN || isCached(c)) {
    for (let step = 0; step < taus.rows; step++) {
      const j = operation === "adjoint" ? step : taus.rows - 1 - step;
      const tau = taus.get(j);
      reflect(c.from(j), reflectors.column(j, j + 1), operation === "adjoint" ? conjugate(tau) : tau);
    }
    return;
  }
  forEachBlock(taus.rows, QR_BLOCK, operation, (j, end) => {
    const panel = reflectors.columnRange(j, end).from(j);
    reflectBlock(c.from(j), blockReflector(panel, taus.rowRange(j, end)), operation);
  });
}

/** Overwrites `a`, whose first columns hold the reflectors, with as many columns of Q as it has. */
export function formQInPlace(a: View, taus: View): void {
  const startAsIdentity = (start: number, end: number): void => {
    fill(a.block(0, start, start, end - start), 0);
    setIdentity(a.columnRange(start, end).from(start));
  };
  startAsIdentity(taus.rows, a.columns);
  if (isCached(a)) {
    for (let j = taus.rows - 1; j >= 0; j--) {
      const tau = taus.get(j);
      const tail = a.column(j, j + 1);
      reflect(a.from(j, j + 1), tail, tau);
      fill(a.column(j, 0, j), 0); // H·eⱼ = eⱼ − τ·v
      a.set(j, j, minus(ONE, tau));
      scale(tail, negate(tau));
    }
    return;
  }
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
