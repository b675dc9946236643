// From sums of periodograms to densities at rising frequencies.
import { complex } from "@argand/linalg";
import type { Densities } from "./estimates.ts";
import { costOfConditioning, equivalentAverages, retainedShares } from "./freedom.ts";
import { type Periodograms, pairIndex } from "./periodograms.ts";
import { circularMeans } from "./smooth.ts";

/** `isReal` tells of each series. If all are, the negative frequencies are folded onto the positive. */
export function densitiesOf(
  { scheme, sums, pairs }: Periodograms,
  isReal: readonly boolean[],
  rate: number,
): Omit<Densities, "names" | "level"> & { frequency: number[]; df: number } {
  const { segment: n, tapers, smoothing, band } = scheme;
  const [oneSided, half] = [isReal.every(Boolean), Math.floor(n / 2)];
  const cycles = Array.from({ length: oneSided ? half + 1 : n }, (_, k) => (oneSided ? k : k - half));
  const bins = cycles.map((k) => (k + n) % n);
  const fromEdge = (k: number): number => Math.min(Math.abs(k), n / 2 - Math.abs(k));
  const factors = cycles.map(
    (k) => (oneSided && fromEdge(k) > 0 ? 2 : 1) / (rate * pairs[0] * tapers.length),
  );
  const cross = Array.from({ length: pairIndex(0, isReal.length) }, (_, pair) => {
    const [re, im] = [0, 1].map((part) => {
      const values = new Float64Array(n).map((_, k) => sums[2 * (pair * n + k) + part]);
      return circularMeans(values, smoothing);
    });
    return bins.map((bin, k) => complex(factors[k] * re[bin], factors[k] * im[bin]));
  });
  const shares = retainedShares(scheme);
  const count = equivalentAverages(scheme, pairs);
  // A band that holds frequency 0 has lost one of its members with the mean.
  const ofComplex = cycles.map((k, at) =>
    band > 1 && Math.abs(k) < band / 2 ? count * shares[bins[at]] : count,
  );
  // Of a real series, the part of a band beyond 0 or Nyquist's frequency only mirrors the rest.
  const ofReal = cycles.map((k, at) => ofComplex[at] / (1 + Math.max(0, 1 - (2 * fromEdge(k)) / band)));
  return {
    frequency: cycles.map((k) => (k * rate) / n),
    df: 2 * count,
    cross,
    averages: (series) => (isReal[series] ? ofReal : ofComplex),
    cost: costOfConditioning(scheme, pairs),
    retained: bins.map((bin) => shares[bin]),
  };
}
