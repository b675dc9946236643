/** Reads a file of any length in constant memory: it is fed bytes or text, and yields tables of a few rows. */

import { ArgandError, type ErrorKind } from "@argand/linalg";
import { formatCount } from "../../print/text.ts";
import { type TableMaker, tableMaker } from "../../table/assemble.ts";
import { ColumnNames } from "../../table/names.ts";
import { freshRoom } from "../../table/room.ts";
import type { Column } from "../../table/table.ts";
import { LONGEST_LINE } from "../limits.ts";
import { missingCodes } from "../missing-codes.ts";
import { atLine, type Chunk } from "../reader.ts";
import { passedNotes, type Seam, stretchName } from "../seams.ts";
import type { Settings } from "../settings.ts";
import { ColumnReader } from "./column-reader.ts";
import { Decoder, strictDecoder } from "./decode.ts";
import { lineError } from "./errors.ts";
import { detectLayout, type Layout } from "./layout.ts";
import { withLoneGapsAsNa } from "./line-dialects/pandas.ts";
import { LineBuffer } from "./lines.ts";
import { type Grid, LINE_FEED, scanRegular } from "./regular.ts";
import { RowFilter } from "./rows.ts";
import type { Section } from "./section.ts";
import { checkRowLimits, type Records, splitRecords } from "./split.ts";

/** What is fed is cut into pieces of this many bytes or characters. */
const PIECE = 1 << 16;

/** Amounts of text, as lines and characters; reaching both numbers of any one entry is enough. */
type Enough = readonly (readonly [lines: number, characters: number])[];
/** The layout is judged from this many lines, or from fewer if they are long. */
const SAMPLE_LINES = 1000;
/** Of a long run of comments, the last few are kept, since one may hold the names. */
const KEPT_COMMENTS = 10;
const SAMPLE: Enough = [
  [SAMPLE_LINES, 0],
  [50, 1 << 18],
  [5, 1 << 21],
  [1, LONGEST_LINE],
];
/** Small enough to be collected young, yet with several rows even if they are long. */
const CHUNK: Enough = [
  [64, 1 << 15],
  [1, 1 << 22],
];

/** What was detected, as plain data. */
export interface CsvFormat extends Layout {
  /** Null if the reader was given text. */
  readonly encoding: string | null;
}

interface Body {
  readonly layout: Layout;
  readonly filter: RowFilter;
  readonly makeTable: TableMaker;
  readonly positions: ReadonlyMap<string, number>;
  readerOf(name: string): ColumnReader;
}

/** Whole lines of a file, by their bytes. */
interface Span extends Pick<Seam, "start" | "end" | "isFirst"> {
  readonly isLast: boolean;
}

/** A piece that ends with a line need not be copied to join the next. */
function endOfPiece(bytes: Uint8Array, start: number): number {
  const rest = bytes.length - start;
  return (
    start + (rest > PIECE ? bytes.subarray(start, start + PIECE).lastIndexOf(LINE_FEED) + 1 || PIECE : rest)
  );
}

function leadingSample(text: string): string {
  let end = 0;
  for (let lines = 0; end < text.length; lines++) {
    if (SAMPLE.some(([least, characters]) => lines >= least && end >= characters)) break;
    end = text.indexOf("\n", end) + 1;
  }
  return text.slice(0, end);
}

export const guessNote = ({ option }: Settings): string =>
  `not UTF-8, so read as Windows-1252 (${option("encoding")} overrules this)`;

function settingsFor(given: Settings, section: Section | undefined): Settings {
  const { layout = {}, source = given.source } = section ?? {};
  return {
    ...given,
    source,
    // A section has lost its skipped lines already.
    skip: section ? undefined : given.skip,
    header: typeof given.header === "boolean" ? given.header : layout.header,
    delimiter: given.fields === undefined ? (given.delimiter ?? layout.delimiter) : "\t",
    decimal: given.decimal ?? layout.decimal,
  };
}

