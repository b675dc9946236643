// Plots with a panel for the real part and one for the imaginary part.

import type { Complex } from "@argand/linalg";
import type { RegressionFit } from "@argand/models/internal";
import { oneOf } from "@argand/tables/options";
import { formatNumber } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { extent, RESOLUTION, yAxis } from "../axes.ts";
import { colorOf } from "../figure.ts";
import { abbreviate } from "../labels.ts";
import { thinLine } from "../thin.ts";
import { type Parts, valueAt } from "./rows.ts";
import type { Timeline } from "./time.ts";

export type Part = "re" | "im";

/** For plots that draw the real and imaginary parts apart. */
export interface PartOptions {
  /** One part alone, on a scale of its own. By default both are drawn, on one scale, unless the data is real. */
  readonly part?: Part | undefined;
}

export const partOption = () => oneOf(["re", "im"]);

/** One part's panel, which shows the part less `offset`. */
export interface Panel {
  readonly part: Part;
  readonly heading: string;
  readonly offset: number;
}

const HEADINGS = { re: "Real part", im: "Imaginary part" };
/** Parts whose joint range is this many times the wider of their own would be flat on one scale. */
const FAR_APART = 5;

/** The corners of the box around each list, which give the same panels and axes as all its values. */
export const cornersOf = (...lists: readonly Parts[]): Complex[] =>
  lists.flatMap((values) => {
    const [re, im] = [extent(values.re), extent(values.im)];
    return [0, 1].map((end) => ({ re: re[end], im: im[end] }));
  });

/** The panels for values called `name`. Parts that lie far apart are each moved towards 0 by a round number. */
export function panelsFor(values: readonly Complex[], name: string, only: Part | undefined): Panel[] {
  const parts: Part[] = only ? [only] : values.some(({ im }) => im !== 0) ? ["re", "im"] : ["re"];
  const ranges = parts.map((part) => extent(values.map((value) => value[part])));
  const widest = Math.max(...ranges.map(([low, high]) => high - low));
  const [lowest, highest] = extent(ranges.flat());
  const isApart = widest > RESOLUTION * Math.max(-lowest, highest) && highest - lowest > FAR_APART * widest;
  const unit = 10 ** Math.floor(Math.log10(widest));
  return parts.map((part, k) => {
    const [low, high] = ranges[k];
    const offset = isApart ? Number((unit * Math.round((low + high) / 2 / unit)).toPrecision(14)) : 0;
    const shift =
      offset === 0
        ? ""
        : ` of ${name}, ${offset > 0 ? "less" : "plus"} ${formatNumber(Math.abs(offset), 14)}`;
    return { part, heading: HEADINGS[part] + shift, offset };
  });
}

export const heightIn = ({ part, offset }: Panel, value: Complex): number => value[part] - offset;

/** The headings and the upright axis of panels that hold these values. */
export const stacked = (panels: readonly Panel[], values: readonly Complex[], name: string) => ({
  panels: panels.map(({ heading }) => heading),
  y: yAxis(
    name,
    panels.flatMap((panel) => values.map((value) => heightIn(panel, value))),
  ),
});

export const responseName = ({ formula }: RegressionFit): string =>
  abbreviate(formula?.split("~")[0].trim() || "y");

export interface Series extends Parts {
  /** From 0. */
  readonly row: Float64Array;
}

const MOST_DOTS = 120;

/** A line in each panel, broken where a long run of rows is missing. */
export function seriesLines(
  series: Series,
  panels: readonly Panel[],
  name: string,
  dotted: boolean,
  { at }: Timeline,
) {
  const all = Array.from(series.row.keys());
  const thinned = panels.map(({ part }) => thinLine(all, (i) => series[part][i]));
  const marks = thinned.map((line, k): Plot.Markish => {
    const shown = line.shown.map((i) => ({ row: series.row[i], value: valueAt(series, i) }));
    const gap = (5 * (shown[shown.length - 1].row - shown[0].row)) / shown.length;
    const points = shown.flatMap(({ row, value }, i) => {
      const point = { row: at(row), value: heightIn(panels[k], value), panel: panels[k].heading };
      return i > 0 && row - shown[i - 1].row > gap ? [{ ...point, value: Number.NaN }, point] : [point];
    });
    const place = { x: "row", y: "value", fy: "panel" };
    return [
      Plot.line(points, {
        ...place,
        z: null,
        stroke: colorOf(name),
        strokeWidth: shown.length > 400 ? 0.6 : 1.25,
      }),
      dotted && shown.length <= MOST_DOTS ? Plot.dot(points, { ...place, fill: colorOf(name), r: 2 }) : null,
    ];
  });
  return { marks, note: thinned[0].note };
}
