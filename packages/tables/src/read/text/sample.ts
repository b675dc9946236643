/** Finds the delimiter, decimal mark and width that make most sense of a file's leading lines. */
import { formatCount } from "../../print/text.ts";
import { cellValue, type DecimalMark, isMissingText } from "../../table/cell.ts";
import { wordValue } from "../../table/words.ts";
import { MOST_COLUMNS } from "../limits.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "./errors.ts";
import { isErrorValue } from "./line-dialects/excel.ts";
import { rejoinBrackets } from "./line-dialects/fortran.ts";
import { BLANKS, COMMENT, checkRowLimits, countOf, splitRecords } from "./split.ts";

/** In order of preference. */
const DELIMITERS = [",", ";", "\t", "|", BLANKS];
/** The leading cells of a wide row speak for the rest. */
const JUDGED_CELLS = 64;
/** The start of a long cell speaks for the rest, and keeps the patterns quick. */
const JUDGED_CHARACTERS = 100;

/** In the vote on a table's width, a row of numbers has a vote for each. A word has little, and a comment breaks ties. */
const VOTE = { word: 0.01, comment: 1e-6 };

/** Scores for a delimiter, where 1 is for regular rows of numbers with no names above them. */
const SCORE = {
  /** Regular numbers under as many names: no other delimiter need be tried. */
  perfect: 1.75,
  /** Regular rows with no numbers lose to nearly any split that finds some. */
  onlyWords: 0.1,
  /** One column, whose first line holds a separator, loses to a split that reads half of the cells. */
  unsplit: 0.4,
  /** A factor for a delimiter that is also the decimal mark, which is then a last resort. */
  decimalMark: 0.35,
};

export type CellKind = "number" | "missing" | "text";

export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
  readonly kinds: readonly CellKind[];
  readonly numbers: number;
  readonly comment: boolean;
}

export interface Sample {
  readonly delimiter: string;
  /** Without the empty ones. */
  readonly rows: readonly SampleRow[];
  /** The number of cells in a typical row, counting one after a trailing separator. */
  readonly width: number;
}

export const isBlank = (cell: string): boolean => cell.trim() === "";

export const isWhole = (cell: string): boolean => /^\s*\d+\s*$/.test(cell);

export const filledWidth = (cells: readonly string[]): number =>
  cells.findLastIndex((cell) => !isBlank(cell)) + 1;

/** A spreadsheet's `#N/A`, `#REF!` or `####` starts no comment. */
export const startsComment = (cell: string): boolean =>
  COMMENT.test(cell) && !isMissingText(cell) && !isErrorValue(cell);

