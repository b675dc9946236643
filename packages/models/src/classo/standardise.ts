// The solver sees every column as √w·(x − centre)/scale, which has norm 1. So units never reach it.
// The responses share one scale, and have norm 1 together.

import { ArgandError, type Complex } from "@argand/linalg";
import {
  addLowerProduct,
  addProduct,
  addScaled,
  copy,
  divide,
  dot,
  engine,
  fill,
  hypot,
  negate,
  norm2,
  plus,
  scaleRows,
  uninitialised,
  type View,
  withScratch,
  ZERO,
  zeros,
} from "@argand/linalg/views";
import type { Design } from "@argand/tables";
import { quote } from "@argand/tables/print";

/** The rows of a fit, as the matrix [X Y]: the responses start at column p. */
export interface Sample extends Pick<Design, "schema" | "x" | "y" | "weights"> {
  /** The rows of `x`, `y` and `weights` that take part, read in place; by default all. */
  readonly picks?: Int32Array;
}

export const rowCount = ({ x, picks }: Sample): number => picks?.length ?? x.rows;

export const responseCount = ({ x, y }: Sample): number => y.length / (2 * x.rows);

export interface Scaling {
  /** For each row, the square root of its share of the total weight. */
  readonly rootWeights: Float64Array;
  /** For each column of [X Y], its weighted mean, or 0 without an intercept. */
  readonly centres: readonly Complex[];
  /** For each column of [X Y], its weighted root mean square about the centre; for each response, s_y. */
  readonly scales: Float64Array;
}

/** The Gram matrix takes its rows in chunks of about this many entries, which stay in the cache. */
const CHUNK_ENTRIES = 2 ** 15;
export const LEAST_CHUNK_ROWS = 256;

/** Fills `target` from column j of [X Y], starting at row `start`. */
export function load(target: View, { x, y, picks }: Sample, j: number, start = 0): void {
  const source = j < x.columns ? x.data.subarray(2 * j * x.rows) : y.subarray(2 * (j - x.columns) * x.rows);
  const [{ doubles }, { rows }, first] = [engine, target, target.address >>> 3];
  if (!picks) {
    doubles.set(source.subarray(2 * start, 2 * (start + rows)), first);
    return;
  }
  for (let i = 0; i < rows; i++) {
    doubles[first + 2 * i] = source[2 * picks[start + i]];
    doubles[first + 2 * i + 1] = source[2 * picks[start + i] + 1];
  }
}

/** Real numbers as a column in the arena. */
function stageReals(values: Float64Array): View {
  const column = uninitialised(values.length);
  for (let i = 0; i < values.length; i++) column.setParts(i, 0, values[i], 0);
  return column;
}

/** The entries of a list for all rows that belong to the picked ones. */
export const picked = (values: Float64Array, picks?: Int32Array): Float64Array =>
  picks ? new Float64Array(picks).map((row) => values[row]) : values;

function subtractConstant(column: View, value: Complex): void {
  if (value === ZERO) return;
  withScratch(() => {
    const one = uninitialised(1);
    fill(one, 1);
    addScaled(column, one.window(0, 0, column.rows, 1, 0, 0), negate(value));
  });
}

function rootShares(sample: Sample): Float64Array {
  const rows = rowCount(sample);
  if (sample.weights === null) return new Float64Array(rows).fill(1 / Math.sqrt(rows));
  const weights = picked(sample.weights, sample.picks);
  const largest = weights.reduce((a, b) => Math.max(a, b));
  const total = weights.reduce((sum, weight) => sum + weight / largest, 0);
  return weights.map((weight) => Math.sqrt(weight / largest / total));
}

export function measureColumns(sample: Sample, intercept: boolean): Scaling {
  const { x, schema } = sample;
  const rootWeights = rootShares(sample);
  const heaviest = rootWeights.indexOf(rootWeights.reduce((a, b) => Math.max(a, b)));
  const centres: Complex[] = [];
  const scales = new Float64Array(x.columns + responseCount(sample));
  withScratch(() => {
    const [column, shares] = [
      uninitialised(rootWeights.length),
      stageReals(rootWeights.map((root) => root ** 2)),
    ];
    /** Taken about one of the values, so that a constant column's mean is exact and its scale is 0. */
    function mean(j: number): Complex {
      load(column, sample, j);
      const origin = column.get(heaviest);
      subtractConstant(column, origin);
      return plus(origin, dot(shares, column));
    }
    for (let j = 0; j < scales.length; j++) {
      centres.push(intercept ? mean(j) : ZERO);
      load(column, sample, j);
      subtractConstant(column, centres[j]);
      scaleRows(column, rootWeights);
      scales[j] = norm2(column);
    }
  });
  scales.fill(
    scales.subarray(x.columns).reduce((a, b) => hypot(a, b)),
    x.columns,
  );
  const overflowed = scales.findIndex((scale) => !Number.isFinite(scale));
  if (overflowed >= 0) {
    const name = quote(schema.columns[overflowed] ?? schema.response);
    throw new ArgandError("data", `The spread of ${name} overflows. Give it in larger units.`);
  }
  return { rootWeights, centres, scales };
}

/** Fills `target` with the standardised rows of [X Y] from `start` on. A column of scale 0 becomes zeros. */
export function loadStandardised(target: View, sample: Sample, scaling: Scaling, start = 0): void {
  const { centres, scales } = scaling;
  const rootWeights = scaling.rootWeights.subarray(start, start + target.rows);
  for (let j = 0; j < target.columns; j++) {
    const column = target.column(j);
    load(column, sample, j, start);
    subtractConstant(column, centres[j]);
    scaleRows(column, rootWeights);
    if (scales[j] > 0) divide(column, scales[j]);
  }
}

/**
 * [X Y]ᴴ·[X Y] for the standardised columns. It is a sum over rows, and needs room for a chunk of them only.
 * [X Y]ᴴ·√w is added to `sums`.
 */
export function standardisedGram(sample: Sample, scaling: Scaling, sums?: View): View {
  const rows = rowCount(sample);
  const order = scaling.scales.length;
  const gram = zeros(order, order);
  const height = LEAST_CHUNK_ROWS * Math.ceil(CHUNK_ENTRIES / order / LEAST_CHUNK_ROWS);
  for (let start = 0; start < rows; start += height) {
    withScratch(() => {
      const chunk = uninitialised(Math.min(height, rows - start), order);
      loadStandardised(chunk, sample, scaling, start);
      addLowerProduct(gram, chunk.adjoint(), chunk);
      if (sums)
        addProduct(
          sums,
          chunk.adjoint(),
          stageReals(scaling.rootWeights.subarray(start, start + chunk.rows)),
        );
    });
  }
  for (let j = 0; j < order; j++) copy(gram.row(j, j + 1), gram.column(j, j + 1).adjoint());
  return gram;
}
