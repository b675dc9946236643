// Modulus above phase. A plot has one upright scale, so each takes a stretch of it, with ticks of its own.

import type { Complex } from "@argand/linalg";
import { abs } from "@argand/linalg/views";
import type { RegressionFit } from "@argand/models/internal";
import type { Data } from "@argand/tables";
import { checkOptions } from "@argand/tables/options";
import * as Plot from "@observablehq/plot";
import { extent, logAxis, yAxis } from "../axes.ts";
import { figure } from "../figure.ts";
import { responseName } from "../regression/parts.ts";
import type { PlotAxis, PlotSpec } from "../types.ts";
import {
  COLORS,
  dotsAlong,
  fittedMarks,
  fittedTable,
  type SweepOptions,
  sweepOf,
  sweepOptionsShape,
} from "./sweep.ts";

/** Where the upper panel begins. Each is 1 high. */
const UPPER = 1.16;
const HEIGHT = 440;
/** A modulus that spans more than this factor gets a logarithmic scale. */
const WIDE = 10;

const degrees = ({ re, im }: Complex): number => (Math.atan2(im + 0, re) * 180) / Math.PI;
const nearest = (angle: number, to: number): number => angle + 360 * Math.round((to - angle) / 360);

function unwrapped(values: readonly Complex[]): number[] {
  const angles = values.map(degrees);
  for (let i = 1; i < angles.length; i++) angles[i] = nearest(angles[i], angles[i - 1] || 0);
  return angles;
}

/** Three to six round numbers. */
function roundTicks([low, high]: readonly number[]): number[] {
  const power = 10 ** Math.floor(Math.log10((high - low) / 6));
  const step = power * ([1, 2, 5].find((factor) => factor * power * 6 >= high - low) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, k) => (first + k) * step);
}

/** An axis laid along the stretch from `bottom` to `bottom` + 1. */
function stretchOf({ type, domain, ticks = roundTicks(domain), tickFormat }: PlotAxis, bottom: number) {
  const scale = type === "log" ? Math.log : Number;
  const [low, high] = domain.map((end) => scale(end));
  const place = (value: number) => bottom + Math.max(0, Math.min(1, (scale(value) - low) / (high - low)));
  return { place, labels: ticks.map((tick) => [place(tick), tickFormat(tick)] as const) };
}

/** The modulus and the phase of the data and of the fitted curve, against a column. */
export function bodePlot(fit: RegressionFit, data: Data, options?: SweepOptions): PlotSpec {
  const table = fittedTable(fit, data, "bodePlot");
  const { against } = checkOptions(sweepOptionsShape(), options, "bodePlot");
  const sweep = sweepOf(fit, table, against);
  const { axis, actual, fitted, curve } = sweep;
  const line = curve ?? fitted;
  const linePhases = curve ? unwrapped(curve.values) : fitted.values.map(degrees);
  let at = 0;
  const phases = actual.values.map((value, i) => {
    while (curve && at < line.xs.length - 1 && line.xs[at] < actual.xs[i]) at++;
    return nearest(degrees(value), linePhases[curve ? at : i]);
  });
  const [moduli, lineModuli] = [actual, line].map(({ values }) => values.map(abs));
  const sizes = extent([...moduli, ...lineModuli]);
  const isWide = sizes[0] > 0 && sizes[1] > WIDE * sizes[0];
  const panels = [
    { ...stretchOf((isWide ? logAxis : yAxis)("", sizes), UPPER), dots: moduli, heights: lineModuli },
    { ...stretchOf(yAxis("", [...phases, ...linePhases]), 0), dots: phases, heights: linePhases },
  ];
  const labels = new Map(panels.flatMap((panel) => panel.labels));
  const dots = panels.map(({ place, dots }) => dotsAlong(axis, actual.xs, dots.map(place), "Actual"));
  const heading = (text: string, y: number) =>
    Plot.text([text], { y, frameAnchor: "left", lineAnchor: "bottom", dx: 2, dy: -4, fontWeight: 600 });
  const spec = figure({
    title: "Bode plot",
    notes: [dots[0].note, sweep.note],
    x: axis,
    y: {
      ...yAxis(responseName(fit), []),
      domain: [0, UPPER + 1],
      ticks: [...labels.keys()],
      tickFormat: (y) => labels.get(y) ?? "",
    },
    colors: COLORS,
    marks: [
      Plot.ruleY([1, UPPER], { strokeOpacity: 0.35 }),
      heading(`Modulus${isWide ? " (log scale)" : ""}`, UPPER + 1),
      heading("Phase, in degrees", 1),
      ...dots.map(({ marks }) => marks),
      ...panels.map(({ place, heights }) => fittedMarks(sweep, line.xs, heights.map(place))),
    ],
  });
  return { ...spec, height: HEIGHT };
}
