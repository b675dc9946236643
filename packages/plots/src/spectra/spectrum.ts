// Power, coherence, gain and phase against frequency.

import type { PairSpectrum, Spectrum } from "@argand/models";
import { rankedPairs } from "@argand/models/internal";
import { formatPercent } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { xAxis, yAxis } from "../axes.ts";
import { colorOf, DASHED, figure, GREY, PALETTE } from "../figure.ts";
import { abbreviate } from "../labels.ts";
import { nothingToDraw } from "../require.ts";
import { evenly, MOST_POINTS, thinLine } from "../thin.ts";
import type { PlotSpec } from "../types.ts";

type Values = readonly (number | null)[];

interface Curve {
  readonly name: string;
  readonly values: Values;
  readonly lower?: Values;
  readonly upper?: Values;
}

interface Chart {
  readonly title: string;
  readonly label: string;
  readonly note: string;
  readonly curves: readonly Curve[];
  /** How many series or pairs there are, drawn or not. */
  readonly of: number;
  readonly range?: readonly number[];
  readonly chance?: Values;
  /** An angle wraps round, so a line would cross the frame. */
  readonly asDots?: boolean;
}

const MOST_PAIRS = 3;
/** In decibels below the peak, only rounding error lies deeper. */
const DEEPEST = 250;

function chart(
  { frequency, rate }: Spectrum,
  { title, label, note, curves, of, range, chance, asDots }: Chart,
): PlotSpec {
  const points = (values: Values) => frequency.map((x, k) => ({ x, y: values[k] ?? Number.NaN }));
  if (curves.every(({ values }) => values.every((value) => value === null)))
    throw nothingToDraw(`${title} is not defined at any frequency.`);
  const y = yAxis(label, range ?? curves.flatMap(({ values }) => values));
  const inFrame = (bound: number | null): number =>
    bound === null ? Number.NaN : Math.min(Math.max(bound, y.domain[0]), y.domain[1]);
  // Long names may be cut to the same text, and each colour needs a name of its own.
  const names = curves.map(({ name }, j) =>
    curves.findIndex((c) => c.name === name) < j ? `${name} (${j + 1})` : name,
  );
  const lines = curves.map(({ values }) => thinLine(points(values), (point) => point.y));
  const bands = curves.map(({ lower, upper }, j) => {
    if (!lower || !upper) return null;
    const rows = frequency.map((x, k) => ({ x, y1: inFrame(lower[k]), y2: inFrame(upper[k]) }));
    const [shown, ends, color] = [
      evenly(rows, MOST_POINTS),
      { x: "x", y1: "y1", y2: "y2" },
      colorOf(names[j]),
    ];
    return asDots
      ? Plot.ruleX(shown, { ...ends, stroke: color, strokeOpacity: 0.25 })
      : Plot.areaY(shown, { ...ends, fill: color, fillOpacity: 0.18 });
  });
  const at = { x: "x", y: "y" };
  return figure({
    title,
    notes: [
      note,
      of > curves.length && `Drawn: ${curves.length} of ${of}.`,
      lines[0].note?.replace("rows", "frequencies") ?? null,
    ],
    x: xAxis(rate === 1 ? "Frequency (cycles per row)" : "Frequency", frequency),
    y,
    colors: [
      ...names.map((name, j) => [name, PALETTE[j]] as const),
      ...(chance ? [["Chance", GREY] as const] : []),
    ],
    legend: true,
    marks: [
      bands,
      lines.map(({ shown }, j) =>
        asDots
          ? Plot.dot(shown, { ...at, fill: colorOf(names[j]), r: 1.75 })
          : Plot.line(shown, { ...at, stroke: colorOf(names[j]), strokeWidth: 1.25 }),
      ),
      chance &&
        Plot.line(evenly(points(chance), MOST_POINTS), { ...at, stroke: colorOf("Chance"), ...DASHED }),
    ],
  });
}

const decibels = (values: Values, factor: number): Values =>
  values.map((value) => (value === null ? null : factor * Math.log10(value)));

function visible(levels: Values): Values {
  const peak = levels.reduce(
    (most: number, level) => Math.max(most, level ?? most),
    Number.NEGATIVE_INFINITY,
  );
  return levels.map((level) => (level !== null && level > peak - DEEPEST ? level : null));
}

const inDecibels = (name: string, factor: number, values: Values, lower: Values, upper: Values): Curve => ({
  name,
  values: visible(decibels(values, factor)),
  lower: decibels(lower, factor),
  upper: decibels(upper, factor),
});

const nameOf = ({ from, to }: PairSpectrum): string => `${abbreviate(from)} → ${abbreviate(to)}`;

const intervals = ({ level }: Spectrum): string => `${formatPercent(level)} intervals at each frequency`;

function ofPairs(result: Spectrum, curve: (pair: PairSpectrum) => Curve): Pick<Chart, "curves" | "of"> {
  return { curves: rankedPairs(result).slice(0, MOST_PAIRS).map(curve), of: result.pairs.length };
}

export const powerPlot = (result: Spectrum): PlotSpec =>
  chart(result, {
    title: "Power spectrum",
    label: "Power density (dB)",
    note: `Bands are ${intervals(result)}.${result.oneSided ? "" : " Negative frequencies turn clockwise."}`,
    curves: result.series
      .slice(0, PALETTE.length)
      .map(({ name, power, lower, upper }) => inDecibels(abbreviate(name), 10, power, lower, upper)),
    of: result.series.length,
  });

export const coherencePlot = (result: Spectrum, isPartial: boolean): PlotSpec =>
  chart(result, {
    title: isPartial ? "Partial coherence" : "Coherence",
    label: "Squared coherence",
    note: `At any one frequency, unrelated series stay below the dashed line with probability ${formatPercent(result.level)}.`,
    ...ofPairs(result, (pair) => ({
      name: nameOf(pair),
      values: isPartial ? pair.partialCoherence : pair.coherence,
    })),
    range: [0, 1],
    chance: result.pairs[0][isPartial ? "chancePartialCoherence" : "chanceCoherence"],
  });

export const gainPlot = (result: Spectrum): PlotSpec =>
  chart(result, {
    title: "Gain",
    label: "Gain (dB)",
    note: `The modulus of the transfer function. Bands are ${intervals(result)}.`,
    ...ofPairs(result, (pair) => inDecibels(nameOf(pair), 20, pair.gain, pair.gainLower, pair.gainUpper)),
  });

export const phasePlot = (result: Spectrum): PlotSpec =>
  chart(result, {
    title: "Phase",
    label: "Phase (radians)",
    note: `The angle of the transfer function, which a delay makes fall. Bars are ${intervals(result)}.`,
    ...ofPairs(result, (pair) => ({
      name: nameOf(pair),
      values: pair.phase,
      lower: pair.phaseLower,
      upper: pair.phaseUpper,
    })),
    asDots: true,
  });
