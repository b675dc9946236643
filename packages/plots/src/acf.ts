import { ArgandError } from "@argand/linalg";
import type { Correlogram } from "@argand/models";
import { formatPercent } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { countAxis, yAxis } from "./axes.ts";
import { BLUE, colorOf, DASHED, figure, GREY, RED } from "./figure.ts";
import type { PlotSpec } from "./types.ts";

const [WITHIN, BEYOND, BOUND] = ["Within the bound", "Beyond it", "Bound"];

/** The moduli of a result of `cacf` or `cpacf`, with their bounds. A list of them gets a panel for each. */
export function acfPlot(correlograms: Correlogram | readonly Correlogram[]): PlotSpec {
  const list = [correlograms].flat();
  if (![list[0], ...list].every((each) => Array.isArray(each?.rows)))
    throw new ArgandError("option", "acfPlot needs the result of cacf or cpacf.");
  const panels = list.map(
    ({ method, type }) =>
      `${method === "direct" ? "Direct" : "Conjugate"} ${type === "partial" ? "PACF" : "ACF"}`,
  );
  if (new Set(panels).size < list.length) {
    throw new ArgandError("option", "The correlograms of one acfPlot must differ in type or method.");
  }
  const rows = list.flatMap(({ rows }, k) => rows.map((row) => ({ ...row, panel: panels[k] })));
  const levels = [...new Set(list.map(({ level }) => formatPercent(level)))].join(" or ");
  const color = colorOf(({ significant }: (typeof rows)[number]) => (significant ? BEYOND : WITHIN));
  const stems = { x: "lag", y: "modulus", fy: "panel" };
  const isDense = rows.length > 80 * list.length;
  // Each lag's bound spans its own width, so that even a single lag has one.
  const bounds = rows.flatMap((row) => [-0.4, 0.4].map((shift) => ({ ...row, lag: row.lag + shift })));
  return figure({
    title: list.every(({ type }) => type === "partial") ? "Partial autocorrelations" : "Autocorrelations",
    notes: [`At any one lag, white noise stays below the dashed bound with probability ${levels}.`],
    x: countAxis(
      "Lag",
      rows.map(({ lag }) => lag),
    ),
    y: yAxis("Modulus", [0, ...rows.flatMap(({ modulus, bound }) => [modulus, bound])]),
    panels,
    colors: [
      [WITHIN, GREY],
      [BEYOND, BLUE],
      [BOUND, RED],
    ],
    marks: [
      Plot.ruleX(rows, { ...stems, stroke: color, strokeWidth: isDense ? 0.75 : 1.5 }),
      isDense ? null : Plot.dot(rows, { ...stems, fill: color, r: 2.75 }),
      Plot.line(bounds, { ...stems, y: "bound", z: null, stroke: colorOf(BOUND), ...DASHED }),
    ],
  });
}
