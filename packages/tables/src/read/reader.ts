// What every file format provides. `readers.ts` lists the formats.

import type { Pair } from "../table/pair-names.ts";
import type { Table } from "../table/table.ts";
import type { Settings } from "./settings.ts";

/** A file, or standard input, already unpacked if it was gzip. */
export interface InputFile {
  /** Its path or name, for the extension; null if it has none. Messages use `Settings.source`. */
  readonly name: string | null;
  /** Its bytes, once and in order. Each piece is the reader's to keep. */
  readonly pieces: AsyncIterable<Uint8Array>;
}

/** Consecutive rows of a file. Ask each for its columns before taking the next: the first values fix a column's kind. */
export interface Chunk extends Table {
  /** The line that each row begins on, in a format that has lines. */
  readonly lines?: readonly number[];
  /** About how many bytes it keeps in memory. */
  readonly size: number;
}

/** What was found in a file, as plain data. Each format adds fields of its own. */
export interface Format {
  /** The names of the file's own columns, in order. */
  readonly columns: readonly string[];
  /** Unnamed columns that hold a row index, or nothing. A formula's `.` leaves them out. */
  readonly unnamed: readonly string[];
  readonly pairs: readonly Pair[];
}

export interface Findings<Found extends Format = Format> {
  /** Known from the first chunk on. */
  readonly format: Found;
  /** What has been assumed so far, as clauses in lower case. */
  readonly notes: readonly string[];
}

/** A line of what `inspect` prints about a file, such as "Encoding" and "utf-8". */
export type Fact = readonly [label: string, value: string];

/** One table of a file, being read. */
export interface Reading extends Findings {
  /** At least one, and none empty: a file with no rows is an error. A format that must be read whole may give just one. */
  readonly chunks: AsyncIterable<Chunk>;
  /** The format's own fields in words, from the first chunk on. */
  describe(): Fact[];
}

export interface Reader {
  /** `head` is the file's first `HEAD_BYTES`, or all of a shorter one. */
  recognises(head: Uint8Array, name: string | null): boolean;
  /** It is asynchronous so that it can import the format's code, which then loads only when such a file is met. */
  open(file: InputFile, settings: Settings): Promise<Reading>;
}

/** Enough for any signature, and for the first lines of a format in text. */
export const HEAD_BYTES = 512;

export const atLine = (line: number, source: string): string => `line ${line} of ${source}`;
