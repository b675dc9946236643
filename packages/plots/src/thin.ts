// Fewer points that give the same picture.
import { formatCount } from "@argand/tables/print";
import { extent } from "./axes.ts";

/** The most points that are drawn in full. */
export const MOST_POINTS = 3000;
const SAMPLE = 2000;
/** Across the frame, so that a cell is about the size of a dot. */
const CELLS = 80;
const STRETCHES = 600;
/** Multiples of the golden ratio spread evenly and fall in step with no period in the data. */
const GOLDEN = 0.618033988749895;

export interface Thinned<Row> {
  readonly shown: readonly Row[];
  readonly note: string | null;
}

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The number of each point's cell, on a grid of `count` by `count` over them all. */
export function cellsOf(xs: Float64Array, ys: Float64Array, count: number): Float64Array {
  const [across, up] = [xs, ys].map((values) => {
    const [low, high] = extent(values);
    const share = (value: number) => (value / 2 - low / 2) / (high / 2 - low / 2) || 0;
    return (i: number) => Math.min(count - 1, Math.floor(count * share(values[i])));
  });
  return xs.map((_, i) => across(i) * count + up(i));
}

export const coordinatesOf = (points: readonly Point[]): [xs: Float64Array, ys: Float64Array] => [
  new Float64Array(points.map(({ x }) => x)),
  new Float64Array(points.map(({ y }) => y)),
];

/** Whether a position is in an even sample of about `count` out of `total`. */
export const sampler =
  (count: number, total: number) =>
  (i: number): boolean =>
    (i * GOLDEN) % 1 < count / total;

/**
 * The positions of an even sample, which shows the density, and of a point from each cell that it missed, which
 * keeps the outliers.
 */
export function pickPoints(xs: Float64Array, ys: Float64Array): Thinned<number> {
  const all = Array.from(xs.keys());
  if (all.length <= MOST_POINTS) return { shown: all, note: null };
  const cells = cellsOf(xs, ys, CELLS);
  const sampled = sampler(SAMPLE, all.length);
  const filled = new Set(cells.filter((_, i) => sampled(i)));
  const shown = all.filter((i) => sampled(i) || (!filled.has(cells[i]) && filled.add(cells[i])));
  const counts = `${formatCount(shown.length)} of ${formatCount(all.length)}`;
  return { shown, note: `Thinned to ${counts} points: an even sample, and the outliers.` };
}

export function thinPoints<Row extends Point>(rows: readonly Row[]): Thinned<Row> {
  const { shown, note } = pickPoints(...coordinatesOf(rows));
  return { shown: shown.map((i) => rows[i]), note };
}

/** The lowest and the highest of each short stretch of a line, which keeps its envelope and every spike. */
export function thinLine<Row>(rows: readonly Row[], y: (row: Row) => number): Thinned<Row> {
  if (rows.length <= MOST_POINTS) return { shown: rows, note: null };
  const length = Math.ceil(rows.length / STRETCHES);
  const shown: Row[] = [];
  for (let start = 0; start < rows.length; start += length) {
    const stretch = rows.slice(start, start + length);
    const values = stretch.map(y);
    const ends = extent(values).map((end) => values.indexOf(end));
    shown.push(...stretch.filter((_, i) => ends.includes(i)));
  }
  const note = `Thinned from ${formatCount(rows.length)} rows to the lowest and highest of every ${formatCount(length)}.`;
  return { shown, note };
}

/** At most `count` rows at even steps, with the first and the last. */
export function evenly<Row>(rows: readonly Row[], count: number): readonly Row[] {
  if (rows.length <= count) return rows;
  return Array.from({ length: count }, (_, k) => rows[Math.round((k * (rows.length - 1)) / (count - 1))]);
}
