import * as Plot from "@observablehq/plot";
import { colorOf } from "./figure.ts";
import { cellsOf, coordinatesOf, type Point, pickPoints } from "./thin.ts";

const FEW = 300;
const MANY = 1500;
/** A point is lone if its cell, on a grid of this many across, holds no more than `LONE` points. */
const CELLS = 12;
const LONE = 2;

/** Dots that shrink and fade as they crowd. Lone ones stay bold, so that an outlier is not lost. */
export function dots(points: readonly Point[], name: string, more?: Plot.DotOptions): Plot.Markish {
  const style = { x: "x", y: "y", fill: colorOf(name), r: 2.75, fillOpacity: 0.75, ...more };
  if (points.length <= FEW) return Plot.dot(points, style);
  const cells = cellsOf(...coordinatesOf(points), CELLS);
  const counts = new Int32Array(CELLS * CELLS);
  for (const cell of cells) counts[cell]++;
  const [lone, crowd] = [true, false].map((isLone) =>
    points.filter((_, i) => counts[cells[i]] <= LONE === isLone),
  );
  const faded = points.length > MANY ? { r: 1.5, fillOpacity: 0.45 } : { r: 2 };
  return [Plot.dot(crowd, { ...style, ...faded }), Plot.dot(lone, { ...style, r: 2.25, fillOpacity: 0.9 })];
}

/**
 * Dots at these coordinates, thinned if they are many. With `panel`, they go in the panel of that name.
 * `places` are the xs as a log scale shows them.
 */
export function thinnedDots(xs: Float64Array, ys: Float64Array, name: string, panel?: string, places = xs) {
  const { shown, note } = pickPoints(places, ys);
  const points = shown.map((i) => ({ x: xs[i], y: ys[i], ...(panel && { panel }) }));
  return { marks: dots(points, name, panel ? { fy: "panel" } : {}), note };
}
