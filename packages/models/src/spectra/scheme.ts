// The three methods as one: cut the rows into segments, taper each, average the periodograms, and smooth them.
import { ArgandError } from "@argand/linalg";
import { option, phrase, slepianTapers } from "@argand/linalg/views";
import { formatCount } from "@argand/tables/print";
import { SHORTEST_SEGMENT } from "./options.ts";
import type { SpectrumOptions } from "./types.ts";

export interface Scheme {
  readonly segment: number;
  /** From the start of one segment to that of the next. */
  readonly step: number;
  /** Orthonormal. */
  readonly tapers: readonly Float64Array[];
  /** The neighbours on each side that a frequency is averaged with. */
  readonly smoothing: number;
  /** How many Fourier frequencies one estimate blends. */
  readonly band: number;
}

/** The a's of a₀ − a₁·cos θ + a₂·cos 2θ, where θ runs once round the circle. */
const WINDOWS = {
  hann: [0.5, 0.5, 0],
  hamming: [0.54, 0.46, 0],
  blackman: [0.42, 0.5, 0.08],
  rectangular: [1, 0, 0],
} as const;

function windowOf(name: keyof typeof WINDOWS, n: number): Float64Array {
  const [a0, a1, a2] = WINDOWS[name];
  const turn = (2 * Math.PI) / n;
  const window = new Float64Array(n).map(
    (_, t) => a0 - a1 * Math.cos(turn * t) + a2 * Math.cos(2 * turn * t),
  );
  const norm = Math.sqrt(window.reduce((sum, w) => sum + w * w, 0));
  return window.map((w) => w / norm);
}

const LONGEST_DEFAULT = 1024;
const MOST_TAPER_ENTRIES = 2 ** 25;
const WIDEST_TAPERS = 50;

/** So many rows settle the segment's length, however many follow. */
export const rowsToDecide = ({ method = "welch", segment }: SpectrumOptions): number =>
  segment ?? (method === "welch" ? (LONGEST_DEFAULT / 2) ** 2 : Number.POSITIVE_INFINITY);

/** Welch's default lets the resolution and the number of segments both grow as √n. */
export function segmentFor(rows: number, { method = "welch", segment }: SpectrumOptions): number {
  const power = Math.min(Math.ceil(Math.log2(2 * Math.sqrt(rows))), Math.floor(Math.log2(rows / 4)));
  return (
    segment ?? Math.max(SHORTEST_SEGMENT, method === "welch" ? Math.min(2 ** power, LONGEST_DEFAULT) : rows)
  );
}

export function requireHalfWidth(halfWidth: number, rows: number, most = Number.POSITIVE_INFINITY): void {
  const limit = Math.min(most, Math.floor((rows - 1) / 2));
  if (halfWidth <= limit) return;
  throw new ArgandError(
    "data",
    phrase`On ${formatCount(rows)} rows, ${option("halfWidth")} can be at most ${limit}, not ${halfWidth}.`,
  );
}

export function schemeOf(segment: number, options: SpectrumOptions): Scheme {
  const plain = { segment, step: segment, smoothing: 0, band: 1 };
  if (options.method === "multitaper") {
    const { halfWidth = Math.min(4, Math.floor(segment / 4)) } = options;
    requireHalfWidth(
      halfWidth,
      segment,
      Math.min(WIDEST_TAPERS, Math.floor(MOST_TAPER_ENTRIES / (2 * segment))),
    );
    const tapers = slepianTapers(segment, halfWidth, Math.floor(2 * halfWidth) - 1);
    return { ...plain, tapers, band: 2 * halfWidth };
  }
  if (options.method === "daniell") {
    const { halfWidth = Math.round(Math.sqrt(segment) / 2), window = "rectangular" } = options;
    requireHalfWidth(halfWidth, segment);
    return { ...plain, tapers: [windowOf(window, segment)], smoothing: halfWidth, band: 2 * halfWidth + 1 };
  }
  const { overlap = 0.5, window = "hann" } = options;
  return { ...plain, step: segment - Math.floor(overlap * segment), tapers: [windowOf(window, segment)] };
}
