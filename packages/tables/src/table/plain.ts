/**
 * The fast path for plain cells: `1.5`, `1.5-2i`, `(1.5-2j)`, `1.5 - 2im` and `(1.5,-2)`. It works on bytes,
 * which are several times quicker to read than the characters of a substring.
 */
import { isDigit, MINUS, PLUS, scanDecimal } from "./decimal.ts";
import { bytes, load } from "./loaded.ts";

const BLANK = 32;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
const LOWER_I = 105;
const LOWER_J = 106;
const LOWER_M = 109;

const BATCH = 512;

function skipBlanks(start: number): number {
  let at = start;
  while (bytes[at] === BLANK) at++;
  return at;
}

/** Reads the cell that begins at `start` into `row`. Returns where its plain part ends, or −1. */
export function scanCell(
  text: string,
  start: number,
  mark: number,
  re: Float64Array,
  im: Float64Array,
  row: number,
): number {
  let at = skipBlanks(start);
  const bracketed = bytes[at] === OPEN;
  at = scanDecimal(text, bracketed ? at + 1 : at, mark, re, row);
  if (at < 0) return -1;
  at = skipBlanks(at);
  const joint = bytes[at];
  if (joint === PLUS || joint === MINUS) {
    const doubled = joint === PLUS && bytes[at + 1] === MINUS;
    at = skipBlanks(at + 1);
    if (!doubled && !isDigit(bytes[at])) return -1;
    at = scanDecimal(text, at, mark, im, row);
    if (at < 0 || (bytes[at] !== LOWER_I && bytes[at] !== LOWER_J)) return -1;
    // Signs are random, so arithmetic beats a branch: "+" and "-" lie on either side of ",".
    im[row] *= COMMA - joint;
    at += bytes[at] === LOWER_I && bytes[at + 1] === LOWER_M ? 2 : 1;
  } else if (bracketed) {
    if (joint !== COMMA || mark === COMMA) return -1;
    at = scanDecimal(text, skipBlanks(at + 1), mark, im, row);
  } else im[row] = 0;
  if (at < 0 || (bracketed && bytes[at++] !== CLOSE)) return -1;
  return skipBlanks(at);
}

/** Reads one cell into `row`, if it is plain. `mark` is the character code of the decimal mark. */
export const readPlain = (
  cell: string,
  mark: number,
  re: Float64Array,
  im: Float64Array,
  row: number,
): boolean => load(cell) && scanCell(cell, 0, mark, re, im, row) === cell.length;

/** Reads the plain cells of a column, and leaves NaN in `re` for the rest. */
export function readPlainCells(
  cells: readonly string[],
  mark: number,
  re: Float64Array,
  im: Float64Array,
): void {
  for (let first = 0; first < cells.length; first += BATCH) {
    const batch = cells.slice(first, first + BATCH);
    const text = batch.join("\n");
    if (!load(text)) {
      re.fill(Number.NaN, first, first + batch.length);
      continue;
    }
    for (let index = 0, start = 0; index < batch.length; index++) {
      const end = start + batch[index].length;
      if (scanCell(text, start, mark, re, im, first + index) !== end) re[first + index] = Number.NaN;
      start = end + 1;
    }
  }
}
