// From the cross-spectral matrix at each frequency to what is reported, with its intervals.
import type { Complex } from "@argand/linalg";
import {
  abs,
  choleskyInPlace,
  hypot,
  invertCholeskyInPlace,
  isFiniteComplex,
  overReal,
  timesReal,
  uninitialised,
  withScratch,
} from "@argand/linalg/views";
import { chiSquaredQuantile } from "../probability/chi-squared.ts";
import { studentQuantile } from "../probability/distributions.ts";
import { pairIndex } from "./periodograms.ts";
import type { PairSpectrum, SeriesSpectrum } from "./types.ts";

export interface Densities {
  readonly names: readonly string[];
  /** E[conj(a)·b] at each frequency, by `pairIndex`. */
  readonly cross: readonly Complex[][];
  /** The equivalent number of independent averages at each frequency, for a series that is real or not. */
  readonly averages: (series: number) => readonly number[];
  /** The averages that are lost for each series held fixed. */
  readonly cost: number;
  /** The share of the power at each frequency that removing the means has left. */
  readonly retained: readonly number[];
  readonly level: number;
}

/** With no more averages than series, coherence is 1 whatever the data. It needs at least half a one to spare. */
export const FEWEST_AVERAGES = 1.5;
/** A share of a series' power below this is rounding error. */
const NEGLIGIBLE = 1e-12;

/** Nearly every frequency has the same degrees of freedom, and a quantile is slow. */
function remembering(compute: (x: number) => number): (x: number) => number {
  const known = new Map<number, number>();
  return (x) => known.get(x) ?? (known.set(x, compute(x)).get(x) as number);
}

const powerOf = ({ cross }: Densities, a: number): number[] => cross[pairIndex(a, a)].map(({ re }) => re);

/** With K averages, an estimate over the truth is χ² on 2K degrees of freedom, over 2K. */
export function seriesSpectra(densities: Densities): SeriesSpectrum[] {
  const { names, retained, level } = densities;
  const factors = [(1 + level) / 2, (1 - level) / 2].map((probability) =>
    remembering((count) => (2 * count) / chiSquaredQuantile(probability, 2 * count)),
  );
  return names.map((name, a) => {
    const [power, averages] = [powerOf(densities, a), densities.averages(a)];
    const [lower, upper] = factors.map((factor) =>
      power.map((value, k) =>
        retained[k] > NEGLIGIBLE ? (value / retained[k]) * factor(averages[k]) : null,
      ),
    );
    return { name, power, lower, upper };
  });
}

/** |Gₐᵦ|²/(Gₐₐ·Gᵦᵦ) by `pairIndex`, for G the inverse of the matrix at frequency k. Null if that is singular. */
function partialCoherences({ names, cross }: Densities, k: number): Float64Array | null {
  const p = names.length;
  const sizes = names.map((_, a) => Math.sqrt(cross[pairIndex(a, a)][k].re));
  return withScratch(() => {
    const g = uninitialised(p, p);
    for (let b = 0; b < p; b++)
      for (let a = 0; a <= b; a++) g.set(b, a, overReal(cross[pairIndex(a, b)][k], sizes[a] * sizes[b]));
    if (choleskyInPlace(g) >= 0) return null;
    invertCholeskyInPlace(g);
    if (!names.every((_, a) => g.re(a, a) < 1 / NEGLIGIBLE)) return null;
    const partial = new Float64Array(pairIndex(0, p));
    for (let b = 0; b < p; b++)
      for (let a = 0; a < b; a++)
        partial[pairIndex(a, b)] = abs(g.get(b, a)) ** 2 / (g.re(a, a) * g.re(b, b));
    return partial;
  });
}

/** The H for which (1, H) is the principal axis of the pair's matrix. */
function totalLeastSquares(from: number, to: number, cross: Complex): Complex {
  const gap = (to - from) / 2;
  const radius = hypot(gap, abs(cross));
  if (gap <= 0) return overReal(cross, radius - gap);
  return timesReal(overReal(cross, abs(cross)), (radius + gap) / abs(cross));
}

