// pandas' `to_csv`.

import type { SampleRow } from "../sample.ts";
import type { Shape } from "../shape.ts";

/** A row index has no name, or the one that pandas gives it on reading it back, or `#`. */
export const isIndexName = (name: string): boolean => /^(?:Unnamed: 0|#)?$/.test(name);

/** A missing value that is alone in its row is written as "". */
export const withLoneGapsAsNa = (text: string): string => text.replace(/^""$/gm, "NA");

/** Columns that have no names are numbered 0, 1, 2, … */
export function isNumbering({ cells }: SampleRow, { sample, rows }: Shape): boolean {
  const names = cells[0] === "" ? cells.slice(1) : cells;
  if (names.length === 0 || names.some((name, index) => name !== String(index))) return false;
  if (names.length === 1) return cells[0] === "" && sample.rows[1]?.cells[0] === "0";
  return cells[0] === "" || rows.every((row) => row.cells.slice(-1).some((cell) => /[.j]/.test(cell)));
}
