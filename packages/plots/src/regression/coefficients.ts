import { ArgandError, type Complex } from "@argand/linalg";
import { abs, ZERO } from "@argand/linalg/views";
import type { ClmFit, LevelOptions } from "@argand/models";
import { checkLevel, type RegressionFit, regressionStateOf } from "@argand/models/internal";
import { INTERCEPT } from "@argand/tables";
import { anyText, checkOptions, finiteNumber, listOf } from "@argand/tables/options";
import { counted, formatComplex, formatPercent, quote, shorten, suggestion } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { extent, planeAxes } from "../axes.ts";
import { BLUE, colorOf, figure, RED } from "../figure.ts";
import { abbreviate, pointLabels } from "../labels.ts";
import { ON_PLANE, outline, regions, zeroLines } from "../plane.ts";
import { nothingToDraw, requireKind } from "../require.ts";
import type { PlotSpec } from "../types.ts";
import { covarianceNote } from "./covariance-note.ts";
import { intervalPlot } from "./intervals.ts";

/** The options of `coefficientPlot`. */
export interface CoefficientPlotOptions extends LevelOptions {
  /** The terms to draw. Defaults to all, less an intercept so large that it would hide the rest. */
  readonly terms?: readonly string[] | undefined;
}

interface Estimate extends Complex {
  readonly term: string;
  readonly region: Complex[];
}

/** How many times farther out than all else a point may lie before it is left to the caption. */
const DWARFS = 5;
const MOST_ELLIPSES = 6;

const reach = (estimates: readonly Estimate[]): number =>
  extent(estimates.flatMap((estimate) => [estimate, ...estimate.region].map(abs)))[1];

function named(all: readonly Estimate[], term: string): Estimate {
  const found = all.find((estimate) => estimate.term === term);
  if (found) return found;
  const help = suggestion(
    term,
    all.map(({ term }) => term),
    "terms",
  );
  throw new ArgandError("option", `The fit has no term ${quote(term)}. ${help}`);
}

/** A few complex coefficients on the plane, with confidence ellipses. Many, or real ones, get a row each with its interval. */
export function coefficientPlot(fit: RegressionFit, options?: CoefficientPlotOptions): PlotSpec {
  regressionStateOf(fit, "coefficientPlot");
  const shape = { level: finiteNumber(), terms: listOf(anyText()) };
  const { terms, ...rest } = checkOptions(shape, options, "coefficientPlot");
  const level = checkLevel(rest, "coefficientPlot");
  const { jointTests } = fit.summary({ level });
  const all: Estimate[] = jointTests.map(({ term, ellipse }, j) => ({
    term,
    ...fit.coefficients[j],
    region: ellipse ? outline(ellipse) : [],
  }));
  const slopes = all.filter(({ term }) => term !== INTERCEPT);
  const dwarfing =
    !terms && slopes.length > 0 && reach(all) > DWARFS * reach(slopes) && named(all, INTERCEPT);
  const shown = terms?.map((term) => named(all, term)) ?? (dwarfing ? slopes : all);
  if (shown.length === 0) throw nothingToDraw("There are no coefficients to draw.");
  const note =
    dwarfing &&
    `The intercept, ${formatComplex(dwarfing, 4)}, is left out, since it or its uncertainty would dwarf the rest.`;
  const isReal = shown.every((estimate) => [estimate, ...estimate.region].every(({ im }) => im === 0));
  if (isReal || shown.length > MOST_ELLIPSES) {
    const places = shown.map((estimate) => all.indexOf(estimate));
    return intervalPlot(fit, places, { level, isReal, note });
  }

  const outlines = shown.map(({ region }) => region);
  const corners = outlines.flat();
  // A lone ellipse fills the frame; several are compared with zero.
  const axes = planeAxes(
    [...shown, ...corners, ...(shown.length === 1 && corners.length > 0 ? [] : [ZERO])],
    "coefficient",
    1.2,
  );
  const width = axes.x.domain[1] - axes.x.domain[0];
  const isHidden = ({ re, im, region }: Estimate) =>
    region.every((z) => Math.hypot(z.re - re, z.im - im) < width / 150);
  const largestFirst = shown.toSorted((a, b) => abs(b) - abs(a));
  return figure({
    title: "Coefficients",
    notes: [
      corners.length > 0
        ? `A term whose ${formatPercent(level)} confidence ellipse leaves out 0 is significant at that level.`
        : "The fit has no standard errors.",
      corners.length > 0 && covarianceNote(fit),
      corners.length > 0 && shown.some(isHidden) && "Where none shows, it is smaller than its dot.",
      note,
      shown.length > 4 && "Crowded points may go unlabelled.",
    ],
    ...axes,
    colors: [["Coefficient", BLUE]],
    marks: [
      zeroLines(axes),
      regions(outlines, "Coefficient"),
      Plot.dot(shown, {
        ...ON_PLANE,
        r: 2.5,
        fill: colorOf("Coefficient"),
        title: (row) => `${shorten(row.term, 200)}: ${formatComplex(row)}`,
      }),
      pointLabels(largestFirst.map(({ re, im, term }) => ({ x: re, y: im, text: abbreviate(term) }))),
    ],
  });
}

/** The roots of an ARIMA fit's AR and MA polynomials, against the unit circle. */
export function rootPlot(fit: ClmFit): PlotSpec {
  requireKind(fit, "clm", "rootPlot");
  const { ar, ma } = fit.roots;
  if (ar.length + ma.length === 0) throw nothingToDraw("The model has no AR or MA terms, and so no roots.");
  const isNear = (root: Complex) => abs(root) <= 2 * DWARFS;
  const far = [...ar, ...ma].filter((root) => !isNear(root));
  const circle = outline({ center: ZERO, major: 1, minor: 1, angle: 0 });
  const axes = planeAxes([...circle, ...[...ar, ...ma].filter(isNear)], "root", 1.12);
  const colors = [
    ["AR (dots)", BLUE],
    ["MA (crosses)", RED],
  ] as const;
  return figure({
    title: "AR and MA roots",
    notes: [
      "The model is stationary if its AR roots lie outside the unit circle, and invertible if its MA roots do.",
      far.length > 0 &&
        `${counted(far.length, "root")} beyond the frame: ${far.map((root) => formatComplex(root, 3)).join(", ")}.`,
    ],
    ...axes,
    colors: colors.filter((_, k) => [ar, ma][k].length > 0),
    legend: true,
    marks: [
      zeroLines(axes),
      Plot.line(circle, { ...ON_PLANE, strokeWidth: 1 }),
      Plot.dot(ar.filter(isNear), { ...ON_PLANE, r: 4, fill: colorOf(colors[0][0]) }),
      Plot.dot(ma.filter(isNear), {
        ...ON_PLANE,
        r: 5,
        symbol: "times",
        strokeWidth: 2,
        stroke: colorOf(colors[1][0]),
      }),
    ],
  });
}
