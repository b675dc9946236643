// Points and ellipses on the complex plane.

import { ArgandError, type Complex } from "@argand/linalg";
import { plus, times } from "@argand/linalg/views";
import type { Ellipse } from "@argand/models";
import { readValues } from "@argand/models/internal";
import type { ColumnInput } from "@argand/tables";
import { anyText, checkOptions } from "@argand/tables/options";
import { counted } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { planeAxes } from "./axes.ts";
import { dots } from "./dots.ts";
import { BLUE, colorOf, figure } from "./figure.ts";
import { abbreviate } from "./labels.ts";
import { thinPoints } from "./thin.ts";
import type { PlotSpec } from "./types.ts";

export const ON_PLANE = { x: "re", y: "im" };

const SIDES = 96;

/** A closed polygon. */
export function outline({ center, major, minor, angle }: Ellipse): Complex[] {
  const turn = { re: Math.cos(angle), im: Math.sin(angle) };
  return Array.from({ length: SIDES + 1 }, (_, k) => {
    const t = (2 * Math.PI * k) / SIDES;
    return plus(center, times(turn, { re: major * Math.cos(t), im: minor * Math.sin(t) }));
  });
}

/** Shaded regions, from their outlines. */
export function regions(outlines: readonly Complex[][], name: string, fillOpacity = 0.12): Plot.Markish {
  const corners = outlines.flatMap((points, region) => points.map((point) => ({ ...point, region })));
  const color = colorOf(name);
  return Plot.line(corners, {
    ...ON_PLANE,
    z: "region",
    stroke: color,
    fill: color,
    fillOpacity,
    strokeWidth: 1,
  });
}

/** The real and the imaginary axis, where they cross the frame. */
export function zeroLines({ x, y }: Pick<PlotSpec, "x" | "y">): Plot.Markish {
  const zero = ([low, high]: readonly number[]) => (low < 0 && high > 0 ? [0] : []);
  return [
    Plot.ruleX(zero(x.domain), { strokeOpacity: 0.35 }),
    Plot.ruleY(zero(y.domain), { strokeOpacity: 0.35 }),
  ];
}

/** Dots for complex values, thinned if they are many. */
export function cloud(
  values: readonly Complex[],
  name: string,
): { marks: Plot.Markish; note: string | null } {
  const { shown, note } = thinPoints(values.map(({ re, im }) => ({ x: re, y: im })));
  return { marks: dots(shown, name), note };
}

/** The options of `planePlot`. */
export interface PlanePlotOptions {
  /** What the title and the axes call the values. Defaults to "z". */
  readonly name?: string | undefined;
}

/** Values on the complex plane. */
export function planePlot(values: ColumnInput, options?: PlanePlotOptions): PlotSpec {
  const given = checkOptions({ name: anyText() }, options, "planePlot");
  const name = abbreviate(given.name ?? "z");
  const pairs = readValues(values, name);
  const all = Array.from({ length: pairs.length / 2 }, (_, i) => ({
    re: pairs[2 * i],
    im: pairs[2 * i + 1],
  }));
  const points = all.filter(({ re }) => !Number.isNaN(re));
  if (points.length === 0) throw new ArgandError("data", "planePlot has no values to draw.");
  const { marks, note } = cloud(points, name);
  const axes = planeAxes(points, name);
  return figure({
    title: `${name} on the complex plane`,
    notes: [
      note ?? `${counted(points.length, "value")}.`,
      all.length > points.length && `Left out: ${counted(all.length - points.length, "missing value")}.`,
    ],
    ...axes,
    colors: [[name, BLUE]],
    marks: [zeroLines(axes), marks],
  });
}
