// Which rows the checks read.

import type { Dense } from "@argand/linalg/views";
import type { Rows } from "../../estimate/rows.ts";

/** A long file is judged by its first rows, and a wide one by fewer of them: 32 MB. */
export const headLength = (columns: number): number => Math.min(100_000, Math.ceil(2 ** 21 / (columns + 1)));

/** Even the fewest runs show a fault that is large enough to matter. Beyond them, one row in so many is read. */
const [RUN_LENGTH, FEWEST_RUNS, ONE_IN] = [128, 16, 24];

/** Rows from `start` up to but not including `end`. */
export type Ranges = readonly (readonly [start: number, end: number])[];

export const headOf = ({ rows, columns }: Dense): Ranges => [[0, Math.min(rows, headLength(columns))]];

/** The head if it is short, and else runs of rows spread evenly over it. */
export function runsOf(x: Dense): Ranges {
  const [[, length]] = headOf(x);
  const runs = Math.max(FEWEST_RUNS, Math.floor(length / (ONE_IN * RUN_LENGTH)));
  if (length <= runs * RUN_LENGTH) return [[0, length]];
  return Array.from({ length: runs }, (_, k) => {
    const start = Math.floor((k * (length - RUN_LENGTH)) / (runs - 1));
    return [start, start + RUN_LENGTH];
  });
}

/** These ranges of each of the equal columns in `data`, whose entries are `width` numbers each. */
export function pickRanges(
  data: Float64Array | Int32Array,
  ranges: Ranges,
  width = 2,
  columns = 1,
): Float64Array {
  const rows = ranges.reduce((count, [start, end]) => count + end - start, 0);
  const picked = new Float64Array(width * rows * columns);
  for (let j = 0, at = 0; j < columns; j++) {
    const top = (j * data.length) / columns;
    for (const [start, end] of ranges) {
      picked.set(data.subarray(top + width * start, top + width * end), at);
      at += width * (end - start);
    }
  }
  return picked;
}

export function rowsIn(rows: Rows, ranges: Ranges): Rows {
  const { x, y, weights } = rows;
  if (ranges[0][1] === x.rows) return rows;
  const picked = pickRanges(y, ranges);
  return {
    x: { rows: picked.length / 2, columns: x.columns, data: pickRanges(x.data, ranges, 2, x.columns) },
    y: picked,
    weights: weights && pickRanges(weights, ranges, 1),
  };
}
