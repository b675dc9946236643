// What the library's readers share: their options, and the row objects that they return.

import { ArgandError, type Complex, complex } from "@argand/linalg";
import { anyText, listOf, narrowed, oneOf, such, wholeNumber } from "../options/rules.ts";
import { quote } from "../print/text.ts";
import type { Table } from "../table/table.ts";
import type { FileTable } from "./collect.ts";
import type { Format } from "./reader.ts";
import { DELIMITER, type MissingCode } from "./settings.ts";

/** Null is missing. Every cell of a column that could not be read holds the error that says why. */
export type CsvCell = number | Complex | string | null | ArgandError;

/** An array of row objects that also tells how it was read. */
export interface TableRows<Found extends Format = Format> extends Array<Record<string, CsvCell>> {
  /** The keys of each row, in the file's order. */
  readonly columns: readonly string[];
  readonly format: Found;
  /** What had to be assumed. */
  readonly notes: readonly string[];
}

const isCode = (value: unknown): boolean => typeof value === "string" || Number.isFinite(value);
const isMissingCode = (code: unknown): boolean =>
  isCode(code) || (typeof Object(code).column === "string" && isCode(Object(code).value));

export function csvOptionsShape() {
  return {
    header: oneOf([true, false, "auto"]),
    skip: wholeNumber({ least: 0 }),
    delimiter: narrowed(
      anyText(),
      (text) => DELIMITER.test(text),
      "one character, not a quote or a line end",
    ),
    decimal: oneOf([".", ","]),
    encoding: anyText(),
    na: listOf(such<MissingCode>(isMissingCode, "text, a number, or { column, value }")),
    table: such<number | string>(
      (value) => typeof value === "string" || (Number.isInteger(value) && Number(value) >= 1),
      "a whole number from 1, or text",
    ),
    fields: anyText(),
    pairs: such<string | string[]>(
      (value) => [value].flat().every((each) => typeof each === "string"),
      "text, or an array of it",
    ),
  };
}

export type Contents = string | ArrayBuffer | ArrayBufferView;

export function toTextOrBytes(input: unknown, taker: string): string | Uint8Array {
  if (typeof input === "string") return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw new ArgandError("option", `${taker} takes the text or the bytes of a file, not ${quote(input)}.`);
}

function cellsOf(table: Table, name: string): (row: number) => CsvCell {
  try {
    const column = table.column(name);
    if (column.kind === "text") return (row) => column.values[row];
    const { re, im } = column;
    const isReal = im.every((part, row) => Object.is(part, 0) || Number.isNaN(re[row]));
    return (row) => (Number.isNaN(re[row]) ? null : isReal ? re[row] : complex(re[row], im[row]));
  } catch (error) {
    if (error instanceof ArgandError) return () => error;
    throw error;
  }
}

export function toRows<Found extends Format>({ table, format, notes }: FileTable<Found>): TableRows<Found> {
  const columns = table.variables;
  const cells = columns.map((name) => cellsOf(table, name));
  const rows = Array.from({ length: table.rows }, (_, row) =>
    Object.fromEntries(columns.map((name, index) => [name, cells[index](row)])),
  );
  for (const { name, alias } of format.pairs) {
    if (alias)
      for (const row of rows) Object.defineProperty(row, alias, { value: row[name], writable: true });
  }
  return Object.assign(rows, { columns, format, notes });
}
