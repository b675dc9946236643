// The Kalman filter, on the real form of a series. The state is the forecasts of the next few steps (Akaike 1974;
// Jones 1980), so it moves on by dropping the first and extending the last.

import { extend, type Recursion } from "./recursion.ts";

/** The part of the filter that does not depend on the values. */
export interface Gains {
  /** The AR terms and the differences. */
  readonly recursion: Recursion;
  /** How many numbers the state has. */
  readonly size: number;
  /**
   * Called for each step in turn. Column c is how the state moves with part c of the whitened innovation: the
   * columns begin the Cholesky factor of the state's covariance. A value that only fixes the start does not count.
   */
  at(t: number): { readonly columns: readonly Float64Array[]; readonly counts: boolean };
}

export interface Filtered {
  /** The steps that count. */
  readonly steps: Int32Array;
  /** For each of them, the root of the determinant of the innovation's covariance. */
  readonly areas: Float64Array;
  readonly outputs: readonly {
    /** The value less its forecast, at each step that counts. */
    readonly innovations: Float64Array;
    readonly whitened: Float64Array;
    /** The state after the last step. */
    readonly end: Float64Array;
  }[];
}

/** Filters several series that have a value wherever `observed` is 1. */
export function filter(gains: Gains, observed: Uint8Array, inputs: readonly Float64Array[]): Filtered {
  const { recursion, size } = gains;
  const { parts } = recursion;
  const n = observed.length;
  // The state slides along its path, and leaves the innovations behind.
  const paths = inputs.map(() => new Float64Array(parts * n + size));
  const whitened = inputs.map(() => new Float64Array(parts * n));
  const [steps, areas] = [new Int32Array(n), new Float64Array(n)];
  let count = 0;
  for (let t = 0; t < n; t++) {
    const { columns, counts } = gains.at(t);
    const at = parts * t;
    const to = parts * count;
    const first = columns[0];
    const last = columns[parts - 1];
    for (let j = 0; j < inputs.length; j++) {
      const path = paths[j];
      if (!observed[t]) {
        extend(recursion, path, at + size);
        continue;
      }
      const re = inputs[j][at] - path[at];
      const u = re / first[0];
      if (parts === 1) {
        for (let i = 0; i < size; i++) path[at + i] += first[i] * u;
        extend(recursion, path, at + size);
      } else {
        const im = inputs[j][at + 1] - path[at + 1];
        const v = (im - first[1] * u) / last[1];
        for (let i = 0; i < size; i++) path[at + i] += first[i] * u + last[i] * v;
        extend(recursion, path, at + size);
        path[to + 1] = im;
        whitened[j][to + 1] = v;
      }
      path[to] = re;
      whitened[j][to] = u;
    }
    if (!observed[t] || !counts) continue;
    steps[count] = t;
    areas[count++] = parts === 1 ? first[0] : first[0] * last[1];
  }
  return {
    steps: steps.subarray(0, count),
    areas: areas.subarray(0, count),
    outputs: paths.map((path, j) => ({
      innovations: path.subarray(0, parts * count),
      whitened: whitened[j].subarray(0, parts * count),
      end: path.subarray(parts * n),
    })),
  };
}
