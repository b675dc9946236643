import type { Correlogram } from "@argand/models/statistics/correlogram";
import * as Plot from "@observablehq/plot";

export function acfPlot(correlograms: readonly Correlogram[]): Plot.PlotOptions {
  const rows = correlograms.flatMap(({ method, rows }) => rows.map((row) => ({ ...row, method })));
  return {
    marks: [
      Plot.ruleX(rows, { x: "lag", y: "modulus", fy: "method" }),
      Plot.line(rows, { x: "lag", y: "bound", fy: "method", strokeDasharray: "4 3" }),
    ],
  };
}
