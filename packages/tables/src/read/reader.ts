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
  /** How many bytes the pieces hold, if that is known beforehand. */
  readonly size?: number | undefined;
  /** Opens the file of this name in the same folder, if there is one. It is closed with this one. */
  sibling?(name: string): Promise<InputFile | undefined>;
}

/** Consecutive rows of a file. Ask each for its columns before taking the next: the first values fix a column's kind. */
export interface Chunk extends Table {
  /** The line that each row begins on, in a format that has lines. */
  readonly lines?: readonly number[];
  /** About how many bytes it keeps in memory. */
  readonly size: number;
}

export interface ListedTable {
  /** From 1. */
  readonly number: number;
  readonly name: string | null;
  /** The line that it begins on. */
  readonly line: number;
  /** Null if they cannot all be read. */
  readonly rows: number | null;
  readonly columns: readonly string[];
  /** Whether it is the one that was read. */
  readonly chosen: boolean;
}

/** What was found in a file, as plain data. Each format adds fields of its own. */
export interface Format {
  /** Such as "Touchstone". Plain delimited text has none. */
  readonly name?: string;
  /** Rows a second, if the file states it. */
  readonly sampleRate?: number;
  /** Those of a file that has several. */
  readonly tables?: readonly ListedTable[];
  /** The names of the file's own columns, in order. */
  readonly columns: readonly string[];
  /** What a formula's `.` leaves out: unnamed columns that hold a row index or nothing, and second names. */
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

/** What a format is known by. */
export interface Head {
  /** The first `HEAD_BYTES`, or all of a shorter file. */
  readonly bytes: Uint8Array;
  /** Their ASCII, whether the file is UTF-8 or UTF-16, with line feeds and no byte-order mark. */
  readonly text: string;
  /** In lower case, without its point or a final `.gz`; empty if there is none. */
  readonly extension: string;
}

export interface Reader {
  /** The values of the option `format` that choose it. */
  readonly formats: readonly string[];
  /** Whether it heeds the option `table`. */
  readonly hasTables?: boolean;
  recognises(head: Head, settings: Settings): boolean;
  /** It is asynchronous so that it can import the format's code, which then loads only when such a file is met. */
  open(file: InputFile, settings: Settings): Promise<Reading>;
}

/** Enough for any signature, and for the remarks above the first line of a format in text. */
export const HEAD_BYTES = 16_384;

export const extensionOf = (name: string | null): string =>
  /\.([^./\\]+)$/.exec((name ?? "").toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";

export const atLine = (line: number, source: string): string => `line ${line} of ${source}`;
