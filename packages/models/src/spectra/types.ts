import type { Complex } from "@argand/linalg";
import type { ColumnOptions } from "../statistics/columns.ts";

/** The options of `spectrum`. */
export interface SpectrumOptions extends ColumnOptions {
  /** Defaults to "welch". */
  readonly method?: "welch" | "multitaper" | "daniell" | undefined;
  /** Rows in a unit of time. Defaults to 1. */
  readonly rate?: number | undefined;
  /** The rows in a segment. Welch's default is a power of two near 2√n, at most 1,024; the others take all n. */
  readonly segment?: number | undefined;
  /** Welch: the share of a segment that the next also holds, up to 0.95. Defaults to 0.5. */
  readonly overlap?: number | undefined;
  /** Defaults to "hann" for Welch and "rectangular" for Daniell. */
  readonly window?: "hann" | "hamming" | "blackman" | "rectangular" | undefined;
  /** The Fourier frequencies that are blended on each side. Defaults to 4 for multitaper (NW), and √segment/2 for Daniell. */
  readonly halfWidth?: number | undefined;
  /** Of the intervals and the chance coherence. Defaults to 0.95. */
  readonly level?: number | undefined;
}

/** A value for each frequency; null where it is not defined. */
type ByFrequency<Value = number> = (Value | null)[];

/** The power of one series at each frequency, with its interval. */
export interface SeriesSpectrum {
  readonly name: string;
  /** A density: its sum times the step of frequency is about the variance. */
  readonly power: number[];
  readonly lower: ByFrequency;
  readonly upper: ByFrequency;
}

/** Of the series a, `from`, and b, `to`. */
export interface PairSpectrum {
  readonly from: string;
  readonly to: string;
  /** E[conj(a)·b] */
  readonly cross: Complex[];
  /** Squared. */
  readonly coherence: ByFrequency;
  /** What the coherence of unrelated series stays below, with probability `level`. */
  readonly chanceCoherence: ByFrequency;
  /** Squared, given all the other series. */
  readonly partialCoherence: ByFrequency;
  readonly chancePartialCoherence: ByFrequency;
  /** H1: `cross` over the power of a, for noise in b. */
  readonly transfer: ByFrequency<Complex>;
  /** The power of b over conj(`cross`), for noise in a. */
  readonly h2: ByFrequency<Complex>;
  /** Total least squares, for noise of equal power in both. */
  readonly hv: ByFrequency<Complex>;
  /** The modulus of `transfer`. */
  readonly gain: ByFrequency;
  readonly gainLower: ByFrequency;
  readonly gainUpper: ByFrequency;
  /** The angle of `transfer`, in radians. Its bounds are not wrapped, so they may pass ±π. */
  readonly phase: ByFrequency;
  readonly phaseLower: ByFrequency;
  readonly phaseUpper: ByFrequency;
}

/** The result of `spectrum`, as plain data. */
export interface Spectrum {
  readonly kind: "spectrum";
  readonly method: NonNullable<SpectrumOptions["method"]>;
  readonly rate: number;
  /** The rows that were read. */
  readonly nobs: number;
  readonly segment: number;
  /** How many were averaged. */
  readonly segments: number;
  /** The equivalent degrees of freedom, away from 0 and Nyquist's frequency. */
  readonly df: number;
  readonly level: number;
  /** True if every series is real. */
  readonly oneSided: boolean;
  /** Rising, in cycles per unit of time. */
  readonly frequency: number[];
  readonly series: SeriesSpectrum[];
  /** For each series, with each that follows it. */
  readonly pairs: PairSpectrum[];
  readonly warnings: string[];
}
