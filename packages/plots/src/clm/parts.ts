// Plots with a panel for the real part and one for the imaginary part.
import type { Complex } from "@argand/linalg/scalar/complex";
import type { ClmFit } from "@argand/models/clm/types";
import * as Plot from "@observablehq/plot";
import * as z from "zod/mini";
import { colorOf } from "../figure.ts";
import { abbreviate } from "../labels.ts";
import { thinLine } from "../thin.ts";

export type Part = "re" | "im";

export interface PartOptions {
  /** One part alone, on a scale of its own. By default both are drawn, on one scale, unless the data is real. */
  readonly part?: Part | undefined;
}

export const partOption = () => z.optional(z.enum(["re", "im"]));

export const PANELS = { re: "Real part", im: "Imaginary part" };

export const partsOf = (values: readonly Complex[], part: Part | undefined): Part[] =>
  part ? [part] : values.some(({ im }) => im !== 0) ? ["re", "im"] : ["re"];

export const responseName = ({ formula }: ClmFit): string => abbreviate(formula?.split("~")[0].trim() || "y");

export interface Timed {
  /** From 1, as people count rows. */
  readonly row: number;
  readonly value: Complex;
}

const MOST_DOTS = 120;

/** A line in each panel, broken where a long run of rows is missing. */
export function seriesLines(series: readonly Timed[], parts: readonly Part[], name: string, dotted: boolean) {
  const thinned = parts.map((part) => thinLine(series, ({ value }) => value[part]));
  const marks = thinned.map(({ shown }, k): Plot.Markish => {
    const gap = (5 * (shown[shown.length - 1].row - shown[0].row)) / shown.length;
    const points = shown.flatMap(({ row, value }, i) => {
      const point = { row, value: value[parts[k]], panel: PANELS[parts[k]] };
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
