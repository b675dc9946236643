import { THIN } from "../blas/product.ts";
import { isCached, type View } from "../core/view.ts";
import type { Complex } from "../scalar/complex.ts";
import { makeReflector, reduceFirstColumn } from "./reflector.ts";
import { applyQ, QR_BLOCK } from "./unitary.ts";

/** So few reflectors are applied together by products that pack nothing, which suits a tall panel. */
export const QR_LEAF = THIN;

/**
 * Overwrites `a` with R and, below it, the reflectors of A = Q·R (Householder 1958). `taus` has min(m, n)
 * entries, or fewer to stop early with Qᴴ applied to the other columns. R's diagonal is real. LQ is this on
 * the adjoint view, and QL on the reversed one.
 */
export function qrInPlace(a: View, taus: View, reflector: (x: View) => Complex = makeReflector): void {
  const steps = taus.rows;
  if (steps <= QR_LEAF || isCached(a)) {
    for (let j = 0; j < steps; j++) taus.set(j, 0, reduceFirstColumn(a.from(j, j), reflector));
    return;
  }
  const width = steps > QR_BLOCK ? QR_BLOCK : QR_LEAF;
  for (let j = 0; j < steps; j += width) {
    const panelTaus = taus.rowRange(j, Math.min(j + width, steps));
    const [panel, rest] = a.from(j, j).splitColumns(panelTaus.rows);
    qrInPlace(panel, panelTaus, reflector);
    applyQ(panel, panelTaus, rest, "adjoint");
  }
}