/** Digits in groups of three, for each decimal mark. */
export const GROUPED = {
  ".": /^\s*[+-]?[1-9]\d{0,2}(?:[,'’ \u00a0\u202f]\d{3})+(?:\.\d*)?\s*$/,
  ",": /^\s*[+-]?[1-9]\d{0,2}(?:[.'’ \u00a0\u202f]\d{3})+(?:,\d*)?\s*$/,
};

/** The commonest numbers. Until the scanner of cells has been compiled, a pattern knows them far sooner. */
const WITH_POINT = /^-?\d+\.\d+(?:e[+-]?\d+)?(?:[+-]\d+(?:\.\d+)?(?:e[+-]?\d+)?[ij])?$/;

function kindOf(cell: string, alone: boolean): CellKind {
  if (WITH_POINT.test(cell)) return "number";
  if (isMissingText(cell) || /^\s*[+-]?inf(?:inity)?\s*$/i.test(cell)) return "missing";
  // I, Im and j2 are numbers too, but names first.
  if (/^\s*(?:im|[ij])\d*\s*$/i.test(cell)) return "text";
  // So that a line such as 1.5,2.5 counts as two cells and not as one complex number.
  if (alone && /^[^(]*[.;].*,|,.*\./.test(cell.slice(0, JUDGED_CHARACTERS)) && !cell.includes("("))
    return "text";
  if (cellValue(cell) || cellValue(cell, ",") || wordValue(cell.trim()) !== undefined) return "number";
  return !alone && (GROUPED["."].test(cell) || GROUPED[","].test(cell)) ? "number" : "text";
}

export function sampleRow(line: number, cells: readonly string[], comment = false): SampleRow {
  const kinds = cells.slice(0, JUDGED_CELLS).map((cell) => kindOf(cell, cells.length === 1));
  return { line, cells, kinds, comment, numbers: kinds.filter((kind) => kind === "number").length };
}

/** Rows full of numbers count most, so that a long preamble does not outvote a short table. */
function typicalWidth(rows: readonly SampleRow[]): number {
  const votes = new Map<number, number>();
  let best = rows[0]?.cells.length ?? 1;
  for (const { cells, kinds, numbers, comment } of rows) {
    const weight = comment
      ? VOTE.comment
      : numbers ** 2 / kinds.length + VOTE.word * Math.min(cells.length, 2);
    votes.set(cells.length, (votes.get(cells.length) ?? 0) + weight);
    if ((votes.get(cells.length) ?? 0) >= (votes.get(best) ?? 0)) best = cells.length;
  }
  return best;
}

function splitSample(text: string, firstLine: number, delimiter: string, settings: Settings): Sample {
  const { cells, offsets, lines, fault } = splitRecords(text, delimiter, true);
  checkRowLimits(fault, firstLine + lines, settings);
  const hasBrackets = /[([{]/.test(text);
  const rows = cells.flatMap((record, index) => {
    if (record.every(isBlank)) return [];
    return sampleRow(
      firstLine + offsets[index],
      hasBrackets ? rejoinBrackets(record, delimiter) : record,
      startsComment(record[0]),
    );
  });
  return { delimiter, rows, width: typicalWidth(rows) };
}

/** High if the rows are of one width, hold numbers, and lie under as many names. */
function plausibility({ rows, width }: Sample): number {
  const lines = rows.filter((row) => !row.comment);
  const fitting = lines.filter((row) => row.cells.length === width);
  const data = fitting.filter((row) => row.numbers > 0);
  if (data.length === 0)
    return width > 1 && fitting.length > 1 ? (SCORE.onlyWords * fitting.length) / lines.length : 0;
  const kinds = data.flatMap((row) => row.kinds);
  const readable = kinds.filter((kind) => kind !== "text").length / kinds.length;
  const below = lines.slice(lines.indexOf(data[0]));
  const regular = below.filter((row) => row.cells.length === width && row.numbers > 0).length / below.length;
  const above = lines[lines.indexOf(data[0]) - 1];
  const named = above?.cells.length === width;
  if (width > 1) return regular * (readable + (named ? SCORE.perfect - 1 : 0));
  // One column, unless the first line holds a separator: under `y,400`, the line `1,2` is two cells.
  const [top] = (above ?? data[0]).cells;
  return (
    regular *
    readable *
    (/[,;\t|]/.test(top) && !top.includes("(") ? SCORE.unsplit : named ? SCORE.perfect : 1)
  );
}

/** `text` is whole lines, of which the first is line `firstLine` of the file. */
export function chooseSample(text: string, firstLine: number, settings: Settings): Sample {
  const present = DELIMITERS.filter(
    (delimiter) => text.includes(delimiter) || (delimiter === BLANKS && text.includes("\t")),
  );
  // One that is absent stands for a single column.
  const absent = DELIMITERS.filter((delimiter) => !present.includes(delimiter)).slice(0, 1);
  const candidates = settings.delimiter === undefined ? [...present, ...absent] : [settings.delimiter];
  for (const [offset, line] of text.split("\n").entries()) {
    const tooWide = (delimiter: string): boolean =>
      delimiter !== BLANKS && countOf(line, delimiter) >= 2 * MOST_COLUMNS;
    if (line.length > MOST_COLUMNS && candidates.some(tooWide))
      throw tooManyColumns(firstLine + offset, settings);
  }
  const penalty = (delimiter: string): number => (delimiter === settings.decimal ? SCORE.decimalMark : 1);
  const judge = (delimiter: string) => {
    const sample = splitSample(text, firstLine, delimiter, settings);
    return { sample, score: plausibility(sample) * penalty(delimiter) };
  };
  let best = judge(candidates[0]);
  for (const delimiter of candidates.slice(1)) {
    if (best.score >= SCORE.perfect) break;
    const next = judge(delimiter);
    if (next.score > best.score) best = next;
  }
  return best.sample;
}

export const tooManyColumns = (line: number, settings: Settings): Error =>
  lineError(
    line,
    settings,
    `has more than ${formatCount(MOST_COLUMNS)} columns, which is the limit.`,
    "limit",
  );

export interface NumberStyle {
  readonly decimal: DecimalMark;
  /** Whether `1,234.5` or `1.234,5` is a number. */
  readonly grouped: boolean;
}

/** `1,234` and `1.234` say nothing, except that files with semicolons have decimal commas. */
export function numberStyle(rows: readonly SampleRow[], delimiter: string, given?: DecimalMark): NumberStyle {
  if (given) return { decimal: given, grouped: true };
  const votes = { ".": 0, ",": 0 };
  const grouped = { ".": false, ",": false };
  let [ambiguousCommas, ambiguousPoints] = [false, false];
  for (const cell of rows.flatMap((row) => row.cells.slice(0, JUDGED_CELLS))) {
    if (WITH_POINT.test(cell) && !GROUPED[","].test(cell)) {
      votes["."]++;
      continue;
    }
    const marks = ([".", ","] as const).filter((mark) => cellValue(cell, mark) || GROUPED[mark].test(cell));
    if (marks.length === 1) {
      votes[marks[0]]++;
      grouped[marks[0]] ||= !cellValue(cell, marks[0]);
    } else if (marks.length === 2) {
      ambiguousCommas ||= cell.includes(",");
      ambiguousPoints ||= cell.includes(".");
    }
  }
  const byConvention = delimiter === ";" && ambiguousCommas && !ambiguousPoints;
  const decimal = votes[","] > votes["."] || (votes["."] === 0 && byConvention) ? "," : ".";
  return { decimal, grouped: grouped[decimal] };
}
