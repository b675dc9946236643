/** Makes a Table of whatever a library user holds. */

import { ArgandError, type Complex } from "@argand/linalg";
import { counted, quote } from "../print/text.ts";
import { holdsReals, joinParts, realPart, tableMaker } from "./assemble.ts";
import { arrowKind, cellsIn, hasMethods, isObject, isSequence, typeInRow, withType } from "./containers.ts";
import { convertCells } from "./convert.ts";
import { type ComplexMatrix, checkMatrix, columnNames, isComplexMatrix, matrixColumn } from "./matrix.ts";
import { ColumnNames } from "./names.ts";
import { asMatrix } from "./nested.ts";
import { findPairs, POINT } from "./pair-names.ts";
import type { Column, Table } from "./table.ts";
import { inDays, markTimes } from "./times.ts";

type Cell = number | bigint | boolean | string | Complex | Date | null | undefined;

/**
 * The values of one variable: an array, typed array, Arrow vector or stdlib complex array, `{ re, im }` of two,
 * or a `Matrix` of one column. Text such as
 * `"1+2i"` is read as a number, a boolean as 0 or 1, and a date as days since 1970. Null, undefined and NaN are missing.
 */
export type ColumnInput =
  | ArrayLike<Cell>
  | { readonly length: number; get(index: number): Cell }
  | { readonly re: ArrayLike<Cell>; readonly im: ArrayLike<Cell> }
  | ComplexMatrix;

/** An array of row objects, an object of columns, an Arrow or Arquero table, or a matrix with columns x1, x2, …. */
export type Data = readonly object[] | Readonly<Record<string, ColumnInput>> | object;

interface ArrowTable {
  readonly schema: { readonly fields: readonly { readonly name: string }[] };
  getChild(name: string): unknown;
  readonly numRows: number;
}

interface ArqueroTable {
  columnNames(): string[];
  numRows(): number;
  array(name: string): ArrayLike<unknown>;
  column?(name: string): { readonly type?: unknown } | undefined;
}

/** Columns before conversion. */
interface RawColumns {
  /** Those of `names` that repeat another column. */
  readonly aliases?: readonly string[];
  readonly rows: number;
  readonly names: readonly string[];
  values(name: string): unknown;
}

const LEADING_ROWS = 100;
const locate = (row: number): string => `row ${row + 1}`;
const SHAPES = "an array of row objects, an object of columns, a Matrix, or an Arrow or Arquero table";

function partsOfMatrix(matrix: ComplexMatrix, name: string): Float64Array[] {
  checkMatrix(matrix, quote(name));
  if (matrix.columns !== 1) {
    throw new ArgandError(
      "data",
      `${quote(name)} must be one column, but is a Matrix of ${counted(matrix.columns, "column")}.`,
    );
  }
  const { re, im } = matrixColumn(matrix, 0);
  return [re, im];
}

/** The one list of a column's cells, or the two lists of its parts. */
function listsOf(values: unknown, name: string): ArrayLike<unknown>[] {
  if (isSequence(values)) return [values];
  if (isComplexMatrix(values)) return partsOfMatrix(values, name);
  if (!isObject(values) || !isSequence(values.re) || !isSequence(values.im)) {
    throw new ArgandError(
      "data",
      `Column ${quote(name)} must be an array, { re, im } of two arrays, or a Matrix of one column.`,
    );
  }
  if (values.re.length === values.im.length) return [values.re, values.im];
  throw new ArgandError(
    "data",
    `Column ${quote(name)} has ${values.re.length} real parts but ${values.im.length} imaginary parts.`,
  );
}

function convertList(list: ArrayLike<unknown>, name: string, kind?: "text"): Column {
  const stated = arrowKind(Reflect.get(list, "type"));
  if (stated === "decimal") {
    throw new ArgandError("data", `Column ${quote(name)} is an Arrow decimal. Cast it to a double.`);
  }
  const cells = stated === "time" ? inDays(cellsIn(list)) : cellsIn(list);
  return markTimes(convertCells(cells, { name, locate, kind }), name, cells, stated === "time");
}

function convert(values: unknown, name: string, kind?: "text", borrows = false): Column {
  const lists = listsOf(values, name);
  if (lists.length === 1) return convertList(lists[0], name, kind);
  const [re, im] = [`${name}.re`, `${name}.im`].map((part, index) => {
    const list = lists[index];
    if (list instanceof Float64Array) return borrows ? list : list.slice();
    return realPart(convertList(list, part), part, name, locate);
  });
  return joinParts(re, im);
}

export const toColumn: (values: ColumnInput, name: string) => Column = convert;

