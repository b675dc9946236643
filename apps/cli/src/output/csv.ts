// Results as CSV that is exact for our reader and harmless in a spreadsheet or a terminal.
import type { Complex } from "@argand/linalg";
import { printable } from "@argand/tables/print";
import Papa from "papaparse/papaparse.min.js";

/** A named column. Null is a missing value. */
export type CsvColumn = { readonly name: string } & (
  | { readonly cells: readonly (string | number | boolean | null)[] }
  | { readonly complex: readonly (Complex | null)[] }
);

/** Not an empty cell, which alone on its line would be no row at all. */
const MISSING = "NA";

/** Of a finite number. `String` gives the same, but fills a cache that makes a long table slow. */
const digits = (x: number): string => (Object.is(x, -0) ? "-0" : JSON.stringify(x));

/** A leading apostrophe keeps a spreadsheet from reading text as a formula. */
function textCell(text: string): string {
  const harmless = printable(text).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
  // Where the separator is a semicolon, a spreadsheet would start a new cell at a bare one.
  return Papa.unparse([[harmless]], { quotes: harmless.includes(";") });
}

function cell(value: string | number | boolean | null): string {
  if (typeof value === "string") return textCell(value);
  if (typeof value === "boolean") return value ? "TRUE" : "FALSE";
  return value !== null && Number.isFinite(value) ? digits(value) : MISSING;
}

function complexCell(z: Complex | null): string {
  if (z === null || !Number.isFinite(z.re) || !Number.isFinite(z.im)) return MISSING;
  return `${digits(z.re)}${z.im < 0 || Object.is(z.im, -0) ? "" : "+"}${digits(z.im)}i`;
}

/** With `parts`, a complex column z is written as z_re and z_im. */
export const csvHeading = (columns: readonly CsvColumn[], parts = false): string =>
  columns
    .flatMap(({ name, ...values }) => (parts && "complex" in values ? [`${name}_re`, `${name}_im`] : name))
    .map(textCell)
    .join();

export function csvRows(columns: readonly CsvColumn[], parts = false): string[] {
  const twoCells = (z: Complex | null): string => `${cell(z?.re ?? null)},${cell(z?.im ?? null)}`;
  return columns
    .map((column) =>
      "cells" in column ? column.cells.map(cell) : column.complex.map(parts ? twoCells : complexCell),
    )
    .reduce((lines, cells) => lines.map((line, row) => `${line},${cells[row]}`));
}

export const formatCsv = (columns: readonly CsvColumn[], parts = false): string =>
  [csvHeading(columns, parts), ...csvRows(columns, parts)].join("\n");
