// The gains that cost one pass over the state at each step.

import { innerProduct } from "@argand/linalg/views";
import type { Gains } from "./filter.ts";
import {
  CIRCULAR,
  choleskyColumns,
  ONE_ALONE,
  type Process,
  responses,
  stationaryColumns,
} from "./process.ts";
import { extend, quotient } from "./recursion.ts";

/** A change in the state's covariance below this share of an error's variance is lost in rounding. */
const SETTLED = 1e-18;

/** A hyperbolic rotation, which keeps k·kᵀ − l·lᵀ and clears entry c of l. That vector begins at `at`. */
function rotate(k: Float64Array, l: Float64Array, at: number, c: number): void {
  const ratio = l[at + c] / k[c];
  if (ratio === 0) return;
  const shrink = Math.sqrt((1 - ratio) * (1 + ratio));
  const grow = 1 / shrink;
  for (let i = c; i < k.length; i++) {
    k[i] = (k[i] - ratio * l[at + i]) * grow;
    l[at + i] = shrink * l[at + i] - ratio * k[i];
  }
}

/**
 * The exact gains for n steps without a gap. From a stationary start the state's covariance falls by L·Lᵀ at each
 * step, where L has a column for each part, so it is never formed (Morf, Sidhu and Kailath 1974).
 */
export function unbrokenGains(process: Process, n: number): Gains {
  const { parts, size, recursion, differences } = process;
  const lost = differences.polynomial.length / 2 - 1;
  const start = { columns: responses(process, ONE_ALONE, differences, CIRCULAR), counts: false };
  const roots = choleskyColumns(stationaryColumns(process));
  const columns = roots.map((root) => quotient(root, differences, size));
  const falls = roots.map((root) => {
    const path = new Float64Array(parts * n + size);
    path.set(quotient(root.subarray(parts), differences, size));
    return path;
  });
  const later = { columns, counts: true };
  let isSettled = false;
  return {
    recursion,
    size,
    at(t) {
      if (t < lost) return start;
      if (t === lost || isSettled) return later;
      const at = parts * (t - lost - 1);
      for (let j = 0; j < parts; j++) {
        for (let c = 0; c < parts; c++) rotate(columns[c], falls[j], at, c);
        extend(recursion, falls[j], at + size);
      }
      if (t % 32 === 0) {
        const least = SETTLED * Math.min(columns[0][0], columns[parts - 1][parts - 1]) ** 2;
        isSettled = falls
          .map((path) => path.subarray(at, at + size + parts))
          .every((l) => innerProduct(l, l) < least);
      }
      return later;
    },
  };
}

/** The gains that take as given the first unbroken run of values that the AR terms need, and its errors as 0. */
export function conditionalGains(process: Process, observed: Uint8Array): Gains {
  const { size, recursion, ma, integrated } = process;
  const start = { columns: responses(process, ONE_ALONE, recursion, CIRCULAR), counts: false };
  const later = { columns: responses(process, ma, recursion, CIRCULAR), counts: true };
  let run = 0;
  return {
    recursion,
    size,
    at(t) {
      if (run === integrated.length / 2 - 1) return later;
      run = observed[t] ? run + 1 : 0;
      return start;
    },
  };
}
