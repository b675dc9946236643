// Taking matrices apart and putting them together. Entries are only copied, so they need not be finite.
import type { Dense } from "../blas/transfer.ts";
import { ArgandError } from "../errors.ts";
import { type Complex, plus, ZERO } from "../scalar/complex.ts";
import { fromFunction } from "./entrywise.ts";
import { Matrix, type MatrixLike, shapeOf } from "./matrix.ts";
import { readOperand } from "./operands.ts";
import { shown } from "./options.ts";

/** Indices from `start` up to, but without, `end`. The end defaults to the last. */
export type IndexRange = readonly [start: number, end?: number];

const isWithin = (x: number, least: number, most: number): boolean =>
  Number.isInteger(x) && x >= least && x <= most;

function cut({ rows: height, data }: Dense, i: number, j: number, rows: number, columns: number): Matrix {
  const result = Matrix.zeros(rows, columns);
  for (let k = 0, from = 2 * (i + j * height); k < columns; k++, from += 2 * height)
    result.data.set(data.subarray(from, from + 2 * rows), 2 * k * rows);
  return result;
}

/** Row i, as a matrix of one row. */
export function row(a: MatrixLike, i: number): Matrix {
  const matrix = readOperand("row: A", a);
  if (isWithin(i, 0, matrix.rows - 1)) return cut(matrix, i, 0, 1, matrix.columns);
  throw new ArgandError("option", `A ${shapeOf(matrix)} matrix has no row ${shown(i)}.`);
}

/** Column j, such as one eigenvector. */
export function column(a: MatrixLike, j: number): Matrix {
  const matrix = readOperand("column: A", a);
  if (isWithin(j, 0, matrix.columns - 1)) return cut(matrix, 0, j, matrix.rows, 1);
  throw new ArgandError("option", `A ${shapeOf(matrix)} matrix has no column ${shown(j)}.`);
}

function startAndCount(name: string, range: IndexRange, size: number): [number, number] {
  const isRange = Array.isArray(range) && range.length <= 2;
  const [start, end = size] = isRange ? range : [Number.NaN];
  if (isWithin(start, 0, size) && isWithin(end, start, size)) return [start, end - start];
  const given = isRange ? `[${range.map(shown).join(", ")}]` : shown(range);
  throw new ArgandError(
    "option",
    `block: ${name} must be [start, end], rising from 0 to at most ${size}, but is ${given}.`,
  );
}

/** Some consecutive rows and columns: `block(a, [1, 3], [2])` is NumPy's `a[1:3, 2:]`. */
export function block(a: MatrixLike, rows: IndexRange, columns: IndexRange = [0]): Matrix {
  const matrix = readOperand("block: A", a);
  const [i, height] = startAndCount("rows", rows, matrix.rows);
  const [j, width] = startAndCount("columns", columns, matrix.columns);
  return cut(matrix, i, j, height, width);
}

function diagonalOf(name: string, a: MatrixLike): Matrix {
  const matrix = Matrix.from(readOperand(`${name}: A`, a));
  return fromFunction(Math.min(matrix.rows, matrix.columns), 1, (i) => matrix.get(i, i));
}

/** The entries (i, i), as one column. `Matrix.diagonal` goes the other way. */
export const diagonal = (a: MatrixLike): Matrix => diagonalOf("diagonal", a);

/** The sum of the entries (i, i). */
export const trace = (a: MatrixLike): Complex => diagonalOf("trace", a).toArray().flat().reduce(plus, ZERO);

function stack(name: string, sources: readonly MatrixLike[], shared: "rows" | "columns"): Matrix {
  if (!Array.isArray(sources) || sources.length === 0)
    throw new ArgandError("option", `${name} takes an array of one or more matrices, as in ${name}([a, b]).`);
  const parts = Array.from(sources, (source, k) => readOperand(`${name}: matrix ${k}`, source));
  const odd = parts.findIndex((part) => part[shared] !== parts[0][shared]);
  if (odd >= 0) {
    const shapes = `matrix 0 is ${shapeOf(parts[0])} and matrix ${odd} is ${shapeOf(parts[odd])}`;
    throw new ArgandError("option", `${name}: all must have as many ${shared}, but ${shapes}.`);
  }
  const extent = (side: typeof shared): number =>
    side === shared ? parts[0][side] : parts.reduce((sum, part) => sum + part[side], 0);
  const result = Matrix.zeros(extent("rows"), extent("columns"));
  let corner = 0;
  for (const { rows, columns, data } of parts) {
    for (let j = 0; j < columns; j++)
      result.data.set(data.subarray(2 * j * rows, 2 * (j + 1) * rows), 2 * (corner + j * result.rows));
    corner += shared === "rows" ? rows * columns : rows;
  }
  return result;
}

/** The matrices side by side. */
export const hstack = (matrices: readonly MatrixLike[]): Matrix => stack("hstack", matrices, "rows");

/** The matrices one under another. A flat array is a column here too. */
export const vstack = (matrices: readonly MatrixLike[]): Matrix => stack("vstack", matrices, "columns");
