export const DELIMITER = /^[^"\r\n\ufeff]$/;

/** A value that stands for "missing", in every column or in one. */
export type MissingCode = string | number | { readonly column: string; readonly value: string | number };

/** The options of `readCsv`. Whatever is left out is detected. */
export interface CsvOptions {
  /** Whether the table begins with a line of names. */
  readonly header?: boolean | "auto";
  /** The number of lines to drop from the top, before anything is detected. */
  readonly skip?: number;
  /** The character between cells; `" "` means any run of blanks and tabs. */
  readonly delimiter?: string;
  /** The decimal mark. The other may then group thousands. */
  readonly decimal?: "." | ",";
  /** The encoding of bytes, by any name that `TextDecoder` knows. */
  readonly encoding?: string;
  /** Further codes for a missing value. A number matches however it is spelled: 99 matches `99.00`. */
  readonly na?: readonly MissingCode[];
  /** Which of a file's tables or sheets to read: its number from 1, or its name. */
  readonly table?: number | string;
  /** Columns of fixed width, by character positions from 1, as in `"8-15,19-27"`. */
  readonly fields?: string;
  /** Adjacent real and imaginary columns to join, as in `"z = c1:c34"`. */
  readonly pairs?: string | readonly string[];
}

/** The options of every format, and the words that messages use. */
export interface Settings extends CsvOptions {
  /** The name of the file, or a phrase such as "standard input". */
  readonly source: string;
  /** One of `FORMATS`, to overrule what is recognised. */
  readonly format?: string | undefined;
  /** Names that the caller will ask for, if they are columns. They choose among the ways to name a file's columns. */
  readonly uses?: readonly string[] | undefined;
  /** Columns to read as labels, even where they look like numbers. */
  readonly labels?: readonly string[] | undefined;
  /** How the user sets an option: `--skip`, or `the option skip`. */
  option(name: keyof CsvOptions | "format"): string;
  /** How the user supplies a file that belongs with this one, if not by putting it in the same folder. */
  readonly siblingAdvice?: string;
  /** The text of bytes that are all ASCII, where the platform has a quicker way than `TextDecoder`. */
  asAscii?(bytes: Uint8Array): string | undefined;
}
