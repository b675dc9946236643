import { notFiniteError } from "../formula/evaluate.ts";
import { enforceLimit } from "../formula/limits.ts";
import { counted } from "../print/text.ts";
import type { ComplexMatrix } from "../table/matrix.ts";
import { freshRoom } from "../table/room.ts";
import type { Column, NumericColumn, Table } from "../table/table.ts";
import { levelCodes } from "./factors.ts";
import { partWidth, type Schema } from "./schema.ts";

export function checkSize(rows: number, columns: number): void {
  const size = `${counted(rows, "row")} by ${counted(columns, "column")}`;
  enforceLimit(
    "entries",
    rows * columns,
    (most) => `A design matrix of ${size} is past the limit of ${most} entries.`,
  );
}

/** Copies the kept rows into `into`, interleaved. Row i of the column is at i·stride. */
export function gather(
  { re, im }: NumericColumn,
  kept: Int32Array,
  into: Float64Array = new Float64Array(2 * kept.length),
  stride = 1,
): Float64Array {
  for (let i = 0; i < kept.length; i++) {
    const at = kept[i] * stride;
    into[2 * i] = re[at];
    into[2 * i + 1] = im[at];
  }
  return into;
}

export function fillWithOnes(column: Float64Array): void {
  for (let at = 0; at < column.length; at += 2) {
    column[at] = 1;
    column[at + 1] = 0;
  }
}

/** Multiplies `product` by the kept rows. Returns the first row that overflows, or −1. */
function multiplyBy({ re, im }: NumericColumn, kept: Int32Array, product: Float64Array): number {
  for (let i = 0; i < kept.length; i++) {
    const row = kept[i];
    const a = product[2 * i];
    const b = product[2 * i + 1];
    product[2 * i] = a * re[row] - b * im[row];
    product[2 * i + 1] = a * im[row] + b * re[row];
    if (!Number.isFinite(product[2 * i]) || !Number.isFinite(product[2 * i + 1])) return row;
  }
  return -1;
}

interface CodedFactor {
  readonly codes: Int32Array;
  /** The code of the first level that has a column. */
  readonly first: number;
  readonly width: number;
}

/** Moves each entry of a term's first column to the column of its row's levels; a reference level has none. */
function spreadOverLevels(block: Float64Array, rows: number, factors: readonly CodedFactor[]): void {
  for (let i = 0; i < rows; i++) {
    let column = 0;
    for (let f = factors.length - 1; f >= 0 && column >= 0; f--) {
      const offset = factors[f].codes[i] - factors[f].first;
      column = offset < 0 ? -1 : column * factors[f].width + offset;
    }
    if (column > 0) block.copyWithin(2 * (column * rows + i), 2 * i, 2 * i + 2);
    if (column !== 0) block[2 * i] = block[2 * i + 1] = 0;
  }
}

export type Coding = Pick<Schema, "intercept" | "variables" | "terms" | "columns">;

/** The design matrix of the kept rows. `values` are the schema's variables: text for factors, else numbers. */
export function buildColumns(
  schema: Coding,
  values: readonly Column[],
  kept: Int32Array,
  table: Table,
  room = freshRoom,
): ComplexMatrix {
  const [rows, columns] = [kept.length, schema.columns.length];
  checkSize(rows, columns);
  const coded = schema.variables.map(({ label, levels }, index) => {
    const value = values[index];
    return value.kind === "text" ? levelCodes(label, value, levels ?? [], kept, table) : value;
  });
  const data = room(2 * rows * columns);
  let next = 0;
  if (schema.intercept === "column") fillWithOnes(data.subarray(0, 2 * rows * ++next));
  for (const { label, parts } of schema.terms) {
    const numbers: NumericColumn[] = [];
    const factors: CodedFactor[] = [];
    for (const part of parts) {
      const value = coded[part.variable];
      if ("kind" in value) numbers.push(value);
      else
        factors.push({
          codes: value,
          first: Number(part.contrasts),
          width: partWidth(part, schema.variables),
        });
    }
    const product = data.subarray(2 * rows * next, 2 * rows * (next + 1));
    if (numbers.length === 0) fillWithOnes(product);
    else gather(numbers[0], kept, product);
    for (const column of numbers.slice(1)) {
      const overflow = multiplyBy(column, kept, product);
      if (overflow >= 0) throw notFiniteError(label, table.locate(overflow));
    }
    const width = factors.reduce((count, factor) => count * factor.width, 1);
    if (factors.length > 0)
      spreadOverLevels(
        data.subarray(2 * rows * next, 2 * rows * (next + width)).fill(0, 2 * rows),
        rows,
        factors,
      );
    next += width;
  }
  return { rows, columns, data };
}

/**
 * The real and imaginary parts of each column of the design, and then of `response`, where that needs no copy: each term
 * is one numeric variable, and the kept rows are consecutive. A number stands for a constant part.
 */
export function plainParts(
  { intercept, terms }: Coding,
  values: readonly Column[],
  response: NumericColumn,
  kept: Int32Array,
): (Float64Array | number)[] | null {
  const [start, end] = [kept[0], kept[kept.length - 1] + 1];
  if (end - start !== kept.length || terms.some(({ parts }) => parts.length > 1)) return null;
  const columns = [...terms.map(({ parts }) => values[parts[0].variable]), response];
  if (!columns.every((column) => column.kind === "numeric")) return null;
  const parts = columns.flatMap(({ re, im }) => [re.subarray(start, end), im.subarray(start, end)]);
  return intercept === "column" ? [1, 0, ...parts] : parts;
}

/** The kept rows of several columns, one column after another. */
export function gatherAll(columns: readonly NumericColumn[], kept: Int32Array): Float64Array {
  const pairs = new Float64Array(2 * kept.length * columns.length);
  for (const [j, column] of columns.entries()) gather(column, kept, pairs.subarray(2 * kept.length * j));
  return pairs;
}
