import type { Spectrum } from "@argand/models";
import { pairPeaks, seriesPeaks } from "@argand/models/internal";
import { counted, formatCount, formatPercent, quote } from "@argand/tables/print";
import { brief, evenNumbers, fixed, MISSING, number, share } from "./digits.ts";
import { textColumn } from "./table.ts";
import type { Optional, Report, Table } from "./types.ts";

type Pairs = ReturnType<typeof pairPeaks>;

const MOST_SERIES = 3;
const MOST_PAIRS = 20;

function pairSentence([pair]: Pairs, { pairs, level }: Spectrum): Optional<string> {
  if (!pair) return null;
  const { from, to, coherent, frequency, coherence, gain, isCoherent } = pair;
  if (coherent === null) return "The coherence is not defined at any frequency.";
  const which = pairs.length > 1 ? `, the most widely coherent of ${formatCount(pairs.length)} pairs,` : "";
  const atPeak = isCoherent
    ? `the coherence is ${fixed(3)(coherence)} and the gain from the first to the second is ${number(gain)}`
    : "the coherence is not beyond chance";
  return `${quote(from)} and ${quote(to)}${which} are coherent beyond chance at ${share(coherent)} of the frequencies, where unrelated series would be at about ${formatPercent(1 - level)}. Where their cross-spectrum peaks, at ${brief(frequency)}, ${atPeak}.`;
}

const pairTable = (shown: Pairs, { pairs }: Spectrum): Optional<Table> => {
  const group = "At the cross-spectrum's peak";
  return (
    shown.length > 0 && {
      title: "Pairs",
      columns: [
        textColumn(
          "Pair",
          shown.map(({ from, to }) => `${from} → ${to}`),
        ),
        {
          heading: "Coherent",
          cells: shown.map(({ coherent }) => (coherent === null ? MISSING : `${fixed(1)(100 * coherent)}%`)),
        },
        { heading: "Frequency", group, cells: evenNumbers(shown.map(({ frequency }) => frequency)) },
        { heading: "Coherence", group, cells: shown.map(({ coherence }) => fixed(3)(coherence)) },
        { heading: "Gain", group, cells: evenNumbers(shown.map(({ gain }) => gain)) },
        { heading: "Phase (rad)", group, cells: shown.map(({ phase }) => fixed(3)(phase)) },
      ],
      notes: [
        "Coherent: the share of frequencies at which the coherence is beyond chance.",
        pairs.length > shown.length &&
          `Shown: the ${shown.length} most widely coherent of ${formatCount(pairs.length)}.`,
      ],
    }
  );
};

export function spectrumReport(result: Spectrum): Report {
  const { nobs, segment, segments, df, rate, oneSided } = result;
  const [series, pairs] = [seriesPeaks(result), pairPeaks(result, MOST_PAIRS)];
  const column = (heading: string, key: "total" | "frequency" | "density") => ({
    heading,
    cells: evenNumbers(series.map((row) => row[key])),
  });
  const peaks = series
    .slice(0, MOST_SERIES)
    .map(({ name, frequency }) => `${brief(frequency)} for ${quote(name)}`);
  const more = series.length > MOST_SERIES ? `; the table has all ${formatCount(series.length)} series` : "";
  return {
    subject: series.map(({ name }) => name).join(", "),
    findings: [
      `The estimated power is greatest at a frequency of ${peaks.join(", ")}${more}.`,
      pairSentence(pairs, result),
      `Frequencies are in cycles per ${rate === 1 ? "row" : "unit of time"}, in steps of ${brief(rate / segment)}. The estimate takes ${counted(segments, "segment")} of ${formatCount(segment)} from ${counted(nobs, "row")}, and has ${fixed(1)(df)} degrees of freedom.`,
    ],
    results: [
      {
        title: "Series",
        columns: [
          textColumn(
            "Series",
            series.map(({ name }) => name),
          ),
          column("Total power", "total"),
          !oneSided && {
            heading: "Below 0",
            cells: series.map(({ clockwise }) => `${fixed(1)(100 * clockwise)}%`),
          },
          column("Peak at", "frequency"),
          column("Peak density", "density"),
        ],
        notes: [
          !oneSided && "Below 0: the share of the power at negative frequencies, which turns clockwise.",
        ],
      },
      pairTable(pairs, result),
    ],
    seed: null,
  };
}
