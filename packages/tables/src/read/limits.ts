/** Far above real use; they bound the memory that a malformed file can take. docs/files.md states them. */

/** Characters in a line, or in a row whose quoted cells span lines. */
export const LONGEST_LINE = 8_000_000;
export const MOST_COLUMNS = 100_000;
/** Quote marks in one row, and cells of one row that span lines. */
export const MOST_QUOTES = 400_000;
export const MOST_MULTILINE_CELLS = 100;
/** Cells of a table that is held whole. */
export const MOST_CELLS = 100_000_000;
