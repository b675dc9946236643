// A matrix as columns.
import { ArgandError } from "@argand/linalg";
import { counted } from "../print/text.ts";
import type { NumericColumn } from "./table.ts";

/** Interleaved (re, im) entries, column by column. */
export interface ComplexMatrix {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** Whether a value is meant as a matrix, and not as a table. */
export function isComplexMatrix(value: unknown): value is ComplexMatrix {
  const { rows, columns, data } = Object(value);
  return (
    typeof rows === "number" && typeof columns === "number" && data?.[Symbol.toStringTag] === "Float64Array"
  );
}

export const columnNames = ({ columns }: ComplexMatrix): string[] =>
  Array.from({ length: columns }, (_, j) => `x${j + 1}`);

export function checkMatrix({ rows, columns, data }: ComplexMatrix, name = "x"): void {
  if (
    [rows, columns].every((size) => Number.isInteger(size) && size >= 0) &&
    data.length === 2 * rows * columns
  )
    return;
  throw new ArgandError(
    "data",
    `${name} is said to be ${rows} × ${columns} and complex, but holds ${counted(data.length, "number")}.`,
  );
}

/** Column j in place, to be read with a stride of 2. */
export function stridedColumn({ rows, data }: ComplexMatrix, j: number): NumericColumn {
  const re = data.subarray(2 * rows * j, 2 * rows * (j + 1));
  return { kind: "numeric", re, im: re.subarray(1) };
}

/** A copy of column j. */
export function matrixColumn(x: ComplexMatrix, j: number): NumericColumn {
  const { re, im } = stridedColumn(x, j);
  const packed = (parts: Float64Array) => new Float64Array(x.rows).map((_, i) => parts[2 * i]);
  return { kind: "numeric", re: packed(re), im: packed(im) };
}
