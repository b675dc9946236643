import type { Complex } from "@argand/linalg";
import type { ClmFit, Forecast, LevelOptions } from "@argand/models";
import {
  checkLevel,
  ellipseRadius,
  type Freedom,
  isOnLine,
  principalAxes,
  regressionStateOf,
  studentQuantile,
} from "@argand/models/internal";
import type { ComplexMatrix, Data } from "@argand/tables";
import { checkOptions, finiteNumber } from "@argand/tables/options";
import { counted, formatPercent } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { planeAxes } from "../axes.ts";
import { BLUE, colorOf, figure, GREY } from "../figure.ts";
import { pointLabels } from "../labels.ts";
import { ON_PLANE, outline, regions, zeroLines } from "../plane.ts";
import { nothingToDraw, requireKind } from "../require.ts";
import { evenly, MOST_POINTS } from "../thin.ts";
import type { PlotSpec } from "../types.ts";
import { covarianceNote } from "./covariance-note.ts";
import {
  cornersOf,
  heightIn,
  type PartOptions,
  panelsFor,
  partOption,
  responseName,
  seriesLines,
  stacked,
} from "./parts.ts";
import { partsOf, positions, rowsOf, valueAt } from "./rows.ts";
import { type TimeOptions, timeline, timeOption } from "./time.ts";

/** A number of steps, or a row of future regressors for each. */
type Ahead = number | Data | ComplexMatrix;
type Step = Forecast & { readonly mean: Complex };

const COLORS = [
  ["Actual", GREY],
  ["Forecast", BLUE],
] as const;
const MOST_ELLIPSES = 4;
const TRAIL = 12;

function stepsOf(fit: ClmFit, ahead: Ahead, level: number): Step[] {
  const steps = fit.forecast(ahead, { level }).filter((step): step is Step => step.mean !== null);
  if (steps.length === 0) throw nothingToDraw("No step has a forecast.");
  return steps;
}

/** The end of the series and its forecast, with a prediction band for each part. */
export function forecastPlot(
  fit: ClmFit,
  ahead: Ahead,
  options?: LevelOptions & PartOptions & TimeOptions,
): PlotSpec {
  requireKind(fit, "clm", "forecastPlot");
  const shape = { level: finiteNumber(), part: partOption(), time: timeOption() };
  const { part, time, ...rest } = checkOptions(shape, options, "forecastPlot");
  const level = checkLevel(rest, "forecastPlot");
  const steps = stepsOf(fit, ahead, level);
  const rows = rowsOf(fit);
  const recent = (column: Float64Array) => column.subarray(-Math.max(60, 4 * steps.length));
  const past = { row: recent(rows.row), re: recent(rows.actual.re), im: recent(rows.actual.im) };
  const future = {
    row: Float64Array.from(steps, ({ row }) => row),
    ...partsOf(steps.map(({ mean }) => mean)),
  };
  const values = [
    ...cornersOf(past, future),
    ...steps.flatMap(({ lower, upper }) => (lower && upper ? [lower, upper] : [])),
  ];
  const panels = panelsFor(values, responseName(fit), part);
  const times = timeline(time, past.row, future.row);
  // A single step is given a width, or its band would not show.
  const shifts = steps.length === 1 ? [-0.4, 0.4] : [0];
  const band = panels.flatMap((panel) =>
    evenly(steps, MOST_POINTS).flatMap(({ row, lower, upper }) =>
      shifts.map((shift) => ({
        row: times.at(row + shift),
        lower: lower && heightIn(panel, lower),
        upper: upper && heightIn(panel, upper),
        panel: panel.heading,
      })),
    ),
  );
  const [actual, forecast] = [
    seriesLines(past, panels, "Actual", true, times),
    seriesLines(future, panels, "Forecast", true, times),
  ];
  return figure({
    title: `Forecast of ${counted(steps.length, "step")}`,
    notes: [
      steps.some(({ lower }) => lower) &&
        `The band is each part's ${formatPercent(level)} prediction interval.`,
      covarianceNote(fit),
      past.row.length < rows.row.length && `The last ${counted(past.row.length, "row")} are shown.`,
      actual.note ?? forecast.note,
    ],
    x: times.axis,
    ...stacked(panels, values, responseName(fit)),
    colors: COLORS,
    marks: [
      Plot.areaY(band, {
        x: "row",
        y1: "lower",
        y2: "upper",
        fy: "panel",
        z: null,
        fill: colorOf("Forecast"),
        fillOpacity: 0.2,
      }),
      actual.marks,
      forecast.marks,
    ],
  });
}

function predictionRegion({ mean, stdError, covariance }: Step, level: number, freedom: Freedom): Complex[] {
  if (!stdError || !covariance) return [];
  const b = covariance[0][1] / stdError.re || 0;
  const unexplained = 1 - (b / stdError.im) ** 2; // 1 − ρ², which rounding leaves near ε for errors along a line
  const c = unexplained > 16 * Number.EPSILON ? stdError.im * Math.sqrt(unexplained) : 0;
  const { major, minor, angle } = principalAxes({ a: stdError.re, b, c });
  const radius = isOnLine({ major, minor })
    ? studentQuantile((1 + level) / 2, freedom.df)
    : ellipseRadius(freedom, level);
  return outline({ center: mean, major: radius * major, minor: radius * minor, angle });
}

/** The forecast's path on the complex plane, with prediction ellipses at a few of its steps. */
export function forecastPlanePlot(fit: ClmFit, ahead: Ahead, options?: LevelOptions): PlotSpec {
  requireKind(fit, "clm", "forecastPlanePlot");
  const level = checkLevel(options, "forecastPlanePlot");
  const steps = stepsOf(fit, ahead, level);
  const rows = rowsOf(fit);
  const past = positions(rows)
    .slice(-TRAIL)
    .map((i) => valueAt(rows.actual, i));
  const path = evenly(steps, MOST_POINTS).map(({ mean }) => mean);
  const marked = evenly(steps, MOST_ELLIPSES);
  const freedom = regressionStateOf(fit, "forecastPlanePlot").uncertainty();
  const outlines = marked.map((step) => predictionRegion(step, level, freedom));
  const axes = planeAxes([...past, ...path, ...outlines.flat()], responseName(fit));
  const last = past[past.length - 1];
  const labels = [
    ...marked.map(({ mean, step }) => ({ ...mean, text: `+${step}` })),
    { ...last, text: "last" },
  ];
  return figure({
    title: "Forecast on the complex plane",
    notes: [
      `The last ${counted(past.length, "value")}, and the forecast.`,
      outlines.flat().length > 0 &&
        `The ellipses are ${formatPercent(level)} prediction regions for ${marked.map(({ step }) => `+${step}`).join(", ")}.`,
      covarianceNote(fit),
      path.length < steps.length && `Thinned to ${counted(path.length, "step")}.`,
    ],
    ...axes,
    colors: COLORS,
    marks: [
      zeroLines(axes),
      regions(outlines, "Forecast", 0.06),
      Plot.line(past, { ...ON_PLANE, stroke: colorOf("Actual"), strokeWidth: 1 }),
      Plot.dot(past, { ...ON_PLANE, r: 2, fill: colorOf("Actual") }),
      Plot.line([last, ...path], { ...ON_PLANE, stroke: colorOf("Forecast") }),
      Plot.dot(
        marked.map(({ mean }) => mean),
        { ...ON_PLANE, r: 3, fill: colorOf("Forecast") },
      ),
      pointLabels(labels.map(({ re, im, text }) => ({ x: re, y: im, text }))),
    ],
  });
}