/** Ask each chunk for its columns before taking the next: the first values of a column fix its kind. */
export class CsvReader {
  readonly settings: Settings;
  /** Made for the first bytes: text needs none, and Jest's jsdom has no TextDecoder. */
  private decoder: Decoder | undefined;
  private readonly section: Section | undefined;
  private readonly buffer: LineBuffer;
  private readonly layoutNotes: string[] = [];
  private body: Body | undefined;
  private rows = 0;
  /** While a quote is open: how long the buffer must grow before another try. */
  private retryAt = 0;
  /** The columns that have been asked for. */
  private readonly readers = new Map<string, ColumnReader>();
  private firstChunk: Chunk | undefined;
  /** Set if it reads only a stretch of the file. */
  private span: Span | undefined;
  private endsInQuote = false;
  private room = freshRoom;

  /** With a `section`, it is to be fed that section's text. */
  constructor(given: Settings, section?: Section) {
    const settings = settingsFor(given, section);
    this.settings = settings;
    this.section = section;
    // An unknown encoding is refused even where there is nothing to decode.
    if (settings.encoding !== undefined && typeof TextDecoder === "function")
      strictDecoder(settings.encoding);
    this.buffer = new LineBuffer(settings, section?.firstLine);
  }

  /** Known from the first chunk on, though a late byte may yet show that the encoding is not UTF-8. */
  get format(): CsvFormat {
    return { encoding: this.decoder?.encoding ?? null, ...this.section?.format, ...this.open().layout };
  }

  /** What has been assumed so far, as clauses in lower case. */
  get notes(): string[] {
    return [...this.fileNotes, ...(this.body ? passedNotes(this.body.filter.passed) : [])];
  }

  private get fileNotes(): string[] {
    return [
      ...(this.decoder?.guessed ? [guessNote(this.settings)] : []),
      ...(this.section?.notes ?? []),
      ...this.layoutNotes,
    ];
  }

  /** A reader to be fed these bytes alone. It has this one's layout, and the kinds that the first chunk gives the columns. */
  fork(span: Span, room = freshRoom): CsvReader {
    const body = this.open();
    const { source, encoding } = this.settings;
    const reader = new CsvReader({
      ...this.settings,
      source: span.isFirst ? source : stretchName(source, span.start),
      skip: 0,
      encoding: this.decoder?.settledEncoding ?? encoding,
    });
    reader.span = span;
    reader.room = room;
    reader.buffer.firstLine = span.isFirst ? body.layout.firstDataLine : 1;
    reader.layoutNotes.push(...this.fileNotes);
    reader.body = {
      ...body,
      filter: body.filter.fork(reader.settings),
      readerOf: reader.remembering((name) => {
        this.firstChunk?.column(name);
        return body.readerOf(name).fork();
      }),
    };
    return reader;
  }

  /** What a fork has met. */
  seam(): Seam {
    const { start = 0, end = 0, isFirst = true } = this.span ?? {};
    return {
      ...{ start, end, isFirst, ...this.open().filter.passed },
      lastLine: this.buffer.firstLine - 1,
      rows: this.rows,
      endsInQuote: this.endsInQuote,
      encoding: this.decoder?.settledEncoding ?? null,
      kinds: [...this.readers].flatMap(([name, { found }]) => (found ? [[name, found] as const] : [])),
      notes: this.fileNotes,
    };
  }

  private remembering(make: Body["readerOf"]): Body["readerOf"] {
    return (name) => {
      const reader = this.readers.get(name) ?? make(name);
      this.readers.set(name, reader);
      return reader;
    };
  }

  *push(input: string | Uint8Array): Generator<Chunk> {
    for (let at = 0, end = 0; at < input.length; at = end) {
      end = typeof input === "string" ? at + PIECE : endOfPiece(input, at);
      const piece = typeof input === "string" ? input.slice(at, end) : this.decode(input.subarray(at, end));
      this.buffer.add(piece, false);
      if (!this.body) this.dropLeadingComments();
      if ((this.body || this.holds(SAMPLE)) && this.holds(CHUNK) && this.buffer.text.length >= this.retryAt) {
        yield* this.takeChunk(false);
      }
    }
  }

  *end(): Generator<Chunk> {
    this.buffer.add(this.decoder?.decode(new Uint8Array(), true) ?? "", true);
    yield* this.takeChunk(true);
    if (this.rows === 0 && !this.span) {
      throw new ArgandError("data", `Cannot read ${this.settings.source}: it has no rows of data.`);
    }
  }

  private decode(bytes: Uint8Array): string {
    this.decoder ??= new Decoder(this.settings);
    return this.decoder.decode(bytes, false);
  }

