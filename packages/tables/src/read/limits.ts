/** Far above real use; they bound the memory that a malformed file can take. docs/files.md states them. */

/** Characters in a line, or in a row whose quoted cells span lines. */
export const LONGEST_LINE = 8_000_000;
export const MOST_COLUMNS = 100_000;
/** Quote marks in one row, and cells of one row that span lines. */
export const MOST_QUOTES = 400_000;
export const MOST_MULTILINE_CELLS = 100;
/** Cells of a table that is held whole. */
export const MOST_CELLS = 100_000_000;
/** Bytes of a binary file that is held whole, before and after unpacking. */
export const MOST_BYTES = 1_000_000_000;
/** Bytes of text that is held whole, such as a file of several tables or a workbook's sheets. */
export const MOST_TEXT_BYTES = 250_000_000;
/** Tables of measurements shrink 3 to 20 times; deflate can reach 1,000. */
export const MOST_EXPANSION = 250;
export const FREE_EXPANSION_BYTES = 16_777_216;
/** Tables in a file, and members of an archive. */
export const MOST_TABLES = 10_000;
