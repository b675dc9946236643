import { type Complex, timesReal, ZERO } from "@argand/linalg/scalar/complex";
import { checkLevel } from "@argand/models/clm/options";
import { principalAxes, spreadOf, stretch } from "@argand/models/clm/spread";
import type { ClmFit, DiagnosticRow, LevelOptions } from "@argand/models/clm/types";
import { studentQuantile } from "@argand/models/distributions";
import { checkOptions } from "@argand/models/options";
import { counted, formatCount } from "@argand/models/print/text";
import * as Plot from "@observablehq/plot";
import * as z from "zod/mini";
import { planeAxes, xAxis, yAxis } from "../axes.ts";
import { dots } from "../dots.ts";
import { BLUE, colorOf, DASHED, figure, percent, RED } from "../figure.ts";
import { pointLabels } from "../labels.ts";
import { cloud, outline, regions, zeroLines } from "../plane.ts";
import { nothingToDraw, requireClm } from "../require.ts";
import { evenly, MOST_POINTS, type Point, thinPoints } from "../thin.ts";
import type { PlotSpec } from "../types.ts";
import { isFlat } from "./flat.ts";
import { heightIn, type PartOptions, panelsFor, partOption } from "./parts.ts";

const COLORS = [
  ["Residual", BLUE],
  ["Reference", RED],
] as const;
const NAMED_ROWS = 3;
const TAIL = 500;
/** Student's t on this many degrees of freedom is normal to well within a pixel. */
const NEARLY_NORMAL = 1e5;

function countedRows(fit: ClmFit, caller: string): DiagnosticRow[] {
  requireClm(fit, caller);
  return fit.diagnostics().filter(({ weight }) => weight > 0);
}

const weighted = ({ residual, weight }: DiagnosticRow): Complex => timesReal(residual, Math.sqrt(weight));

const weightNote = (rows: readonly DiagnosticRow[]): string | false =>
  rows.some(({ weight }) => weight !== 1) && "Each residual is multiplied by the root of its weight.";

/** The axes of Σ w·eeᵀ/divisor. Unlike the fit's own Σ, it is in the response's units after any scaling. */
function errorAxes(rows: readonly DiagnosticRow[], divisor: number) {
  const pairs = rows.map(weighted).flatMap(({ re, im }) => [re, im]);
  return principalAxes(stretch(spreadOf(pairs), 1 / Math.sqrt(divisor)));
}

/** The χ² that is exceeded with probability `tail`, for errors along a line or over the plane. */
const chiSquare = (tail: number, df: 1 | 2): number =>
  df === 2 ? -2 * Math.log(tail) : studentQuantile(tail / 2, NEARLY_NORMAL) ** 2;

