import { type RegressionFit, regressionStateOf } from "@argand/models/internal";
import { checkOptions } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { planeAxes } from "../axes.ts";
import { dots } from "../dots.ts";
import { BLUE, colorOf, figure, GREY } from "../figure.ts";
import { zeroLines } from "../plane.ts";
import { sampler } from "../thin.ts";
import type { PlotSpec } from "../types.ts";
import {
  cornersOf,
  type PartOptions,
  panelsFor,
  partOption,
  responseName,
  seriesLines,
  stacked,
} from "./parts.ts";
import { type FitRows, type Parts, positions, rowsOf } from "./rows.ts";
import { type TimeOptions, timeline, timeOption } from "./time.ts";

const COLORS = [
  ["Actual", GREY],
  ["Fitted", BLUE],
] as const;
/** Past this many rows, lines from values to their fits would cover one another. */
const MOST_PAIRS = 250;
const WORST = 10;

/** The positions of all rows, or of an even sample and the largest residuals. */
function pairsToDraw(rows: FitRows): number[] {
  const all = positions(rows);
  if (all.length <= MOST_PAIRS) return all;
  const { actual, fitted } = rows;
  const misses = rows.row.map((_, i) => Math.hypot(actual.re[i] - fitted.re[i], actual.im[i] - fitted.im[i]));
  const least = misses.toSorted()[all.length - WORST];
  const worst = all.filter((i) => misses[i] >= least).sort((i, j) => misses[j] - misses[i]);
  const sample = all.filter(sampler(MOST_PAIRS - WORST, all.length));
  return [...new Set([...sample, ...worst.slice(0, WORST)])];
}

/** Actual values on the complex plane, each joined to its fitted value. */
export function fittedPlot(fit: RegressionFit): PlotSpec {
  regressionStateOf(fit, "fittedPlot");
  const rows = rowsOf(fit);
  const { actual, fitted } = rows;
  const shown = pairsToDraw(rows);
  const pointsOf = ({ re, im }: Parts) => shown.map((i) => ({ x: re[i], y: im[i] }));
  const links = shown.map((i) => ({
    x1: actual.re[i],
    y1: actual.im[i],
    x2: fitted.re[i],
    y2: fitted.im[i],
  }));
  const axes = planeAxes(cornersOf(actual, fitted), responseName(fit));
  const size = shown.length > 100 ? { r: 2 } : {};
  return figure({
    title: "Actual and fitted values",
    notes: [
      "A line joins each value to its fit.",
      shown.length < rows.row.length &&
        `Thinned to ${shown.length} of ${counted(rows.row.length, "row")}: an even sample, and the ${WORST} largest residuals.`,
    ],
    ...axes,
    colors: COLORS,
    marks: [
      zeroLines(axes),
      Plot.link(links, {
        x1: "x1",
        y1: "y1",
        x2: "x2",
        y2: "y2",
        stroke: colorOf("Actual"),
        strokeWidth: 0.6,
      }),
      dots(pointsOf(actual), "Actual", size),
      dots(pointsOf(fitted), "Fitted", size),
    ],
  });
}

/** Actual and fitted values in the order of the rows. */
export function seriesPlot(fit: RegressionFit, options?: PartOptions & TimeOptions): PlotSpec {
  regressionStateOf(fit, "seriesPlot");
  const { part, time } = checkOptions({ part: partOption(), time: timeOption() }, options, "seriesPlot");
  const rows = rowsOf(fit);
  const values = cornersOf(rows.actual, rows.fitted);
  const panels = panelsFor(values, responseName(fit), part);
  const series = (key: "actual" | "fitted") => ({ row: rows.row, ...rows[key] });
  const times = timeline(time, rows.row);
  const actual = seriesLines(series("actual"), panels, "Actual", true, times);
  return figure({
    title: `Actual and fitted values ${time ? "over time" : "by row"}`,
    notes: [actual.note],
    x: times.axis,
    ...stacked(panels, values, responseName(fit)),
    colors: COLORS,
    marks: [actual.marks, seriesLines(series("fitted"), panels, "Fitted", false, times).marks],
  });
}
