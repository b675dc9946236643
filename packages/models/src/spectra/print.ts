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

/** Each series' power, the share of it below 0, and its peak. */
export const seriesPeaks = ({ series, frequency, rate, segment }: Spectrum) =>
  series.map(({ name, power }) => {
    const peak = peakOf(power);
    return {
      name,
      total: (total(power) * rate) / segment,
      clockwise: total(power.filter((_, k) => frequency[k] < 0)) / total(power),
      frequency: frequency[peak],
      density: power[peak],
    };
  });

/** The most widely coherent pairs, each at the peak of its cross-spectrum. */
export const pairPeaks = (result: Spectrum, count: number) =>
  rankedPairs(result)
    .slice(0, count)
    .map((pair) => {
      const peak = peakOf(pair.cross.map(abs));
      return {
        from: pair.from,
        to: pair.to,
        coherent: coherentShare(pair),
        frequency: result.frequency[peak],
        coherence: pair.coherence[peak],
        isCoherent: (pair.coherence[peak] ?? 0) > (pair.chanceCoherence[peak] ?? 1),
        gain: pair.gain[peak],
        phase: pair.phase[peak],
      };
    });

function seriesTable(result: Spectrum): string {
  const rows = seriesPeaks(result);
  const all = (field: "total" | "clockwise" | "frequency" | "density") => rows.map((row) => row[field]);
  return formatTable([
    { heading: "", cells: rows.map(({ name }) => name), align: "left" },
    numbers("Total power", all("total")),
    ...(result.oneSided ? [] : [percents("Below 0", all("clockwise"))]),
    numbers("Peak at", all("frequency")),
    numbers("Peak density", all("density")),
  ]);
}

function pairTable(result: Spectrum): string {
  const shown = pairPeaks(result, SHOWN_PAIRS);
  const all = (field: "coherent" | "frequency" | "coherence" | "gain" | "phase") =>
    shown.map((pair) => pair[field]);
  const table = formatTable([
    { heading: "", cells: shown.map(({ from, to }) => `${from} → ${to}`), align: "left" },
    percents("Coherent", all("coherent")),
    numbers("Peak at", all("frequency")),
    { heading: "Coherence", cells: all("coherence").map((value) => value?.toFixed(3) ?? "NA") },
    { heading: "Gain", cells: formatColumn(all("gain"), 3) },
    { heading: "Phase", cells: all("phase").map((value) => value?.toFixed(3) ?? "NA") },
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
  const [first, last] = [frequency[0], frequency[frequency.length - 1]].map((end) =>
    Math.abs(end) >= 1e5 && Math.abs(end) < 1e15 ? formatCount(Math.round(end)) : formatNumber(end),
  );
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
