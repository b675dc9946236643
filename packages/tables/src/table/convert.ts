/** Turns cells, from objects or from a file, into a column. */

import { ArgandError, type Complex } from "@argand/linalg";
import { quote } from "../print/text.ts";
import { cellValue, type DecimalMark, isMissingText } from "./cell.ts";
import { readPlainCells } from "./plain.ts";
import type { Column, TextColumn } from "./table.ts";
import { MILLISECONDS_PER_DAY, wordValue } from "./words.ts";

/** Where cells come from, and how to read them. */
export interface CellSource {
  readonly name: string;
  locate(row: number): string;
  readonly decimal?: DecimalMark;
  /** The kind that other parts of the same column have. */
  readonly kind?: Column["kind"];
  /** A sentence on the way out, for a cell that cannot be read. */
  advise?(cell: string): string;
}

const isComplex = (value: unknown): value is Complex =>
  typeof (value as Complex | null)?.re === "number" && typeof (value as Complex).im === "number";

/** The real value of a cell that is not a Complex and spells no number: NaN if it is missing. */
function otherValue(cell: unknown): number | undefined {
  if (cell === null || cell === undefined) return Number.NaN;
  if (typeof cell === "string") return isMissingText(cell) ? Number.NaN : wordValue(cell.trim());
  if (typeof cell === "bigint" || typeof cell === "boolean") return Number(cell);
  return cell instanceof Date ? cell.getTime() / MILLISECONDS_PER_DAY : undefined;
}

/** An accented letter is one letter, whether or not it was written with a combining mark. */
const toLabel = (text: string): string => (/[^ -~]/.test(text) ? text.normalize() : text).trim();

export const numberLabel = ({ re, im }: Complex): string =>
  im === 0 ? String(re) : `${re}${im < 0 ? "" : "+"}${im}i`;

function toLabels(cells: ArrayLike<unknown>): TextColumn {
  const values = Array.from(cells, (cell) => {
    if (cell instanceof ArgandError) throw cell;
    const text = isComplex(cell) ? numberLabel(cell) : String(cell ?? "");
    return isMissingText(text) ? null : toLabel(text);
  });
  return { kind: "text", values };
}

/** The labels i, I and J2 also spell imaginary numbers, so they are no evidence of numbers. */
const isLetter = (cell: unknown): boolean => typeof cell === "string" && /^\s*[ij]\d*\s*$/i.test(cell);

/** The start of a long cell speaks for the rest, and keeps the patterns quick. */
const JUDGED_CHARACTERS = 100;

/** Text that was surely meant as a number, and not as a label: `1,5`, `12.5%`, `$3.10`, `3+4k`, `1.5∠30`. */
function resemblesNumber(text: string): boolean {
  const start = text.trim().slice(0, JUDGED_CHARACTERS);
  if (/^\d+\.\d+\.\d{1,2}$|^\d+\.\d\d?\.\d+\b/.test(start)) return false;
  return (
    /^[([$€£]*[+\-−]?\d*[.,]\d[\d\s.,'+\-−∠°%$€£eij)\]]*$/i.test(start) ||
    /^\(?[+-]?[\d.]+\s*(?:∠|[+-]\s*[\d.]+\s*[a-z]\)?$)/i.test(start)
  );
}

function unreadable(cell: unknown, row: number, source: CellSource): ArgandError {
  // `readCsv` leaves its complaint in the cells of a column that it could not read.
  if (cell instanceof ArgandError) return cell;
  const place = `column ${quote(source.name)} at ${source.locate(row)}`;
  const message =
    typeof cell === "string"
      ? `Cannot read ${quote(cell)} as a number in ${place}. ${source.advise?.(cell) ?? "Write it like 1.5-2i, or as NA if it is missing."}`
      : `Cannot read the ${Array.isArray(cell) ? "array" : typeof cell} in ${place}. Use a number, { re, im } or text.`;
  return new ArgandError("data", message);
}

/** A column is numeric if at least half its cells are numbers or resemble them. The rest are then errors. */
export function convertCells(cells: ArrayLike<unknown>, source: CellSource): Column {
  if (source.kind === "text") return toLabels(cells);
  const rows = cells.length;
  if (cells instanceof Float64Array)
    return { kind: "numeric", re: cells.slice(), im: new Float64Array(rows) };
  const decimal = source.decimal ?? ".";
  const re = new Float64Array(rows);
  const im = new Float64Array(rows);
  const allText = Array.isArray(cells) && cells.findIndex((cell) => typeof cell !== "string") < 0;
  if (allText) readPlainCells(cells, decimal.charCodeAt(0), re, im);
  let firstUnread = -1;
  let numbers = 0;
  let labels = 0;
  let letters = 0;
  for (let row = 0; row < rows; row++) {
    if (allText && !Number.isNaN(re[row])) {
      numbers++;
      continue;
    }
    const cell = cells[row];
    const parsed = typeof cell === "string" ? cellValue(cell, decimal) : cell;
    im[row] = 0;
    if (typeof parsed === "number") re[row] = parsed;
    else if (isComplex(parsed)) {
      re[row] = parsed.re;
      im[row] = parsed.im;
      if (isLetter(cell)) letters++;
    } else {
      const value = otherValue(cell);
      re[row] = value ?? Number.NaN;
      if (value === undefined) {
        if (typeof cell !== "string" || source.kind) throw unreadable(cell, row, source);
        if (firstUnread < 0) firstUnread = row;
        if (resemblesNumber(cell)) numbers++;
        else labels++;
      }
    }
    if (Number.isNaN(im[row])) re[row] = Number.NaN;
    if (!Number.isNaN(re[row])) numbers++;
  }
  numbers -= letters;
  if (!source.kind && (labels > numbers || (numbers === 0 && letters > 0))) return toLabels(cells);
  if (firstUnread >= 0) throw unreadable(cells[firstUnread], firstUnread, source);
  return { kind: "numeric", re, im };
}
