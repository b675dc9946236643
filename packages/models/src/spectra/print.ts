import { abs } from "@argand/linalg/views";
import {
  counted,
  formatColumn,
  formatCount,
  formatNumber,
  formatTable,
  type PrintedColumn,
} from "@argand/tables/print";
import type { PairSpectrum, Spectrum } from "./types.ts";

const METHODS = { welch: "Welch's method", multitaper: "multitapers", daniell: "Daniell's smoothing" };
const SHOWN_PAIRS = 10;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const peakOf = (values: readonly number[]): number =>
  values.reduce((best, value, k) => (value > values[best] ? k : best), 0);
const numbers = (heading: string, values: readonly (number | null)[], digits = 4): PrintedColumn => ({
  heading,
  cells: values.map((value) => formatNumber(value, digits)),
});
const percents = (heading: string, shares: readonly (number | null)[]): PrintedColumn => ({
  heading,
  cells: shares.map((share) => (share === null ? "NA" : `${(100 * share).toFixed(1)}%`)),
});

/** The share of frequencies at which the coherence is beyond chance; null if it is nowhere defined. */
export function coherentShare({ coherence, chanceCoherence }: PairSpectrum): number | null {
  const verdicts = coherence.flatMap((value, k) =>
    value === null ? [] : +(value > (chanceCoherence[k] ?? 1)),
  );
  return verdicts.length > 0 ? total(verdicts) / verdicts.length : null;
}

/** The most widely coherent first. */
export const rankedPairs = ({ pairs }: Spectrum): PairSpectrum[] =>
  pairs
    .map((pair) => ({ pair, share: coherentShare(pair) ?? 0 }))
    .sort((a, b) => b.share - a.share)
    .map(({ pair }) => pair);

function seriesTable({ series, frequency, oneSided, rate, segment }: Spectrum): string {
  const peaks = series.map(({ power }) => peakOf(power));
  const clockwise = series.map(({ power }) => total(power.filter((_, k) => frequency[k] < 0)) / total(power));
  return formatTable([
    { heading: "", cells: series.map(({ name }) => name), align: "left" },
    numbers(
      "Total power",
      series.map(({ power }) => (total(power) * rate) / segment),
    ),
    ...(oneSided ? [] : [percents("Below 0", clockwise)]),
    numbers(
      "Peak at",
      peaks.map((k) => frequency[k]),
    ),
    numbers(
      "Peak density",
      series.map(({ power }, j) => power[peaks[j]]),
    ),
  ]);
}

function pairTable(result: Spectrum): string {
  const shown = rankedPairs(result).slice(0, SHOWN_PAIRS);
  const peaks = shown.map(({ cross }) => peakOf(cross.map(abs)));
  const atPeaks = (field: "coherence" | "gain" | "phase") => shown.map((pair, j) => pair[field][peaks[j]]);
  const table = formatTable([
    { heading: "", cells: shown.map(({ from, to }) => `${from} → ${to}`), align: "left" },
    percents("Coherent", shown.map(coherentShare)),
    numbers(
      "Peak at",
      peaks.map((k) => result.frequency[k]),
    ),
    { heading: "Coherence", cells: atPeaks("coherence").map((value) => value?.toFixed(3) ?? "NA") },
    { heading: "Gain", cells: formatColumn(atPeaks("gain"), 3) },
    { heading: "Phase", cells: atPeaks("phase").map((value) => value?.toFixed(3) ?? "NA") },
  ]);
  const more = result.pairs.length - shown.length;
  const chance = formatNumber(100 * (1 - result.level), 3);
  return [
    table,
    ...(more > 0 ? [`… and ${counted(more, "more pair")}`] : []),
    `Coherent: the share of frequencies beyond chance, about ${chance}% if unrelated.`,
    "The rest is at the cross-spectrum's peak.",
  ].join("\n");
}

export function formatSpectrum(result: Spectrum): string {
  const { method, oneSided, nobs, segment, segments, df, frequency, rate } = result;
  const [first, last] = [frequency[0], frequency[frequency.length - 1]].map((end) => formatNumber(end));
  const heading = [
    `${oneSided ? "One" : "Two"}-sided spectrum by ${METHODS[method]}`,
    `${counted(nobs, "row")}, ${counted(segments, "segment")} of ${formatCount(segment)}, ${df.toFixed(1)} degrees of freedom`,
    `Frequencies from ${first} to ${last} in steps of ${formatNumber(rate / segment)}`,
  ];
  return [
    heading.join("\n"),
    seriesTable(result),
    ...(result.pairs.length > 0 ? [pairTable(result)] : []),
  ].join("\n\n");
}
