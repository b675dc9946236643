import type { ClmFit } from "@argand/models/clm/types";
import { checkOptions } from "@argand/models/options";
import * as Plot from "@observablehq/plot";
import * as z from "zod/mini";
import { countAxis, planeAxes } from "../axes.ts";
import { BLUE, colorOf, figure, GREY } from "../figure.ts";
import { cloud, zeroLines } from "../plane.ts";
import { requireClm } from "../require.ts";
import type { PlotSpec } from "../types.ts";
import { type PartOptions, panelsFor, partOption, responseName, seriesLines, stacked } from "./parts.ts";

const COLORS = [
  ["Actual", GREY],
  ["Fitted", BLUE],
] as const;
const MOST_LINKS = 100;

/** Actual and fitted values on the complex plane. */
export function fittedPlot(fit: ClmFit): PlotSpec {
  requireClm(fit, "fittedPlot");
  const rows = fit.diagnostics();
  const [actual, fitted] = [rows.map((row) => row.actual), rows.map((row) => row.fitted)];
  const [actualDots, fittedDots] = [cloud(actual, "Actual"), cloud(fitted, "Fitted")];
  const links =
    rows.length > MOST_LINKS
      ? []
      : rows.map(({ actual: a, fitted: f }) => ({ x1: a.re, y1: a.im, x2: f.re, y2: f.im }));
  const axes = planeAxes([...actual, ...fitted], responseName(fit));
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
export function seriesPlot(fit: ClmFit, options?: PartOptions): PlotSpec {
  requireClm(fit, "seriesPlot");
  const { part } = checkOptions(z.object({ part: partOption() }), options, "seriesPlot");
  const rows = fit.diagnostics();
  const values = rows.flatMap(({ actual, fitted }) => [actual, fitted]);
  const panels = panelsFor(values, responseName(fit), part);
  const series = (key: "actual" | "fitted") => rows.map((row) => ({ row: row.row + 1, value: row[key] }));
  const actual = seriesLines(series("actual"), panels, "Actual", true);
  return figure({
    title: "Actual and fitted values by row",
    notes: [actual.note],
    x: countAxis(
      "Row",
      rows.map(({ row }) => row + 1),
    ),
    ...stacked(panels, values, responseName(fit)),
    colors: COLORS,
    marks: [actual.marks, seriesLines(series("fitted"), panels, "Fitted", false).marks],
  });
}
