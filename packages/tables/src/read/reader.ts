// What every file format provides. `readers.ts` lists the formats.

import type { Pair } from "../table/pair-names.ts";
import type { Room } from "../table/room.ts";
import type { Table } from "../table/table.ts";
import type { Seam } from "./seams.ts";
import type { Settings } from "./settings.ts";

export interface RandomAccess {
  readonly size: number;
  /** Exactly these bytes: at the start of `into` if that is given, and else the reader's to keep. */
  bytesAt(start: number, length: number, into?: Uint8Array): Promise<Uint8Array>;
}

/** A file, or standard input, already unpacked if it was gzip. */
export interface InputFile {
  /** Its path or name, for the extension; null if it has none. Messages use `Settings.source`. */
  readonly name: string | null;
  /** Its bytes, once and in order. Each piece is the reader's to keep. */
  readonly pieces: AsyncIterable<Uint8Array>;
  /** How many bytes the pieces hold, if that is known beforehand. */
  readonly size?: number | undefined;
  /** Set if the same bytes can be read in any order. */
  readonly access?: RandomAccess | undefined;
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

/** For rows of a fixed size, which are found by their number. */
export interface RowSeeker {
  /** Of all the rows. */
  readonly bytes: number;
  readonly rows: number;
  /** From row `start`, counted from 0, up to but not including `end`. Its numbers are put in `room`. */
  readRows(start: number, end: number, room?: Room): Reading;
}

export interface Stretch {
  readonly reading: Reading;
  /** For `joinSeams`, once all is read. */
  seam(): Seam;
  /** Whether a fault may be only that of having begun inside a quoted cell. */
  mayBeginInQuote(): Promise<boolean>;
}

/** For text, whose rows have no known numbers until all before them are read. */
export interface LineSeeker {
  /** From the first row to the end of the file. */
  readonly bytes: number;
  /** The lines that begin from the `start`th of those bytes, up to but not including the `end`th. */
  readLines(start: number, end: number, room?: Room): Promise<Stretch>;
}

/** Reads any part of a table without what lies before it. Unlike a whole table, a part may have no rows. */
export type Seeker = RowSeeker | LineSeeker;

/** One table of a file, being read. */
export interface Reading extends Findings {
  /** At least one, and none empty: a file with no rows is an error. A format that must be read whole may give just one. */
  readonly chunks: AsyncIterable<Chunk>;
  /** The format's own fields in words, from the first chunk on. */
  describe(): Fact[];
  /** From the first chunk on. Undefined if this file can only be read in order. */
  seeker?(): Promise<Seeker | undefined>;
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
