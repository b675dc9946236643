import { type Dense, hypot } from "@argand/linalg/views";

/** How each part is rescaled: not at all, to 0…1, to mean 0 and deviation 1, or by its largest absolute value. */
export type ScalingName = "none" | "normalisation" | "standardisation" | "max";

export const SCALINGS: readonly ScalingName[] = ["none", "normalisation", "standardisation", "max"];

/** The map x ↦ (x − shift)/divisor of one part of a column. */
export interface PartScale {
  readonly shift: number;
  readonly divisor: number;
}

/** For each column, the scale of its real part and then that of its imaginary part. */
export type Scales = readonly PartScale[];

function measure(values: Float64Array, method: Exclude<ScalingName, "none">): PartScale {
  const least = values.reduce((a, b) => Math.min(a, b));
  const greatest = values.reduce((a, b) => Math.max(a, b));
  const largest = Math.max(-least, greatest);
  // A part that varies only by rounding is constant too: scaling would make data of the noise.
  if (greatest - least <= 4 * Number.EPSILON * largest) return { shift: 0, divisor: 1 };
  if (method === "max") return { shift: 0, divisor: largest };
  if (method === "normalisation") return { shift: least, divisor: greatest - least };
  const mean = values.reduce((sum, value) => sum + value / values.length, 0);
  const norm = values.reduce((root, value) => hypot(root, value - mean), 0);
  return { shift: mean, divisor: norm / Math.sqrt(values.length - 1) };
}

export function measureScales({ rows, columns, data }: Dense, method: Exclude<ScalingName, "none">): Scales {
  const values = new Float64Array(rows);
  return Array.from({ length: 2 * columns }, (_, k) => {
    for (let i = 0; i < rows; i++) values[i] = data[2 * ((k >> 1) * rows + i) + (k & 1)];
    return measure(values, method);
  });
}

/** Scales the (re, im) pairs of as many equal columns as `scales` describes. */
export function applyScales(data: Float64Array, scales: Scales): Float64Array {
  const length = (2 * data.length) / scales.length;
  return data.map((value, at) => {
    const { shift, divisor } = scales[2 * Math.floor(at / length) + (at & 1)];
    return (value - shift) / divisor;
  });
}

/** Returns one column to its original units. */
export const undoScales = (data: Float64Array, scales: Scales): Float64Array =>
  data.map((value, at) => value * scales[at & 1].divisor + scales[at & 1].shift);
