// A matrix that is given row by row.
import { ArgandError, type Complex } from "@argand/linalg";
import { checkShape } from "@argand/linalg/views";
import { counted } from "../print/text.ts";
import { cellsIn, isObject, isSequence } from "./containers.ts";
import { convertCells } from "./convert.ts";
import { type ComplexMatrix, isComplexMatrix } from "./matrix.ts";

type Entry = number | Complex | string | null | undefined;

/** A `Matrix`, its structured clone, or an array of rows. */
export type MatrixInput =
  ComplexMatrix | readonly (ArrayLike<Entry> | { readonly length: number; get(index: number): Entry })[];

const locate = (row: number): string => `row ${row + 1}`;

function fromNested(given: readonly unknown[], columns: number): ComplexMatrix {
  checkShape(given.length, columns);
  const rows = Array.from(given, (row, i) => {
    if (isSequence(row) && row.length === columns) return cellsIn(row);
    throw new ArgandError(
      "data",
      `The matrix is ragged: ${locate(i)} must be an array of ${counted(columns, "value")}, as row 1 is.`,
    );
  });
  const data = new Float64Array(2 * rows.length * columns);
  for (let j = 0, at = 0; j < columns; j++) {
    const cells = rows.map((row) => row[j]);
    const column = convertCells(cells, { name: `x${j + 1}`, locate, kind: "numeric" });
    for (let i = 0; column.kind === "numeric" && i < rows.length; i++) {
      data[at++] = column.re[i];
      data[at++] = column.im[i];
    }
  }
  return { rows: rows.length, columns, data };
}

/** The matrix that a value stands for, if it is meant as one. math.js marks its own with `isMatrix`. */
export function asMatrix(value: unknown): ComplexMatrix | undefined {
  if (isComplexMatrix(value)) return value;
  const rows =
    isObject(value) && value.isMatrix === true && typeof value.toArray === "function"
      ? value.toArray()
      : value;
  return Array.isArray(rows) && isSequence(rows[0]) ? fromNested(rows, rows[0].length) : undefined;
}
