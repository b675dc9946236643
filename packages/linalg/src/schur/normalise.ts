// The two conventions for the length and phase of eigenvectors. Both leave a zero column alone.
import { divide, scale } from "../blas/entrywise.ts";
import { indexOfLargest, norm2 } from "../blas/reductions.ts";
import type { View } from "../core/view.ts";
import { abs1, absSquared, conjugate, phase } from "../scalar/complex.ts";

/** Scales each column so that its largest |re| + |im| is 1. */
export function normaliseByLargest(v: View): void {
  for (let j = 0; j < v.columns && v.rows > 0; j++) {
    const x = v.column(j);
    divide(x, abs1(x.get(indexOfLargest(x))) || 1);
  }
}

/** Scales each column to length 1, with its entry of largest modulus real and positive. */
export function normaliseToUnitLength(v: View): void {
  for (let j = 0; j < v.columns && v.rows > 0; j++) {
    const x = v.column(j);
    divide(x, norm2(x) || 1);
    let largest = 0;
    for (let i = 1; i < x.rows; i++) if (absSquared(x.get(i)) > absSquared(x.get(largest))) largest = i;
    scale(x, conjugate(phase(x.get(largest))));
    x.setParts(largest, 0, x.re(largest), 0);
  }
}
