// Results as CSV that is exact for our reader and harmless in a spreadsheet or a terminal.
import type { Complex } from "@argand/linalg/scalar/complex";
import { printable } from "@argand/models/print/text";
import Papa from "papaparse/papaparse.min.js";

/** A named column. Null is a missing value. */
export type CsvColumn = { readonly name: string } & (
  | { readonly cells: readonly (string | number | boolean | null)[] }
  | { readonly complex: readonly (Complex | null)[] }
);

/** Not an empty cell, which alone on its line would be no row at all. */
const MISSING = "NA";

const digits = (x: number): string => (Object.is(x, -0) ? "-0" : String(x));

/** A leading apostrophe keeps a spreadsheet from reading text as a formula. */
const textCell = (text: string): string => printable(text).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");

function cell(value: string | number | boolean | null): string {
  if (typeof value === "string") return textCell(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value !== null && Number.isFinite(value) ? digits(value) : MISSING;
}

function complexCell(z: Complex | null): string {
  if (z === null || !Number.isFinite(z.re) || !Number.isFinite(z.im)) return MISSING;
  return `${digits(z.re)}${digits(z.im).replace(/^(?!-)/, "+")}i`;
}

/** One column or two, each with its heading first. */
function written(column: CsvColumn, parts: boolean): string[][] {
  const { name } = column;
  if ("cells" in column) return [[textCell(name), ...column.cells.map(cell)]];
  if (!parts) return [[textCell(name), ...column.complex.map(complexCell)]];
  return (["re", "im"] as const).map((part) => [
    textCell(`${name}_${part}`),
    ...column.complex.map((z) => cell(z?.[part] ?? null)),
  ]);
}

/** With `parts`, a complex column z is written as z_re and z_im. */
export function formatCsv(columns: readonly CsvColumn[], parts = false): string {
  const lists = columns.flatMap((column) => written(column, parts));
  const rows = lists[0].map((_, row) => lists.map((list) => list[row]));
  // Where the separator is a semicolon, a spreadsheet would start a new cell at a bare one.
  return Papa.unparse(rows, { newline: "\n", quotes: (text: string) => text.includes(";") });
}
