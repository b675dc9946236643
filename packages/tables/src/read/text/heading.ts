/** The top of a file, what is to be found in it, and the questions that every dialect asks of it. */

import type { SampleRow } from "./sample.ts";
import type { Shape } from "./shape.ts";

export interface Heading {
  /** Its cells are the names, as the file has them. */
  readonly header?: SampleRow;
  readonly units?: SampleRow;
  /** The first of some lines of words between the header and the data. */
  readonly remark?: SampleRow;
  /** The sampled rows from the first row of data on. */
  readonly body: readonly SampleRow[];
}

/** The sampled rows, divided where the data seems to begin. */
export interface Top {
  readonly rows: readonly SampleRow[];
  readonly shape: Shape;
  readonly above: readonly SampleRow[];
  /** Empty if no row holds numbers. */
  readonly data: readonly SampleRow[];
  /** The user has said that there is a header. */
  readonly headerRequired: boolean;
}

/** How one family of tools lays out the top of a file. Each method gives undefined for the files of others. */
export interface Dialect {
  /** The rows that follow a preamble which would mislead the general rules. */
  afterPreamble?(top: Top): readonly SampleRow[] | undefined;
  /** The whole heading, in place of the general rules. */
  heading?(top: Top): Heading | undefined;
  /** Only the names; the general rules find the units and the data below them. */
  header?(top: Top): SampleRow | undefined;
}

export const repeats = ({ cells }: SampleRow): boolean => new Set(cells).size < cells.length;

/** Distinct words, as names are and the parts of a title seldom are. */
export const holdsNames = (row: SampleRow): boolean =>
  !repeats(row) && row.cells.every((cell) => /^[^\s:]*$/.test(cell.trim()));

/** With no numbers to go by, or when the user requires a header, it is the first row that fits. */
export function firstHeader({ rows, shape, headerRequired }: Top): SampleRow | undefined {
  const first = rows.find((row) => shape.asHeader(row));
  if (first) return shape.asHeader(first);
  return headerRequired ? rows[0] : undefined;
}

/** Columns that have no names are numbered 0, 1, 2, … */
export function isNumbering({ cells }: SampleRow, { sample, rows }: Shape): boolean {
  const names = cells[0] === "" ? cells.slice(1) : cells;
  if (names.length === 0 || names.some((name, index) => name !== String(index))) return false;
  if (names.length === 1) return cells[0] === "" && sample.rows[1]?.cells[0] === "0";
  return cells[0] === "" || rows.every((row) => row.cells.slice(-1).some((cell) => /[.j]/.test(cell)));
}

/** Rows that touch the first sound one and hold only numbers or gaps are data too, however faulty. */
function startOfData(rows: readonly SampleRow[], shape: Shape): number {
  let start = rows.findIndex((row, at) => shape.isData(row) && !(at === 0 && isNumbering(row, shape)));
  const belongs = (at: number): boolean => {
    const row = rows[at];
    const wordless = !row.kinds.includes("text") && !isNumbering(row, shape);
    return row.line + 1 === rows[at + 1].line && (wordless || shape.isGap(row));
  };
  while (start > 0 && belongs(start - 1)) start--;
  return start;
}

export function divide(rows: readonly SampleRow[], shape: Shape, headerRequired: boolean): Top {
  const found = startOfData(rows, shape);
  const start = found < 0 ? rows.length : found;
  return { rows, shape, above: rows.slice(0, start), data: rows.slice(start), headerRequired };
}
