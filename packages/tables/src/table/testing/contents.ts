import type { Column, Table } from "../table.ts";

/** Cells as short text: "1.5", "1-2i", "NA", and labels in angle brackets. */
export function cellsOf(column: Column): string[] {
  if (column.kind === "text") return column.values.map((value) => (value === null ? "NA" : `<${value}>`));
  return Array.from(column.re, (re, row) => {
    const im = column.im[row];
    return Number.isNaN(re) ? "NA" : `${re}${im === 0 ? "" : `${im < 0 ? "" : "+"}${im}i`}`;
  });
}

/** The variables of a table on one line: "y: 1+2i 3 | x: 4 5". */
export const contents = (table: Table): string =>
  table.variables.map((name) => `${name}: ${cellsOf(table.column(name)).join(" ")}`).join(" | ");
