import type { View } from "../core/view.ts";
import { type Complex, conjugate } from "../scalar/complex.ts";
import { makeReflector, reflect } from "./reflector.ts";
import { applyQ, QR_BLOCK } from "./unitary.ts";

export const QR_LEAF = 8;

/**
 * Overwrites `a` with R and, below it, the reflectors of A = Q·R (Householder 1958). `taus` has min(m, n)
 * entries, or fewer to stop early with Qᴴ applied to the other columns. R's diagonal is real. LQ is this on
 * the adjoint view, and QL on the reversed one.
 */
export function qrInPlace(a: View, taus: View, reflector: (x: View) => Complex = makeReflector): void {
  const steps = taus.rows;
  if (steps <= QR_LEAF) {
    for (let j = 0; j < steps; j++) {
      taus.set(j, 0, reflector(a.column(j, j)));
      reflect(a.from(j, j + 1), a.column(j, j + 1), conjugate(taus.get(j)));
    }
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
