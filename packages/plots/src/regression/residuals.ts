import type { Complex } from "@argand/linalg";
import { ZERO } from "@argand/linalg/views";
import type { LevelOptions } from "@argand/models";
import {
  checkLevel,
  isOnLine,
  principalAxes,
  type RegressionFit,
  regressionStateOf,
  spreadOf,
  stretch,
  studentQuantile,
} from "@argand/models/internal";
import { checkOptions } from "@argand/tables/options";
import { counted, formatCount, formatPercent } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { extent, planeAxes, xAxis, yAxis } from "../axes.ts";
import { dots, thinnedDots } from "../dots.ts";
import { BLUE, colorOf, DASHED, figure, RED } from "../figure.ts";
import { pointLabels } from "../labels.ts";
import { outline, regions, zeroLines } from "../plane.ts";
import { nothingToDraw } from "../require.ts";
import { evenly, MOST_POINTS, type Point, pickPoints } from "../thin.ts";
import type { PlotSpec } from "../types.ts";
import { cornersOf, type PartOptions, panelsFor, partOption } from "./parts.ts";
import { countedRows, type FitRows, positions, rowsWhere } from "./rows.ts";

const COLORS = [
  ["Residual", BLUE],
  ["Reference", RED],
] as const;
const NAMED_ROWS = 3;
const TAIL = 500;
/** Student's t on this many degrees of freedom is normal to well within a pixel. */
const NEARLY_NORMAL = 1e5;

function rowsFor(fit: RegressionFit, caller: string): FitRows {
  regressionStateOf(fit, caller);
  return countedRows(fit);
}

const weightNote = (rows: FitRows): string | false =>
  rows.weight.some((weight) => weight !== 1) && "Each residual is multiplied by the root of its weight.";

/** The axes of Σ w·eeᵀ/divisor. Unlike the fit's own Σ, it is in the response's units after any scaling. */
function errorAxes({ weighted: { re, im } }: FitRows, divisor: number) {
  const pairs = new Float64Array(2 * re.length).map((_, at) => (at & 1 ? im : re)[at >> 1]);
  return principalAxes(stretch(spreadOf(pairs), 1 / Math.sqrt(divisor)));
}

/** The χ² that is exceeded with probability `tail`, for errors along a line or over the plane. */
const chiSquare = (tail: number, df: 1 | 2): number =>
  df === 2 ? -2 * Math.log(tail) : studentQuantile(tail / 2, NEARLY_NORMAL) ** 2;

/** Residuals on the complex plane, with the ellipse of their covariance. */
export function residualPlot(fit: RegressionFit, options?: LevelOptions): PlotSpec {
  const rows = rowsFor(fit, "residualPlot");
  const level = checkLevel(options, "residualPlot");
  const residuals = rows.weighted;
  const outlines: Complex[][] = [];
  if (fit.dfResidual > 0) {
    const { major, minor, angle } = errorAxes(rows, fit.dfResidual);
    const radius = Math.sqrt(chiSquare(1 - level, isOnLine({ major, minor }) ? 1 : 2));
    outlines.push(outline({ center: ZERO, major: radius * major, minor: radius * minor, angle }));
  }
  const { marks, note } = thinnedDots(residuals.re, residuals.im, "Residual");
  const axes = planeAxes([...cornersOf(residuals), ...outlines.flat()], "residual");
  return figure({
    title: "Residuals",
    notes: [
      outlines.length > 0 &&
        `The ellipse would hold ${formatPercent(level)} of normal errors with the residuals' covariance.`,
      weightNote(rows),
      note,
    ],
    ...axes,
    colors: COLORS,
    legend: false,
    marks: [zeroLines(axes), marks, regions(outlines, "Reference", 0.05)],
  });
}

const rowLabels = (points: readonly (Point & { row: number })[]): Plot.Markish =>
  pointLabels(points.map(({ x, y, row }) => ({ x, y, text: String(row + 1) })));

