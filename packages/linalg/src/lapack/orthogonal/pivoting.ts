import { swap } from "../../blas/entrywise.ts";
import { identityOrder } from "../../blas/permute.ts";
import type { View } from "../../core/view.ts";
import { qrInPlace } from "../../qr/factor.ts";
import { pivotedQrInPlace } from "../../qr/pivoted.ts";

/**
 * Pivoted QR in which the columns that `jpvt` marks, by a non-zero entry, go first and stay there. Overwrites `jpvt`
 * with the order counted from 1, and returns it counted from 0.
 */
export function factorWithMarks(a: View, taus: View, jpvt: Int32Array): Int32Array {
  const order = identityOrder(a.columns);
  let marked = 0;
  for (let j = 0; j < a.columns; j++) {
    if (jpvt[j] === 0) continue;
    swap(a.column(marked), a.column(j));
    [order[marked], order[j]] = [order[j], order[marked]];
    marked++;
  }
  const done = Math.min(marked, taus.rows);
  qrInPlace(a, taus.rowRange(0, done));
  pivotedQrInPlace(a, taus, order, done);
  jpvt.set(order.map((j) => j + 1));
  return order;
}