function fromRows(rows: readonly unknown[]): RawColumns {
  const names = new Set<string>();
  let known: string[] = [];
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (!isObject(row) || isSequence(row)) {
      throw new ArgandError(
        "data",
        `Each row must be an object such as { y, x }, but ${locate(index)} is not.`,
      );
    }
    const keys = Object.keys(row);
    if (keys.some((key, at) => key !== known[at])) for (const key of keys) names.add(key);
    known = keys;
  }
  const records = rows as readonly Record<string, unknown>[];
  const cells = (name: string): unknown[] =>
    name in Object.prototype
      ? records.map((row) => (Object.hasOwn(row, name) ? row[name] : null))
      : records.map((row) => row[name]);
  const values = (name: string): ArrayLike<unknown> => {
    const isTime = (row: object): boolean => arrowKind(typeInRow(row, name)) === "time";
    const type = typeInRow(records[0], name);
    // Rows from several sources may differ in type, and only Arrow's own are in milliseconds.
    if (arrowKind(type) === "decimal" || records.every(isTime)) return withType(cells(name), type);
    return cells(name).map((cell, row) =>
      typeof cell === "number" && isTime(records[row]) ? new Date(cell) : cell,
    );
  };
  const hasProxies = records.some((row) => Reflect.get(row, Symbol.for("parent")) !== undefined);
  // `readCsv` gives a pair's second name as a property that is not listed.
  const aliases = !names.has(POINT) && Object.hasOwn(records[0] ?? {}, POINT) ? [POINT] : [];
  return { rows: rows.length, names: [...names, ...aliases], aliases, values: hasProxies ? values : cells };
}

function fromColumns(columns: ReadonlyMap<string, unknown>): RawColumns {
  const names = [...columns.keys()];
  const lengths = names.map((name) => listsOf(columns.get(name), name)[0].length);
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd >= 0) {
    throw new ArgandError(
      "data",
      `Columns must have one length, but ${quote(names[0])} has ${lengths[0]} values and ${quote(names[odd])} has ${lengths[odd]}.`,
    );
  }
  return { rows: lengths[0] ?? 0, names, values: (name) => columns.get(name) };
}

function fromMatrix(matrix: ComplexMatrix): RawColumns {
  checkMatrix(matrix, "The matrix");
  const values = (name: string) => matrixColumn(matrix, Number(name.slice(1)) - 1);
  return { rows: matrix.rows, names: columnNames(matrix), values };
}

const fromArrow = (table: ArrowTable): RawColumns => ({
  rows: table.numRows,
  names: table.schema.fields.map((field) => field.name),
  values: (name) => table.getChild(name),
});

/** Arquero keeps the vectors of an Arrow table, but `array`, which applies filters and order, drops their type. */
const fromArquero = (table: ArqueroTable): RawColumns => ({
  rows: table.numRows(),
  names: table.columnNames(),
  values: (name) => withType(table.array(name), table.column?.(name)?.type),
});

function unknownShape(data: unknown): ArgandError {
  const className = isObject(data) && data.constructor !== Object ? data.constructor?.name : undefined;
  const found = className ? `an object of class ${quote(className)}` : quote(data);
  return new ArgandError("data", `The data must be ${SHAPES}, not ${found}.`);
}

function rawColumns(data: object): RawColumns {
  if (Array.isArray(data)) return fromRows(data);
  if (hasMethods(data, "getChild") && "schema" in data) return fromArrow(data as ArrowTable);
  if (hasMethods(data, "columnNames", "numRows", "array")) return fromArquero(data as ArqueroTable);
  if (hasMethods(data, "then")) throw new ArgandError("data", "The data is a promise. Await it first.");
  if (data instanceof Map) return fromColumns(data);
  // The fields of another library's container are no columns, so a complaint about one would mislead.
  const isPlain = Object.getPrototypeOf(Object.getPrototypeOf(data) ?? data) === null;
  const entries = Object.entries(data);
  const isColumn = ([, value]: [string, unknown]): boolean =>
    isSequence(value) || isComplexMatrix(value) || isSequence(Object(value).re);
  if (!isPlain && (entries.length === 0 || !entries.every(isColumn))) throw unknownShape(data);
  if (entries.length > 0 && !entries.some(isColumn)) {
    throw new ArgandError(
      "data",
      `The data must be ${SHAPES}. It is an object, but none of its fields, such as ${quote(entries[0][0])}, is an array. Put a single row in an array.`,
    );
  }
  return fromColumns(new Map(entries));
}

const isTable = (data: object): data is Table => hasMethods(data, "column", "locate") && "variables" in data;

/**
 * The columns named in `labels` are read as labels, even where they look like numbers. A caller that keeps no column
 * past its own return `borrows`: it may be given the user's arrays.
 */
export function toTable(data: Data, labels: readonly string[] = [], { borrows = false } = {}): Table {
  if (!isObject(data) || ArrayBuffer.isView(data)) throw unknownShape(data);
  if (isTable(data)) return data;
  const matrix = asMatrix(data);
  const { rows, names, values, aliases = [] } = matrix ? fromMatrix(matrix) : rawColumns(data);
  const leading = (name: string): Column => {
    const lists = listsOf(values(name), name);
    if (lists.length > 1) return convert(values(name), name);
    return convert(Array.prototype.slice.call(cellsIn(lists[0]), 0, LEADING_ROWS), name);
  };
  const pairs = findPairs(names, (name) => holdsReals(() => leading(name)));
  const known = new ColumnNames(names);
  const textual = known.findAll(labels);
  const column = (name: string) =>
    known.hasExactly(name)
      ? convert(values(name), name, textual.has(name) ? "text" : undefined, borrows)
      : undefined;
  // R and pandas write their row index under an empty name.
  const table = tableMaker(names, pairs, ["", ...aliases])(rows, column, locate);
  return matrix ? { ...table, overMatrix: true } : table;
}
