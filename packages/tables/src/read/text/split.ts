/** Splits lines into cells with papaparse, and keeps track of the line that each row begins on. */
import type { ParseResult } from "papaparse";
import Papa from "papaparse/papaparse.min.js";
import { formatCount } from "../../print/text.ts";
import { MOST_MULTILINE_CELLS, MOST_QUOTES } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "./errors.ts";
import { splitPartlyQuoted } from "./line-dialects/keysight.ts";
import { withoutTrailingComments } from "./line-dialects/touchstone.ts";

/** As a delimiter: any run of blanks and tabs. */
export const BLANKS = " ";
export const COMMENT = /^\s*(?:[#!%]|\/\/|```)/;

export interface Records {
  readonly cells: string[][];
  /** For each record, the number of lines before it in the text. */
  readonly offsets: number[];
  /** The lines that the records cover: all, unless a quote stays open. */
  readonly lines: number;
  /** Why the next line could not be split. */
  readonly fault?: "open quote" | "stray quote" | "too many quotes" | "too many breaks";
}

/** Refuses the row that begins at `line`, if its fault is to be past a limit. */
export function checkRowLimits(fault: Records["fault"], line: number, settings: Settings): void {
  if (fault !== "too many quotes" && fault !== "too many breaks") return;
  const limit =
    fault === "too many quotes"
      ? `${formatCount(MOST_QUOTES)} quotes`
      : `${MOST_MULTILINE_CELLS} cells that span lines`;
  throw lineError(line, settings, `begins a row of more than ${limit}, which is the limit.`, "limit");
}

export function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

/** Where the line after the first `lines` begins, or the end of the text. */
export function afterLines(text: string, lines: number): number {
  let at = 0;
  for (let line = 0; line < lines && at < text.length; line++) at = text.indexOf("\n", at) + 1 || text.length;
  return at;
}

/** Removes the padding that papaparse would take for part of a cell. Line breaks stay. */
function withoutPadding(text: string, delimiter: string): string {
  const startsCell = (at: number): boolean => at === 0 || text[at - 1] === delimiter || text[at - 1] === "\n";
  if (delimiter !== BLANKS) {
    if (!text.includes('"') || !text.includes(' "')) return text;
    return text.replace(/( *)("[^"\n]*(?:""[^"\n]*){0,100}"?)| +/g, (whole, padding, cell, at) =>
      padding && startsCell(at) ? cell : whole,
    );
  }
  const single = text.replace(/[ \t\u00a0]{2,}|[\t\u00a0]/g, " ").replace(/^ | $/gm, "");
  // 1.5 - 2.0im is one cell.
  return withoutTrailingComments(single).replace(
    / ([+-]) (?=(?:[\d.]|NaN|Inf)[^\s,;]{0,40}(?:im|i|j)\b)/g,
    "$1",
  );
}

function parse(text: string, delimiter: string): ParseResult<string[]> {
  return new Papa.Parser({ delimiter, newline: "\n" }).parse(text, 0, false);
}

/** papaparse keeps an error object for each faulty quote. */
const hasTooManyQuotes = (text: string): boolean =>
  text.length > MOST_QUOTES && countOf(text, '"') > MOST_QUOTES;

/** The record that begins at `start`, and the position of the line break that ends it. */
function nextRecord(text: string, start: number, delimiter: string): [string[], number] | Records["fault"] {
  let end = text.indexOf("\n", start);
  for (let joins = 0; joins <= MOST_MULTILINE_CELLS; joins++) {
    const record = text.slice(start, end);
    if (hasTooManyQuotes(record)) return "too many quotes";
    const { data, errors } = parse(record, delimiter);
    if (errors.length === 0) return [data[0] ?? [""], end];
    if (joins === 0 && COMMENT.test(record)) return [record.split(delimiter), end];
    if (errors[0].code === "InvalidQuotes") {
      const balanced = joins === 0 && countOf(record, '"') % 2 === 0;
      return balanced ? [splitPartlyQuoted(record, delimiter), end] : "stray quote";
    }
    let quote = text.indexOf('"', end);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    if (quote < 0) return "open quote";
    end = text.indexOf("\n", quote);
  }
  return "too many breaks";
}

function splitOneByOne(text: string, delimiter: string, lenient: boolean): Records {
  const cells: string[][] = [];
  const offsets: number[] = [];
  let lines = 0;
  for (let start = 0; start < text.length; ) {
    let record = nextRecord(text, start, delimiter);
    if (!Array.isArray(record)) {
      // Below rows that span lines, an open quote is one more such row, which the end of the text has cut.
      const isCut = record === "open quote" && lines > cells.length;
      if (!lenient || isCut || record === "too many breaks") return { cells, offsets, lines, fault: record };
      const end = text.indexOf("\n", start);
      record = [text.slice(start, end).split(delimiter), end];
    }
    cells.push(record[0]);
    offsets.push(lines);
    lines += countOf(text.slice(start, record[1]), "\n") + 1;
    start = record[1] + 1;
  }
  return { cells, offsets, lines };
}

/** `text` is whole lines, each ending in a line feed. If `lenient`, a faulty quote is an ordinary character. */
export function splitRecords(text: string, delimiter: string, lenient = false): Records {
  const unpadded = withoutPadding(text, delimiter);
  if (hasTooManyQuotes(unpadded)) return splitOneByOne(unpadded, delimiter, lenient);
  const { data: cells, errors } = parse(unpadded, delimiter);
  cells.pop();
  if (errors.length > 0 || (unpadded.includes('"') && cells.length !== countOf(unpadded, "\n"))) {
    return splitOneByOne(unpadded, delimiter, lenient);
  }
  return { cells, offsets: cells.map((_, index) => index), lines: cells.length };
}
