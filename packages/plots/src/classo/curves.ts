// One number for each λ.

import type { CvClassoFit, IcClassoFit, OneOrSeveral, PathFit } from "@argand/models";
import * as Plot from "@observablehq/plot";
import { yAxis } from "../axes.ts";
import { BLUE, colorOf, figure } from "../figure.ts";
import { nothingToDraw, requireKind } from "../require.ts";
import type { PlotSpec } from "../types.ts";
import { alongLambda, pathOf } from "./lambda.ts";

interface Curve {
  readonly title: string;
  readonly label: string;
  readonly note: string;
  readonly points: readonly { lambda: number; value: number | null; lower?: number; upper?: number }[];
}

function curvePlot(fit: PathFit<OneOrSeveral>, { title, label, note, points }: Curve): PlotSpec {
  const { rows, x, lines, notes } = alongLambda(fit, points);
  if (!rows.some(({ value }) => Number.isFinite(value)))
    throw nothingToDraw(`${label} is not finite at any λ.`);
  const color = colorOf(label);
  return figure({
    title,
    notes: [note, ...notes],
    x,
    y: yAxis(
      label,
      rows.flatMap(({ value, lower = null, upper = null }) => [value, lower, upper]),
    ),
    colors: [[label, BLUE]],
    marks: [
      Plot.ruleX(
        rows.filter((row) => "lower" in row),
        { x: "lambda", y1: "lower", y2: "upper", stroke: color, strokeOpacity: 0.45 },
      ),
      Plot.line(rows, { x: "lambda", y: "value", stroke: color, strokeWidth: 1 }),
      Plot.dot(rows, { x: "lambda", y: "value", fill: color, r: 2 }),
      lines,
    ],
  });
}

/** The share of the deviance that is explained at each λ. */
export function deviancePlot(fit: PathFit<OneOrSeveral>): PlotSpec {
  const { lambda, devRatio } = pathOf(fit, "deviancePlot");
  return curvePlot(fit, {
    title: "Deviance explained",
    label: "Deviance explained (%)",
    note: "Measured on the rows that were fitted.",
    points: lambda.map((lambda, k) => ({ lambda, value: 100 * devRatio[k] })),
  });
}

/** The cross-validated error at each λ, with its standard error and both chosen values. */
export function cvPlot(fit: CvClassoFit<OneOrSeveral>): PlotSpec {
  requireKind(fit, "cvClasso", "cvPlot");
  return curvePlot(fit, {
    title: `${fit.nfolds}-fold cross-validation`,
    label: "Mean squared error",
    note: "Bars reach one standard error each way.",
    points: fit.curve().map((row) => ({ ...row, value: row.cvm })),
  });
}

/** The information criterion at each λ, with the chosen value. */
export function criterionPlot(fit: IcClassoFit): PlotSpec {
  requireKind(fit, "icClasso", "criterionPlot");
  const label = fit.criterion;
  return curvePlot(fit, {
    title: `Choice of λ by ${label}`,
    label,
    note: "Lower is better.",
    points: fit.curve(),
  });
}
