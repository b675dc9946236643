/** Complex numbers, part by part. A row is missing where `re` is NaN. Real data has zeros in `im`. */
export interface NumericColumn {
  readonly kind: "numeric";
  readonly re: Float64Array;
  readonly im: Float64Array;
  /** "days" were dates. "ticks" are plain numbers that look like milliseconds, or finer units, since 1970. */
  readonly time?: "days" | "ticks";
}

/** Labels. A row is missing where it holds null. */
export interface TextColumn {
  readonly kind: "text";
  readonly values: readonly (string | null)[];
}

export type Column = NumericColumn | TextColumn;

/** Named columns of one length: what formulas are evaluated on, whether it came from objects or a file. */
export interface Table {
  readonly rows: number;
  /** Every name that `column` answers to. */
  readonly names: readonly string[];
  /** The names that a formula's `.` stands for: not the parts of a joined pair, nor a row index. */
  readonly variables: readonly string[];
  /** Set if the columns are those of a matrix, named x1, x2, … */
  readonly overMatrix?: boolean | undefined;
  /**
   * The column with exactly this name, which the caller must not change. It is converted on first use, so
   * only a column that is asked for can raise an error about an unreadable cell.
   */
  column(name: string): Column;
  /** Where a row (from 0) stands in its source, for messages: "row 5", or "line 6 of data.csv". */
  locate(row: number): string;
}
