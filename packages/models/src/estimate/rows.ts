import { type Dense, product, uninitialised, unstage, type View, withScratch } from "@argand/linalg/views";
import { pairsOf, stageVector } from "./parts.ts";

/** The observations of y = Xβ + e, outside the arena. */
export interface Rows {
  readonly x: Dense;
  /** Interleaved (re, im). */
  readonly y: Float64Array;
  /** Null stands for all ones. */
  readonly weights: Float64Array | null;
  /** The response as a custom loss should see it, where `y` is a differenced or linearised one. */
  readonly actual?: Float64Array | undefined;
}

/** Entries in a chunk of rows: 128 kB, which stays in the second-level cache. */
const CHUNK_ENTRIES = 2 ** 13;

export const chunkRows = (columns: number): number => Math.max(64, Math.floor(CHUNK_ENTRIES / (columns + 1)));

/** Visits consecutive ranges of rows that fit in the cache, freeing what each visit allocates. */
export function forEachChunk(
  shape: Pick<Dense, "rows" | "columns">,
  visit: (start: number, end: number) => void,
): void {
  const step = chunkRows(shape.columns);
  for (let start = 0; start < shape.rows; start += step) {
    withScratch(() => visit(start, Math.min(start + step, shape.rows)));
  }
}

/** Copies a range of rows into the arena, with room for `extra` columns after them. */
export function stageRows(x: Dense, start: number, end: number, extra = 0): View {
  const chunk = uninitialised(end - start, x.columns + extra);
  const pairs = pairsOf(chunk);
  for (let j = 0; j < x.columns; j++) {
    pairs.set(x.data.subarray(2 * (j * x.rows + start), 2 * (j * x.rows + end)), 2 * j * chunk.rows);
  }
  return chunk;
}

/** X·β, as (re, im) pairs. */
export function linearPredictor(x: Dense, beta: Float64Array): Float64Array {
  const values = new Float64Array(2 * x.rows);
  forEachChunk(x, (start, end) => {
    values.set(unstage(product(stageRows(x, start, end), stageVector(beta))), 2 * start);
  });
  return values;
}

/** y − X·β, unweighted, as (re, im) pairs. */
export function residualsOf({ x, y }: Rows, beta: Float64Array): Float64Array {
  const values = linearPredictor(x, beta);
  for (let i = 0; i < values.length; i++) values[i] = y[i] - values[i];
  return values;
}

export function pickPairs(
  data: Float64Array,
  rows: number,
  columns: number,
  picks: Int32Array,
): Float64Array {
  const picked = new Float64Array(2 * picks.length * columns);
  for (let j = 0, at = 0; j < columns; j++) {
    for (let i = 0; i < picks.length; i++) {
      picked[at++] = data[2 * (j * rows + picks[i])];
      picked[at++] = data[2 * (j * rows + picks[i]) + 1];
    }
  }
  return picked;
}

/** The rows with these numbers, which may repeat. */
export function pickRows({ x, y, weights, actual }: Rows, picks: Int32Array): Rows {
  return {
    x: { rows: picks.length, columns: x.columns, data: pickPairs(x.data, x.rows, x.columns, picks) },
    y: pickPairs(y, x.rows, 1, picks),
    weights: weights && Float64Array.from(picks, (row) => weights[row]),
    actual: actual && pickPairs(actual, x.rows, 1, picks),
  };
}

/** The rows that count: those of positive weight. */
export function countedRows(rows: Rows): Rows {
  const { weights } = rows;
  if (!weights?.includes(0)) return rows;
  return pickRows(
    rows,
    Int32Array.from(weights.keys()).filter((row) => weights[row] > 0),
  );
}

/** The columns with these ascending numbers. */
export function pickColumns(x: Dense, picks: readonly number[]): Dense {
  if (picks.length === x.columns) return x;
  const length = 2 * x.rows;
  const data = new Float64Array(length * picks.length);
  for (const [k, j] of picks.entries()) data.set(x.data.subarray(j * length, (j + 1) * length), k * length);
  return { rows: x.rows, columns: picks.length, data };
}
