// Data and the fitted curve: on the plane, part by part, and as what is left between them.

import { abs, conjugate } from "@argand/linalg/views";
import type { RegressionFit } from "@argand/models/internal";
import type { Data } from "@argand/tables";
import { checkOptions, trueOrFalse } from "@argand/tables/options";
import * as Plot from "@observablehq/plot";
import { planeAxes, yAxis } from "../axes.ts";
import { BLUE, colorOf, figure, RED } from "../figure.ts";
import { cloud, ON_PLANE, zeroLines } from "../plane.ts";
import {
  heightIn,
  type PartOptions,
  panelsFor,
  partOption,
  responseName,
  stacked,
} from "../regression/parts.ts";
import { rowsOf, valueAt } from "../regression/rows.ts";
import type { PlotSpec } from "../types.ts";
import {
  COLORS,
  columnsOf,
  dotsAlong,
  fittedMarks,
  fittedTable,
  type SweepOptions,
  soleColumn,
  sweepOf,
  sweepOptionsShape,
} from "./sweep.ts";

/** The options of `nyquistPlot`. */
export interface NyquistOptions extends SweepOptions {
  /** Draws −Im upwards, as is usual for an impedance. */
  readonly flip?: boolean | undefined;
}

/** The data and the fitted curve on the complex plane. */
export function nyquistPlot(fit: RegressionFit, data: Data, options?: NyquistOptions): PlotSpec {
  const table = fittedTable(fit, data, "nyquistPlot");
  const shape = { ...sweepOptionsShape(), flip: trueOrFalse() };
  const { against = soleColumn(columnsOf(fit), table), flip } = checkOptions(shape, options, "nyquistPlot");
  const rows = rowsOf(fit);
  const curve = against === undefined ? null : sweepOf(fit, table, against).curve;
  const [actual, fitted] = [rows.actual, rows.fitted].map((parts) =>
    Array.from(rows.row, (_, i) => valueAt(parts, i)),
  );
  const [dots, line] = [actual, curve?.values ?? fitted].map((values) =>
    flip ? values.map(conjugate) : values,
  );
  const name = responseName(fit);
  // The curve may leave the frame at a pole between two rows. Arcs are at most half as high as they are wide.
  const axes = planeAxes([...dots, ...(flip ? fitted.map(conjugate) : fitted)], name, 1.15, 0.5);
  const { marks, note } = cloud(dots, "Actual");
  return figure({
    title: "Nyquist plot",
    notes: ["The data and the fit on the complex plane.", note],
    ...axes,
    y: { ...axes.y, label: `${flip ? "−" : ""}${axes.y.label}` },
    colors: COLORS,
    marks: [
      zeroLines(axes),
      marks,
      curve
        ? Plot.line(line, { ...ON_PLANE, z: null, stroke: colorOf("Fitted"), clip: true })
        : cloud(line, "Fitted").marks,
    ],
  });
}

/** Each part of the data and of the fitted curve against a column. */
export function curvePlot(fit: RegressionFit, data: Data, options?: SweepOptions & PartOptions): PlotSpec {
  const table = fittedTable(fit, data, "curvePlot");
  const { against, part } = checkOptions(
    { ...sweepOptionsShape(), part: partOption() },
    options,
    "curvePlot",
  );
  const sweep = sweepOf(fit, table, against);
  const { axis, actual, fitted, curve } = sweep;
  const values = [...actual.values, ...fitted.values];
  const panels = panelsFor(values, responseName(fit), part);
  const drawn = panels.map((panel) => {
    const [dots, line] = [actual, curve ?? fitted].map((trace) =>
      trace.values.map((value) => heightIn(panel, value)),
    );
    const { marks, note } = dotsAlong(axis, actual.xs, dots, "Actual", panel.heading);
    return { marks: [marks, fittedMarks(sweep, (curve ?? fitted).xs, line, panel.heading)], note };
  });
  return figure({
    title: "Data and fitted curve",
    notes: [drawn[0].note, sweep.note],
    x: axis,
    ...stacked(panels, values, responseName(fit)),
    colors: COLORS,
    marks: drawn.map(({ marks }) => marks),
  });
}

/** Each part of the residuals as a percentage of the fitted modulus, against a column. */
export function relativeResidualPlot(fit: RegressionFit, data: Data, options?: SweepOptions): PlotSpec {
  const table = fittedTable(fit, data, "relativeResidualPlot");
  const { against } = checkOptions(sweepOptionsShape(), options, "relativeResidualPlot");
  const { axis, actual, fitted, note } = sweepOf(fit, table, against);
  const parts = [
    { part: "re", name: "Real part", color: BLUE },
    { part: "im", name: "Imaginary part", color: RED },
  ] as const;
  const series = parts
    .map((each) => ({
      ...each,
      shares: fitted.values.map(
        (value, i) => (100 * (actual.values[i][each.part] - value[each.part])) / abs(value),
      ),
    }))
    .filter(({ part, shares }) => part === "re" || shares.some((share) => Math.abs(share) > 0));
  const dots = series.map(({ name, shares }) => dotsAlong(axis, actual.xs, shares, name));
  return figure({
    title: "Relative residuals",
    notes: [
      "They should scatter evenly about 0. A wave shows that the model lacks something.",
      dots[0].note,
      note,
    ],
    x: axis,
    y: yAxis("Residual, % of the fitted modulus", [0, ...series.flatMap(({ shares }) => shares)]),
    colors: series.map(({ name, color }) => [name, color] as const),
    marks: [Plot.ruleY([0], { strokeOpacity: 0.5 }), ...dots.map(({ marks }) => marks)],
  });
}
