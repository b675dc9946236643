// Where a spectrum's intervals may not hold, and why parts of it are missing.
import { fft, ifft, Matrix } from "@argand/linalg";
import { absSquared, option, type Phrase, phrase, times } from "@argand/linalg/views";
import { counted, formatCount, formatNumber, quoteList } from "@argand/tables/print";
import { FEWEST_AVERAGES } from "./estimates.ts";
import { type Periodograms, pairIndex } from "./periodograms.ts";
import type { Scheme } from "./scheme.ts";
import { circularMeans } from "./smooth.ts";
import type { Spectrum } from "./types.ts";

type Estimates = Omit<Spectrum, "warnings">;

/** A fault is reported if it touches a tenth of the frequencies, and more than a few. */
function isWidespread(n: number, isFaulty: (k: number) => boolean): boolean {
  let count = 0;
  for (let k = 1; k < n; k++) if (isFaulty(k)) count++;
  return count > Math.max(n / 10, 4);
}

/** The periodograms' mean square over their squared mean is 2 for a steady normal series (Dwyer 1983). */
const BURSTY = 5;

function isBursty(
  { scheme: { segment: n, tapers }, sums, squares, pairs }: Periodograms,
  a: number,
): boolean {
  const count = pairs[0] * tapers.length;
  const kurtosis = (k: number): number =>
    (count * squares[2 * (a * n + k)]) / sums[2 * (pairIndex(a, a) * n + k)] ** 2;
  return pairs[0] > BURSTY && isWidespread(n, (k) => kurtosis(k) > BURSTY && Number.isFinite(kurtosis(k)));
}

function columnOf(n: number, re: (k: number) => number, im = (_k: number) => 0): Matrix {
  const column = Matrix.zeros(n, 1);
  for (let k = 0; k < n; k++) {
    column.data[2 * k] = re(k);
    column.data[2 * k + 1] = im(k);
  }
  return column;
}

/** The share of a frequency's power that the tapers spread to each distant one. */
function sideLobes({ segment: n, tapers, band }: Scheme): Float64Array {
  const lobes = new Float64Array(n);
  // Side lobes swing once in a Fourier frequency, so their mean is that of whole and half steps.
  const turn = columnOf(
    n,
    (t) => Math.cos((Math.PI * t) / n),
    (t) => -Math.sin((Math.PI * t) / n),
  ).data;
  const near = Math.ceil(band / 2) + 2;
  for (const taper of tapers) {
    const halves = fft(
      columnOf(
        n,
        (t) => taper[t] * turn[2 * t],
        (t) => taper[t] * turn[2 * t + 1],
      ),
    );
    const whole = fft(columnOf(n, (t) => taper[t]));
    for (let k = near; k < n - near; k++)
      lobes[k] += (absSquared(whole.get(k)) + absSquared(halves.get(k))) / (2 * n * tapers.length);
  }
  return lobes;
}

/** Whether much of the estimate is what the side lobes would bring from elsewhere. */
function isLeaky(
  { scheme: { segment: n, smoothing }, sums }: Periodograms,
  lobes: Matrix,
  a: number,
): boolean {
  const raw = new Float64Array(n).map((_, k) => sums[2 * (pairIndex(a, a) * n + k)]);
  const power = circularMeans(raw, smoothing);
  const spread = fft(columnOf(n, (k) => power[k]));
  for (let k = 0; k < n; k++) {
    const { re, im } = times(spread.get(k), lobes.get(k));
    spread.data[2 * k] = re;
    spread.data[2 * k + 1] = im;
  }
  const leaked = ifft(spread).data;
  return isWidespread(n, (k) => leaked[2 * k] > power[k] / 2);
}

function intervalWarnings({ series }: Estimates, periodograms: Periodograms): Phrase[] {
  const having = (test: (a: number) => boolean) => series.filter((_, a) => test(a)).map(({ name }) => name);
  const shares = sideLobes(periodograms.scheme);
  const lobes = fft(columnOf(shares.length, (k) => shares[k]));
  const leaky = having((a) => isLeaky(periodograms, lobes, a));
  const bursty = having((a) => isBursty(periodograms, a));
  const warnings: Phrase[] = [];
  if (leaky.length > 0)
    warnings.push(
      phrase`Where the power of ${quoteList(leaky, 3)} is low, much of it has leaked from stronger frequencies. Give ${option("window", "blackman")}, with Welch's or Daniell's method, or a longer ${option("segment")}.`,
    );
  if (bursty.length > 0)
    warnings.push(
      `At many frequencies the power of ${quoteList(bursty, 3)} comes from a few segments, so the intervals and the chance coherence there are too small. Look for bursts, jumps or bad values, and take a steady stretch.`,
    );
  return warnings;
}

function coherenceWarnings({ method, series, df, pairs: [pair] }: Estimates): Phrase[] {
  if (!pair) return [];
  const cure =
    method === "welch" ? phrase`Give a shorter ${option("segment")}` : phrase`Raise ${option("halfWidth")}`;
  const worth = `The equivalent number of averages is ${formatNumber(df / 2, 3)}, too few`;
  if (df / 2 < FEWEST_AVERAGES) return [phrase`${worth} for coherence. ${cure}.`];
  if (df / 2 < FEWEST_AVERAGES + series.length - 2)
    return [
      phrase`${worth} for the partial coherence of ${series.length} series. ${cure}, or take fewer series.`,
    ];
  const singular = pair.partialCoherence.filter(
    (value, k) => value === null && pair.chancePartialCoherence[k] !== null,
  );
  if (singular.length === 0) return [];
  return [
    `At ${formatCount(singular.length)} of the frequencies one series is a combination of others, so there is no partial coherence. Leave one out.`,
  ];
}

export function spectrumWarnings(result: Estimates, periodograms: Periodograms): Phrase[] {
  const { skipped } = periodograms;
  const gaps = `Left out ${formatCount(skipped)} of ${counted(skipped + result.segments, "segment")} for a missing value.`;
  return [
    ...(skipped > 0 ? [gaps] : []),
    ...coherenceWarnings(result),
    ...intervalWarnings(result, periodograms),
  ];
}