  private holds(enough: Enough): boolean {
    return enough.some(
      ([lines, characters]) => this.buffer.count >= lines && this.buffer.text.length >= characters,
    );
  }

  /** Empty lines, and all but the last few of a long run of comments, would only fill the sample. */
  private dropLeadingComments(): void {
    const { text } = this.buffer;
    const comment = /[#!%](?!N\/A|\d)[^\n]*\n/y;
    let lines = 0;
    while (text[lines] === "\n") lines++;
    comment.lastIndex = lines;
    let comments = 0;
    while (comment.test(text)) comments++;
    this.buffer.drop(lines + (comments >= SAMPLE_LINES / 2 ? comments - KEPT_COMMENTS : 0));
  }

  private open(): Body {
    if (this.body) return this.body;
    const { buffer, settings } = this;
    this.dropLeadingComments();
    const found = detectLayout(leadingSample(buffer.text), buffer.firstLine, settings, this.layoutNotes);
    const hidden = found.columns.filter((name) => this.section?.hidden?.includes(name));
    const layout = { ...found, unnamed: [...found.unnamed, ...hidden] };
    buffer.drop(layout.firstDataLine - buffer.firstLine);
    const codes = missingCodes(layout, settings);
    const labels = new ColumnNames(layout.columns).findAll(settings.labels ?? []);
    this.body = {
      layout,
      filter: new RowFilter(layout, settings),
      makeTable: tableMaker(layout.columns, layout.pairs, layout.unnamed),
      positions: new Map(layout.columns.map((name, position) => [name, position])),
      readerOf: this.remembering(
        (name) => new ColumnReader(name, codes(name), layout, settings, labels.has(name)),
      ),
    };
    return this.body;
  }

  /** A quote that is merely open may yet be closed by the lines to come. */
  private checkQuote(fault: Records["fault"], last: boolean): void {
    const refusal = (text: string, kind?: ErrorKind) =>
      lineError(this.buffer.firstLine, this.settings, text, kind);
    checkRowLimits(fault, this.buffer.firstLine, this.settings);
    this.endsInQuote = last && fault === "open quote" && this.span?.isLast === false;
    if (this.endsInQuote) return;
    if (fault === "stray quote" || last) {
      throw refusal('opens a quote that is not closed. Write a quote within a cell as "".');
    }
    if (this.buffer.text.length >= LONGEST_LINE) {
      const limit = `${formatCount(LONGEST_LINE)} characters`;
      throw refusal(`opens a quote that is not closed within ${limit}, which is the limit.`, "limit");
    }
  }

  private *takeChunk(last: boolean): Generator<Chunk> {
    const body = this.open();
    const characters = this.buffer.text.length;
    const grid = this.takeRegular(body) ?? this.takeRecords(body, last);
    this.retryAt = Math.min(2 * this.buffer.text.length, LONGEST_LINE);
    this.rows += grid.lines.length;
    if (grid.lines.length === 0) return;
    const chunk = toChunk(grid, characters, body, this.settings);
    this.firstChunk ??= chunk;
    yield chunk;
  }

  private takeRegular({ filter, layout }: Body): Grid | undefined {
    const grid = filter.canBeBypassed ? scanRegular(this.buffer, layout, this.room) : undefined;
    if (grid) this.buffer.drop(grid.lines.length);
    return grid;
  }

  private takeRecords({ positions, filter, layout }: Body, last: boolean): Grid {
    const { buffer } = this;
    const text = positions.size === 1 ? withLoneGapsAsNa(buffer.text) : buffer.text;
    const records = splitRecords(text, layout.delimiter);
    const { cells, lines } = filter.filter(records, buffer.firstLine);
    buffer.drop(records.lines);
    if (records.fault) this.checkQuote(records.fault, last);
    return { lines, cells: (position) => cells.map((row) => row[position]) };
  }
}

function toChunk(
  grid: Grid,
  characters: number,
  { positions, readerOf, makeTable }: Body,
  settings: Settings,
): Chunk {
  const { lines } = grid;
  const locate = (row: number): string => atLine(lines[row], settings.source);
  const convert = (name: string): Column | undefined => {
    const position = positions.get(name);
    if (position === undefined) return undefined;
    const reader = readerOf(name);
    return reader.accept(grid.numbers?.(position)) ?? reader.convert(grid.cells(position), locate);
  };
  return { ...makeTable(lines.length, convert, locate), lines, size: characters };
}
