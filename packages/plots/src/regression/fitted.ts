import { type RegressionFit, regressionStateOf } from "@argand/models/internal";
import { checkOptions } from "@argand/tables/options";
import * as Plot from "@observablehq/plot";
import { planeAxes } from "../axes.ts";
import { thinnedDots } from "../dots.ts";
import { BLUE, colorOf, figure, GREY } from "../figure.ts";
import { zeroLines } from "../plane.ts";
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
import { rowsOf } from "./rows.ts";
import { type TimeOptions, timeline, timeOption } from "./time.ts";

const COLORS = [
  ["Actual", GREY],
  ["Fitted", BLUE],
] as const;
const MOST_LINKS = 100;

/** Actual and fitted values on the complex plane. */
export function fittedPlot(fit: RegressionFit): PlotSpec {
  regressionStateOf(fit, "fittedPlot");
  const { actual, fitted } = rowsOf(fit);
  const actualDots = thinnedDots(actual.re, actual.im, "Actual");
  const fittedDots = thinnedDots(fitted.re, fitted.im, "Fitted");
  const links =
    actual.re.length > MOST_LINKS
      ? []
      : Array.from(actual.re, (x1, i) => ({ x1, y1: actual.im[i], x2: fitted.re[i], y2: fitted.im[i] }));
  const axes = planeAxes(cornersOf(actual, fitted), responseName(fit));
  return figure({
    title: "Actual and fitted values",
    notes: [links.length > 0 && "A line joins each value to its fit.", actualDots.note],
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
        strokeWidth: 0.5,
      }),
      actualDots.marks,
      fittedDots.marks,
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