const defined = (z: Complex): Complex | null => (isFiniteComplex(z) ? z : null);

/** For each a before b. Coherence on K averages is Beta(1, K − 1) by chance. */
export function pairSpectra(densities: Densities): PairSpectrum[] {
  const { names, retained, level, cost } = densities;
  const others = names.length - 2;
  const chanceOn = (count: number, held = 0): number | null =>
    count - held >= FEWEST_AVERAGES ? -Math.expm1(Math.log1p(-level) / (count - cost * held - 1)) : null;
  const student = remembering((df) => studentQuantile((1 + level) / 2, df));
  const partials = retained.map((_, k) => (others > 0 ? partialCoherences(densities, k) : null));

  function pairOf(a: number, b: number): PairSpectrum {
    const cross = densities.cross[pairIndex(a, b)];
    const [from, to] = [a, b].map((series) => powerOf(densities, series));
    const [ofFrom, ofTo] = [a, b].map(densities.averages);
    const averages = ofFrom.map((count, k) => Math.max(count, ofTo[k]));
    const where = <Value>(value: (k: number) => Value | null): (Value | null)[] =>
      cross.map((_, k) => (retained[k] > NEGLIGIBLE && from[k] > 0 && to[k] > 0 ? value(k) : null));
    const squaredCoherency = (k: number): number =>
      Math.min(1, (abs(cross[k]) / from[k]) * (abs(cross[k]) / to[k]));
    const chanceCoherence = where((k) => chanceOn(averages[k]));
    const chancePartialCoherence = where((k) => chanceOn(averages[k], others));
    const coherence = where((k) => (chanceCoherence[k] === null ? null : squaredCoherency(k)));
    const partialAt = (k: number) => (others === 0 ? coherence[k] : (partials[k]?.[pairIndex(a, b)] ?? null));
    const gainAt = (k: number): number => abs(cross[k]) / from[k];
    const phaseAt = (k: number): number => Math.atan2(cross[k].im, cross[k].re);
    // The transfer is a regression on K complex rows, so its error along any direction is Student's t on 2K − 2.
    const bound = (value: (k: number, margin: number) => number) =>
      where((k) => {
        if (coherence[k] === null) return null;
        const df = 2 * averages[k] - 2;
        return value(
          k,
          (student(df) * Math.sqrt(((1 - squaredCoherency(k)) * to[k]) / df)) / Math.sqrt(from[k]),
        );
      });
    const isBeyondChance = (k: number): boolean => squaredCoherency(k) > (chanceCoherence[k] ?? 1);
    const angle = (k: number, margin: number): number =>
      margin < gainAt(k) ? Math.asin(margin / gainAt(k)) : Math.PI;
    return {
      from: names[a],
      to: names[b],
      cross,
      coherence,
      chanceCoherence,
      partialCoherence: where((k) => (chancePartialCoherence[k] === null ? null : partialAt(k))),
      chancePartialCoherence,
      transfer: where((k) => defined(overReal(cross[k], from[k]))),
      h2: where((k) => defined(timesReal(overReal(cross[k], abs(cross[k])), to[k] / abs(cross[k])))),
      hv: where((k) => defined(totalLeastSquares(from[k], to[k], cross[k]))),
      gain: where(gainAt),
      gainLower: bound((k, margin) => (isBeyondChance(k) ? Math.max(0, gainAt(k) - margin) : 0)),
      gainUpper: bound((k, margin) => gainAt(k) + margin),
      phase: where(phaseAt),
      phaseLower: bound((k, margin) => phaseAt(k) - angle(k, margin)),
      phaseUpper: bound((k, margin) => phaseAt(k) + angle(k, margin)),
    };
  }
  return names.flatMap((_, a) => names.slice(a + 1).map((_, later) => pairOf(a, a + 1 + later)));
}