/** Each part of the residuals against the same part of the fitted values. */
export function residualFittedPlot(fit: RegressionFit, options?: PartOptions): PlotSpec {
  const rows = rowsFor(fit, "residualFittedPlot");
  const { part } = checkOptions({ part: partOption() }, options, "residualFittedPlot");
  const panels = panelsFor(cornersOf(rows.actual, rows.fitted), "the fit", part);
  const xs = panels.map(({ part, offset }) => rows.fitted[part].map((value) => value - offset));
  const ys = panels.map(({ part }) => rows.weighted[part]);
  const thinned = panels.map(({ heading }, k) => thinnedDots(xs[k], ys[k], "Residual", heading));
  return figure({
    title: "Residuals against fitted values",
    notes: [
      "A curve suggests a missing term, and a funnel suggests unequal variances.",
      weightNote(rows),
      thinned[0].note,
    ],
    x: xAxis("Fitted value", xs.flatMap(extent)),
    y: yAxis("Residual", [0, ...ys.flatMap(extent)]),
    panels: panels.map(({ heading }) => heading),
    colors: COLORS,
    legend: false,
    marks: [thinned.map(({ marks }) => marks), Plot.ruleY([0], { stroke: colorOf("Reference"), ...DASHED })],
  });
}

/** The rows that have a distance, and a note of those that do not. */
function withDistances(rows: FitRows) {
  const known = rowsWhere(rows, (i) => !Number.isNaN(rows.distance[i]));
  if (known.row.length === 0)
    throw nothingToDraw(
      "The residuals have no distances, since the fit is exact or its columns are aliased.",
    );
  const lost = rows.row.length - known.row.length;
  return { known, note: lost > 0 && `Left out: ${counted(lost, "row")} of leverage 1.` };
}

/** The residuals' squared Mahalanobis distances against the χ² quantiles that normal errors would give. */
export function qqPlot(fit: RegressionFit): PlotSpec {
  const rows = rowsFor(fit, "qqPlot");
  const { known, note } = withDistances(rows);
  const df = isOnLine(errorAxes(rows, 1)) ? 1 : 2;
  const ranks = positions(known);
  const ranked = ranks.toSorted((a, b) => known.distance[b] - known.distance[a]);
  const shown =
    ranks.length > MOST_POINTS ? [...ranks.slice(0, TAIL), ...evenly(ranks.slice(TAIL), TAIL)] : ranks;
  const points = shown.map((rank) => ({
    row: known.row[ranked[rank]],
    x: chiSquare((rank + 0.5) / ranked.length, df),
    y: known.distance[ranked[rank]] ** 2,
  }));
  const last = points[0].x;
  return figure({
    title: "Q–Q plot of residual distances",
    notes: [
      "Normal errors follow the dashed line. The farthest rows are numbered.",
      note,
      shown !== ranks &&
        `Thinned from ${formatCount(ranked.length)} points to the ${TAIL} farthest and ${TAIL} quantiles of the rest.`,
    ],
    x: xAxis(`Quantile of χ² on ${counted(df, "degree")} of freedom`, [0, last]),
    y: yAxis("Squared Mahalanobis distance", [0, last, points[0].y]),
    colors: COLORS,
    legend: false,
    marks: [
      Plot.line(
        [
          [0, 0],
          [last, last],
        ],
        { stroke: colorOf("Reference"), ...DASHED },
      ),
      dots(points, "Residual"),
      rowLabels(points.slice(0, NAMED_ROWS)),
    ],
  });
}

/** Each residual's distance against its leverage, with the most influential rows numbered. */
export function leveragePlot(fit: RegressionFit): PlotSpec {
  const rows = rowsFor(fit, "leveragePlot");
  const { known, note } = withDistances(rows);
  const { row, leverage, distance, cook } = known;
  const pointAt = (i: number) => ({ row: row[i], x: leverage[i], y: distance[i], cook: cook[i] });
  const influential = positions(known)
    .sort((a, b) => cook[b] - cook[a])
    .slice(0, NAMED_ROWS);
  const high = (2 * rows.leverage.reduce((sum, h) => sum + (h || 0), 0)) / rows.row.length;
  const limits = high < 1 ? [high] : [];
  const thinned = pickPoints(leverage, distance);
  return figure({
    title: "Residuals against leverage",
    notes: [
      "The rows of greatest Cook's distance are numbered.",
      limits.length > 0 && "The dashed line is twice the mean leverage.",
      note,
      thinned.note,
    ],
    x: xAxis("Leverage", [0, ...limits, ...extent(leverage)]),
    y: yAxis("Mahalanobis distance", [0, ...extent(distance)]),
    colors: COLORS,
    legend: false,
    marks: [
      Plot.ruleX(limits, { stroke: colorOf("Reference"), ...DASHED }),
      dots([...new Set([...thinned.shown, ...influential])].map(pointAt), "Residual"),
      rowLabels(influential.map(pointAt)),
    ],
  });
}