/** Residuals on the complex plane, with the ellipse of their covariance. */
export function residualPlot(fit: ClmFit, options?: LevelOptions): PlotSpec {
  const rows = countedRows(fit, "residualPlot");
  const level = checkLevel(options, "residualPlot");
  const residuals = rows.map(weighted);
  const outlines: Complex[][] = [];
  if (fit.dfResidual > 0) {
    const { major, minor, angle } = errorAxes(rows, fit.dfResidual);
    const radius = Math.sqrt(chiSquare(1 - level, isFlat({ major, minor }) ? 1 : 2));
    outlines.push(outline({ center: ZERO, major: radius * major, minor: radius * minor, angle }));
  }
  const { marks, note } = cloud(residuals, "Residual");
  const axes = planeAxes([...residuals, ...outlines.flat()], "residual");
  return figure({
    title: "Residuals",
    notes: [
      outlines.length > 0 &&
        `The ellipse would hold ${percent(level)} of normal errors with the residuals' covariance.`,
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
export function residualFittedPlot(fit: ClmFit, options?: PartOptions): PlotSpec {
  const rows = countedRows(fit, "residualFittedPlot");
  const { part } = checkOptions(z.object({ part: partOption() }), options, "residualFittedPlot");
  const panels = panelsFor(
    rows.flatMap(({ actual, fitted }) => [actual, fitted]),
    "the fit",
    part,
  );
  const points = panels.map((panel) =>
    rows.map((row) => ({
      x: heightIn(panel, row.fitted),
      y: weighted(row)[panel.part],
      panel: panel.heading,
    })),
  );
  const thinned = points.map(thinPoints);
  return figure({
    title: "Residuals against fitted values",
    notes: [
      "A curve suggests a missing term, and a funnel suggests unequal variances.",
      weightNote(rows),
      thinned[0].note,
    ],
    x: xAxis(
      "Fitted value",
      points.flat().map(({ x }) => x),
    ),
    y: yAxis("Residual", [0, ...points.flat().map(({ y }) => y)]),
    panels: panels.map(({ heading }) => heading),
    colors: COLORS,
    legend: false,
    marks: [
      thinned.map(({ shown }) => dots(shown, "Residual", { fy: "panel" })),
      Plot.ruleY([0], { stroke: colorOf("Reference"), ...DASHED }),
    ],
  });
}

/** The rows that have a distance, and a note of those that do not. */
function withDistances(rows: readonly DiagnosticRow[]) {
  const known = rows.flatMap(({ row, distance, leverage, cooksDistance }) =>
    distance === null || leverage === null ? [] : [{ row, distance, leverage, cook: cooksDistance ?? 0 }],
  );
  if (known.length === 0)
    throw nothingToDraw(
      "The residuals have no distances, since the fit is exact or its columns are aliased.",
    );
  const lost = rows.length - known.length;
  return { known, note: lost > 0 && `Left out: ${counted(lost, "row")} of leverage 1.` };
}

/** The residuals' squared Mahalanobis distances against the χ² quantiles that normal errors would give. */
export function qqPlot(fit: ClmFit): PlotSpec {
  const rows = countedRows(fit, "qqPlot");
  const { known, note } = withDistances(rows);
  const df = isFlat(errorAxes(rows, 1)) ? 1 : 2;
  const ranked = known.sort((a, b) => b.distance - a.distance).map((row, rank) => ({ ...row, rank }));
  const shown =
    ranked.length > MOST_POINTS ? [...ranked.slice(0, TAIL), ...evenly(ranked.slice(TAIL), TAIL)] : ranked;
  const points = shown.map(({ row, rank, distance }) => ({
    row,
    x: chiSquare((rank + 0.5) / ranked.length, df),
    y: distance ** 2,
  }));
  const last = points[0].x;
  return figure({
    title: "Q–Q plot of residual distances",
    notes: [
      "Normal errors follow the dashed line. The farthest rows are numbered.",
      note,
      shown !== ranked &&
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
export function leveragePlot(fit: ClmFit): PlotSpec {
  const rows = countedRows(fit, "leveragePlot");
  const { known, note } = withDistances(rows);
  const points = known.map(({ row, leverage, distance, cook }) => ({ row, x: leverage, y: distance, cook }));
  const influential = points.toSorted((a, b) => b.cook - a.cook).slice(0, NAMED_ROWS);
  const high = (2 * rows.reduce((sum, { leverage }) => sum + (leverage ?? 0), 0)) / rows.length;
  const limits = high < 1 ? [high] : [];
  const thinned = thinPoints(points);
  return figure({
    title: "Residuals against leverage",
    notes: [
      "The rows of greatest Cook's distance are numbered.",
      limits.length > 0 && "The dashed line is twice the mean leverage.",
      note,
      thinned.note,
    ],
    x: xAxis("Leverage", [0, ...limits, ...points.map(({ x }) => x)]),
    y: yAxis("Mahalanobis distance", [0, ...points.map(({ y }) => y)]),
    colors: COLORS,
    legend: false,
    marks: [
      Plot.ruleX(limits, { stroke: colorOf("Reference"), ...DASHED }),
      dots([...new Set([...thinned.shown, ...influential])], "Residual"),
      rowLabels(influential),
    ],
  });
}
