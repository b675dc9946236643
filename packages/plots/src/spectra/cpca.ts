// Principal components: their shares, and their loadings as arrows.
import { abs, ZERO } from "@argand/linalg/views";
import type { Cpca } from "@argand/models";
import * as Plot from "@observablehq/plot";
import { countAxis, planeAxes, yAxis } from "../axes.ts";
import { BLUE, colorOf, figure, RED } from "../figure.ts";
import { abbreviate, pointLabels } from "../labels.ts";
import { zeroLines } from "../plane.ts";
import type { PlotSpec } from "../types.ts";

const MOST_COMPONENTS = 30;
const MOST_ARROWS = 100;

export function sharesPlot({ shares }: Cpca): PlotSpec {
  let total = 0;
  const rows = shares.slice(0, MOST_COMPONENTS).map((share, k) => {
    total += 100 * share;
    return { x: k + 1, x1: k + 0.65, x2: k + 1.35, share: 100 * share, total };
  });
  const running = { x: "x", y: "total" };
  return figure({
    title: "Shares of the variance",
    notes: [
      "Each component's share of the whole, and their running sum.",
      shares.length > rows.length && `Drawn: ${rows.length} of ${shares.length}.`,
    ],
    x: countAxis(
      "Component",
      rows.map(({ x }) => x),
    ),
    y: yAxis("Share (%)", [0, 100]),
    colors: [
      ["Share", BLUE],
      ["Cumulative", RED],
    ],
    marks: [
      Plot.rect(rows, { x1: "x1", x2: "x2", y1: 0, y2: "share", fill: colorOf("Share") }),
      Plot.line(rows, { ...running, stroke: colorOf("Cumulative") }),
      Plot.dot(rows, { ...running, fill: colorOf("Cumulative"), r: 2.75 }),
    ],
  });
}

export function loadingsPlot({ names, loadings, shares }: Cpca, k: number): PlotSpec {
  const arrows = loadings[k]
    .map((z, j) => ({ ...z, text: abbreviate(names[j]) }))
    .sort((a, b) => abs(b) - abs(a))
    .slice(0, MOST_ARROWS);
  const axes = planeAxes([ZERO, ...arrows], "loading", 1.3);
  return figure({
    title: `Loadings of component ${k + 1}`,
    notes: [
      `It holds ${(100 * shares[k]).toFixed(1)}% of the variance. An arrow's length is a series' amplitude in it, and its angle is that series' phase.`,
      names.length > arrows.length && `Drawn: the longest ${arrows.length} of ${names.length}.`,
    ],
    ...axes,
    colors: [["Loading", BLUE]],
    marks: [
      zeroLines(axes),
      Plot.arrow(arrows, { x1: 0, y1: 0, x2: "re", y2: "im", stroke: colorOf("Loading"), strokeWidth: 1.25 }),
      pointLabels(arrows.map(({ re, im, text }) => ({ x: re, y: im, text }))),
    ],
  });
}
