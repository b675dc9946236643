import type { Format } from "../reader.ts";
import type { CsvOptions } from "../settings.ts";

/** One table of a file, as delimited text. */
export interface Section {
  readonly name: string | null;
  /** With any titles and header. */
  readonly lines: readonly string[];
  /** The number in the file of the first of them. */
  readonly firstLine: number;
  /** What its file says of its layout. The user's options overrule it. */
  readonly layout?: CsvOptions;
  /** Columns that a formula's `.` leaves out. */
  readonly hidden?: readonly string[];
  /** What messages call it, if not by its file's name. */
  readonly source?: string;
  readonly format?: Pick<Format, "name" | "sampleRate" | "tables"> & { readonly encoding?: string | null };
  readonly notes?: readonly string[];
}

/** A tool whose files say where their tables are. */
export interface FileDialect {
  /** Matches the start of a file. */
  readonly signature: RegExp;
  sections(lines: readonly string[]): Section[];
}

/** The first line from `start` on that passes the test, or the number of lines. */
export function findLine(lines: readonly string[], start: number, test: (line: string) => boolean): number {
  let at = start;
  while (at < lines.length && !test(lines[at])) at++;
  return at;
}
