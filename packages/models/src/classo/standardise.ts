// The solver sees every column, y included, as √w·(x − centre)/scale, which has norm 1. So units never reach it.
import { addScaled, copy, divide, fill, scaleRows } from "@argand/linalg/blas/entrywise";
import { addLowerProduct } from "@argand/linalg/blas/product";
import { dot, norm2 } from "@argand/linalg/blas/reductions";
import { withScratch } from "@argand/linalg/core/arena";
import { engine } from "@argand/linalg/core/engine";
import { uninitialised, type View, zeros } from "@argand/linalg/core/view";
import { ArgandError } from "@argand/linalg/errors";
import { type Complex, negate, plus, ZERO } from "@argand/linalg/scalar/complex";
import type { Design } from "../design/design.ts";
import { quote } from "../print/text.ts";

/** The rows of a fit, as the matrix [X y]: y is column p. */
export type Sample = Pick<Design, "schema" | "x" | "y" | "weights">;

export interface Scaling {
  /** For each row, the square root of its share of the total weight. */
  readonly rootWeights: Float64Array;
  /** For each column of [X y], its weighted mean, or 0 without an intercept. */
  readonly centres: readonly Complex[];
  /** For each column of [X y], its weighted root mean square about the centre. */
  readonly scales: Float64Array;
}

/** The Gram matrix takes its rows in chunks of about this many entries, which stay in the cache. */
const CHUNK_ENTRIES = 2 ** 15;
export const LEAST_CHUNK_ROWS = 256;

/** Fills `target` from column j of [X y], starting at row `start`. */
function load(target: View, { x, y }: Sample, j: number, start = 0): void {
  const [source, first] = j < x.columns ? [x.data, j * x.rows + start] : [y, start];
  engine.doubles.set(source.subarray(2 * first, 2 * (first + target.rows)), target.address >>> 3);
}

function subtractConstant(column: View, value: Complex): void {
  if (value === ZERO) return;
  withScratch(() => {
    const one = uninitialised(1);
    fill(one, 1);
    addScaled(column, one.window(0, 0, column.rows, 1, 0, 0), negate(value));
  });
}

function rootShares({ x, weights }: Sample): Float64Array {
  if (weights === null) return new Float64Array(x.rows).fill(1 / Math.sqrt(x.rows));
  const largest = weights.reduce((a, b) => Math.max(a, b));
  const total = weights.reduce((sum, weight) => sum + weight / largest, 0);
  return weights.map((weight) => Math.sqrt(weight / largest / total));
}

export function measureColumns(sample: Sample, intercept: boolean): Scaling {
  const { x, schema } = sample;
  const rootWeights = rootShares(sample);
  const heaviest = rootWeights.indexOf(rootWeights.reduce((a, b) => Math.max(a, b)));
  const centres: Complex[] = [];
  const scales = new Float64Array(x.columns + 1);
  withScratch(() => {
    const [column, shares] = [uninitialised(x.rows), uninitialised(x.rows)];
    for (let i = 0; i < x.rows; i++) shares.setParts(i, 0, rootWeights[i] ** 2, 0);
    /** Taken about one of the values, so that a constant column's mean is exact and its scale is 0. */
    function mean(j: number): Complex {
      load(column, sample, j);
      const origin = column.get(heaviest);
      subtractConstant(column, origin);
      return plus(origin, dot(shares, column));
    }
    for (let j = 0; j <= x.columns; j++) {
      centres.push(intercept ? mean(j) : ZERO);
      load(column, sample, j);
      subtractConstant(column, centres[j]);
      scaleRows(column, rootWeights);
      scales[j] = norm2(column);
    }
  });
  const overflowed = scales.findIndex((scale) => !Number.isFinite(scale));
  if (overflowed >= 0) {
    const name = quote(schema.columns[overflowed] ?? schema.response);
    throw new ArgandError("data", `The spread of ${name} overflows. Give it in larger units.`);
  }
  return { rootWeights, centres, scales };
}

/** Fills `target` with the standardised rows of [X y] from `start` on. A column of scale 0 becomes zeros. */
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

/** [X y]ᴴ·[X y] for the standardised columns. It is a sum over rows, and needs room for a chunk of them only. */
export function standardisedGram(sample: Sample, scaling: Scaling): View {
  const { rows } = sample.x;
  const order = sample.x.columns + 1;
  const gram = zeros(order, order);
  const height = LEAST_CHUNK_ROWS * Math.ceil(CHUNK_ENTRIES / order / LEAST_CHUNK_ROWS);
  for (let start = 0; start < rows; start += height) {
    withScratch(() => {
      const chunk = uninitialised(Math.min(height, rows - start), order);
      loadStandardised(chunk, sample, scaling, start);
      addLowerProduct(gram, chunk.adjoint(), chunk);
    });
  }
  for (let j = 0; j < order; j++) copy(gram.row(j, j + 1), gram.column(j, j + 1).adjoint());
  return gram;
}
