import { addScaled, scale } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { entriesOf, stage, unstage } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { requireEntries, type View } from "../core/view.ts";
import { ArgandError, quoted } from "../errors.ts";
import type { Complex } from "../scalar/complex.ts";
import { checkDense, checkShape, type Entries, type Entry, isEntry, readEntries } from "./entries.ts";
import { printMatrix } from "./print.ts";

/** A `Matrix` or its structured clone, an array of rows, a flat array (one column), or a math.js matrix. */
export type MatrixLike = Matrix | Entries;

export const shapeOf = ({ rows, columns }: { rows: number; columns: number }): string =>
  `${rows} × ${columns}`;

/** Copies a view out of the arena. */
export const toMatrix = (view: View): Matrix =>
  Matrix.fromColumnMajor(view.rows, view.columns, unstage(view));

/** A dense complex matrix. No operation changes it; each returns a new one. Indices count from 0. */
export class Matrix {
  readonly rows: number;
  readonly columns: number;
  /** The entries, column by column, as (re, im) pairs. */
  readonly data: Float64Array;

  private constructor(rows: number, columns: number, data: Float64Array) {
    // JavaScript does not see `private`, and other libraries' matrices are made by `new Matrix(rows)`.
    if (!ArrayBuffer.isView(data))
      throw new ArgandError(
        "option",
        "Make a Matrix with Matrix.from(rows) or Matrix.zeros(m, n), not with new.",
      );
    this.rows = rows;
    this.columns = columns;
    this.data = data;
  }

  /** From an array of rows, a flat array (one column), a math.js matrix or a clone. A `Matrix` is returned as it is. */
  static from(source: MatrixLike): Matrix {
    if (source instanceof Matrix) return source;
    const { rows, columns, data } = readEntries(source);
    return new Matrix(rows, columns, data);
  }

  /** Wraps (re, im) pairs in column-major order. `data` is shared, not copied. */
  static fromColumnMajor(rows: number, columns: number, data: Float64Array): Matrix {
    checkDense({ rows, columns, data });
    return new Matrix(rows, columns, data);
  }

  /** A matrix of zeros. Either size may be 0. */
  static zeros(rows: number, columns: number): Matrix {
    checkShape(rows, columns);
    return new Matrix(rows, columns, new Float64Array(2 * rows * columns));
  }

  /** The square matrix with ones on its diagonal. */
  static identity(order: number): Matrix {
    const result = Matrix.zeros(order, order);
    for (let i = 0; i < order; i++) result.data[2 * i * (order + 1)] = 1;
    return result;
  }

  /** The square matrix with these entries, a flat array or one column, on its diagonal. */
  static diagonal(entries: MatrixLike): Matrix {
    const column = Matrix.from(entries);
    if (column.columns !== 1 && column.rows > 0)
      throw new ArgandError(
        "option",
        `Matrix.diagonal takes a flat array or one column, not ${shapeOf(column)} entries.`,
      );
    const { rows, data } = column;
    const result = Matrix.zeros(rows, rows);
    for (let i = 0; i < rows; i++) result.data.set(data.subarray(2 * i, 2 * i + 2), 2 * i * (rows + 1));
    return result;
  }

  /** One entry. The column may be left out only if the matrix has just one. */
  get(row: number, column?: number): Complex {
    if (column === undefined && this.columns > 1)
      throw new ArgandError(
        "option",
        `An entry of a ${shapeOf(this)} matrix needs a row and a column: get(i, j).`,
      );
    column ??= 0;
    const inside = (index: number, size: number): boolean =>
      Number.isInteger(index) && index >= 0 && index < size;
    if (!inside(row, this.rows) || !inside(column, this.columns)) {
      throw new ArgandError(
        "option",
        `A ${shapeOf(this)} matrix has no entry (${quoted(row)}, ${quoted(column)}).`,
      );
    }
    const index = 2 * (row + column * this.rows);
    return { re: this.data[index], im: this.data[index + 1] };
  }

  /** The matrix product, or the multiple by a real or complex number. */
  times(other: MatrixLike | Entry): Matrix {
    if (isEntry(other)) return changed(this, (a) => scale(a, other));
    const right = Matrix.from(other);
    if (right.rows !== this.columns) {
      throw new ArgandError(
        "option",
        `Cannot multiply a ${shapeOf(this)} matrix by a ${shapeOf(right)} one.`,
      );
    }
    requireEntries(entriesOf(this) + entriesOf(right) + this.rows * right.columns);
    return withScratch(() => toMatrix(product(stage(this), stage(right))));
  }

  /** The sum with a matrix of the same shape. */
  plus(other: MatrixLike): Matrix {
    return combined(this, Matrix.from(other), 1);
  }

  /** The difference from a matrix of the same shape. */
  minus(other: MatrixLike): Matrix {
    return combined(this, Matrix.from(other), -1);
  }

  /** The transpose, with no conjugation. See also `adjoint`. */
  transpose(): Matrix {
    if (this.rows > 1) requireEntries(2 * entriesOf(this));
    return withScratch(() => toMatrix(stage(this).transpose()));
  }

  /** The conjugate of each entry. */
  conjugate(): Matrix {
    requireEntries(2 * entriesOf(this));
    return withScratch(() => toMatrix(stage(this).conjugate()));
  }

  /** The conjugate transpose. */
  adjoint(): Matrix {
    requireEntries(2 * entriesOf(this));
    return withScratch(() => toMatrix(stage(this).adjoint()));
  }

  /** The rows, as arrays of `{ re, im }`. */
  toArray(): Complex[][];
  /** The rows, with each entry converted. For math.js, pass `(z) => math.complex(z.re, z.im)`. */
  toArray<Value>(entry: (z: Complex) => Value): Value[][];
  toArray(entry: (z: Complex) => unknown = (z) => z): unknown[][] {
    const row = (i: number): unknown[] =>
      Array.from({ length: this.columns }, (_, j) => entry(this.get(i, j)));
    return Array.from({ length: this.rows }, (_, i) => row(i));
  }

  /** The rows, which `Matrix.from` reads back. */
  toJSON(): Complex[][] {
    return this.toArray();
  }

  /** The shape, then the entries to six digits. The middle of a large matrix is left out. */
  toString(): string {
    return printMatrix(this);
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }
}

function changed(matrix: Matrix, change: (a: View) => void): Matrix {
  return withScratch(() => {
    const a = stage(matrix);
    change(a);
    return toMatrix(a);
  });
}

function combined(left: Matrix, right: Matrix, sign: number): Matrix {
  if (left.rows !== right.rows || left.columns !== right.columns) {
    const verb = sign > 0 ? "add" : "subtract";
    throw new ArgandError(
      "option",
      `Cannot ${verb} matrices of shapes ${shapeOf(left)} and ${shapeOf(right)}.`,
    );
  }
  requireEntries(2 * entriesOf(left));
  return changed(left, (a) => addScaled(a, stage(right), sign));
}
