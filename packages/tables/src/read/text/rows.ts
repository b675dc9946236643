/** Sorts the records below the header into rows of data, lines to pass over, and errors. */
import { counted, quote } from "../../print/text.ts";
import { cellValue, isMissingText } from "../../table/cell.ts";
import { wordValue } from "../../table/words.ts";
import { MOST_COLUMNS } from "../limits.ts";
import type { PassedLines } from "../seams.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "./errors.ts";
import type { Layout } from "./layout.ts";
import { rejoinBrackets } from "./line-dialects/fortran.ts";
import { isBlank, startsComment } from "./sample.ts";
import type { Records } from "./split.ts";

export interface Rows {
  readonly cells: string[][];
  readonly lines: number[];
}

/** Digits, signs, points and brackets, with which no comment or empty row begins. */
export const beginsRow = (code: number): boolean => code >= 40 && code <= 57 && code !== 47;

/** How a footer begins: `END`, `[End]`, `*** end`, `(3 rows)` or a rule. */
const WORDS = /^\s*(?:\p{L}|[[<*=_-]+ ?(?!inf|nan)\p{L}{3}|\(\d+ \p{L}{3}|[*=_-]{3,}\s*$)/iu;

interface Footer {
  readonly line: number;
  readonly cells: readonly string[];
}

export class RowFilter {
  private readonly layout: Layout;
  private readonly settings: Settings;
  private readonly width: number;
  private startsWithNumbers: boolean | undefined;
  /** Words where a row should be: a footer if no row follows, and otherwise an error. */
  private footer: Footer | undefined;
  private lastEmptyLine = 0;
  private firstGap = 0;

  constructor(layout: Layout, settings: Settings) {
    this.layout = layout;
    this.settings = settings;
    this.width = layout.columns.length;
  }

  get passed(): PassedLines {
    return { gapLine: this.firstGap, lastEmptyLine: this.lastEmptyLine, footerLine: this.footer?.line ?? 0 };
  }

  /** For another stretch of the same table. */
  fork(settings: Settings): RowFilter {
    const filter = new RowFilter(this.layout, settings);
    filter.startsWithNumbers = this.startsWithNumbers;
    return filter;
  }

  /** Whether `filter` would pass full rows that begin with a letter or a number, and learn nothing from them. */
  get canBeBypassed(): boolean {
    return this.startsWithNumbers !== undefined && !this.footer && (this.firstGap > 0 || !this.lastEmptyLine);
  }

  filter(records: Records, firstLine: number): Rows {
    const rows: Rows = { cells: [], lines: [] };
    for (let index = 0; index < records.cells.length; index++) {
      const line = firstLine + records.offsets[index];
      const record = records.cells[index];
      const ordinary = record.length === this.width && beginsRow(record[0].charCodeAt(0));
      const cells = ordinary ? record : this.examine(record, line);
      if (!cells) continue;
      if (this.footer) throw this.interrupted(this.footer);
      this.startsWithNumbers ??= isMissingText(cells[0]) ? undefined : this.isNumber(cells[0]);
      this.firstGap ||= this.lastEmptyLine;
      rows.cells.push(cells);
      rows.lines.push(line);
    }
    return rows;
  }

  private isNumber(cell: string): boolean {
    return cellValue(cell, this.layout.decimal) !== undefined;
  }

  private examine(record: string[], line: number): string[] | undefined {
    if (record.every(isBlank)) {
      this.lastEmptyLine = line;
      return undefined;
    }
    const cells = record.length > this.width ? rejoinBrackets(record, this.layout.delimiter) : record;
    while (cells.length > this.width && isBlank(cells[cells.length - 1])) cells.pop();
    const fits = cells.length === this.width;
    if (startsComment(cells[0]) && !(fits && this.isLabel(cells))) return undefined;
    if (fits && !this.isPaddedPhrase(cells) && !this.continuesFooter(cells)) return cells;
    const inWords = WORDS.test(cells[0]) && !isMissingText(cells[0]) && cells.length <= MOST_COLUMNS;
    const isFooter = inWords && (this.startsWithNumbers || !cells.some((cell) => this.isNumber(cell)));
    if (!isFooter) throw this.ragged(cells, line);
    this.footer ??= { line, cells };
    return undefined;
  }

  /** A spreadsheet pads a footer with separators, as it does a title. */
  private isPaddedPhrase([first, ...rest]: readonly string[]): boolean {
    if (!this.startsWithNumbers || rest.length === 0 || !rest.every(isBlank)) return false;
    const isCode = this.settings.na?.some((code) => (typeof code === "object" ? code.value : code) === first);
    return /^\p{L}{3,}:? \S/u.test(first) && !isCode && wordValue(first) === undefined;
  }

  /** Below the first line of a footer, words may be as many as the columns. */
  private continuesFooter(cells: readonly string[]): boolean {
    if (!this.footer || !this.startsWithNumbers || isMissingText(cells[0])) return false;
    return WORDS.test(cells[0]) && !cells.some((cell) => this.isNumber(cell));
  }

  private interrupted({ cells, line }: Footer): Error {
    if (cells.length > 1 && cells.some((cell) => this.isNumber(cell))) return this.ragged(cells, line);
    return lineError(
      line,
      this.settings,
      `breaks the table with ${quote(cells[0].trim())}. Put a # before a remark. If the file holds several tables, ` +
        `choose one with ${this.settings.option("table")}.`,
    );
  }

  /** Among labels, `#3` is one more. */
  private isLabel(cells: readonly string[]): boolean {
    if (this.startsWithNumbers || !/^\s*[#!%/]+[^\s#!%/]/.test(cells[0])) return false;
    const commentedOut = this.isNumber(cells[0].replace(/^\s*[#!%/]+/, "")) && !/^#\d+$/.test(cells[0]);
    return !commentedOut && cells.some((cell) => this.isNumber(cell));
  }

  private ragged(cells: readonly string[], line: number): Error {
    const { option } = this.settings;
    const advice =
      cells.length > this.width ? "Quote any cell that holds the separator" : "Write NA for a missing value";
    return lineError(
      line,
      this.settings,
      `has ${counted(cells.length, "cell")}, but the table has ${counted(this.width, "column")}. ` +
        `${advice}; if the layout was misjudged, set ${option("delimiter")} or ${option("skip")}.`,
    );
  }
}
