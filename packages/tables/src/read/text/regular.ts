/**
 * The fast path for lines that are plainly regular: no quotes, no comments, no empty or ragged rows. It reads
 * their numbers straight from the bytes, and makes no string for a cell. Any other lines go to papaparse.
 */

import { bytes, load } from "../../table/loaded.ts";
import { scanCell } from "../../table/plain.ts";
import { freshRoom } from "../../table/room.ts";
import type { NumericColumn } from "../../table/table.ts";
import type { Layout } from "./layout.ts";
import type { LineBuffer } from "./lines.ts";
import { beginsRow } from "./rows.ts";

/** Rows of data, split into cells. */
export interface Grid {
  /** The line that each row begins on. */
  readonly lines: readonly number[];
  cells(position: number): string[];
  /** The values of a column, if all are plain numbers and have been read already. */
  numbers?(position: number): NumericColumn | undefined;
}

export const LINE_FEED = 0x0a;
/** `(`, `[` and `{`. */
const OPENING_BRACKETS = [0x28, 0x5b, 0x7b];

/** Setting bit 5 gives lower case, in which the 26 letters start at 97. */
const isLetter = (byte: number): boolean => ((byte | 32) - 97) >>> 0 < 26;

/** Where a cell that is no plain number ends, or −1 if a bracket in it may enclose a delimiter. */
function endOfCell(start: number, delimiter: number): number {
  let at = start;
  for (; bytes[at] !== delimiter && bytes[at] !== LINE_FEED; at++) {
    if (OPENING_BRACKETS.includes(bytes[at])) return -1;
  }
  return at;
}

/** All the lines as a grid, or undefined if any of them is not regular. */
export function scanRegular(
  { text, count: rows, firstLine }: Pick<LineBuffer, "text" | "count" | "firstLine">,
  layout: Pick<Layout, "columns" | "decimal" | "delimiter">,
  room = freshRoom,
): Grid | undefined {
  const width = layout.columns.length;
  const size = rows * width;
  if (!",;\t|".includes(layout.delimiter) || layout.delimiter === layout.decimal) return undefined;
  if (size > text.length || text.includes('"') || !load(text)) return undefined;
  const [delimiter, mark] = [layout.delimiter.charCodeAt(0), layout.decimal.charCodeAt(0)];
  // One allocation: two doubles and a start for each cell, and the end of the last.
  const storage = room(2 * size + (size >> 1) + 1);
  const [re, im] = [storage.subarray(0, size), storage.subarray(size, 2 * size)];
  const starts = new Int32Array(storage.buffer, storage.byteOffset + 16 * size, size + 1);
  starts[0] = 0;
  const plain: boolean[] = new Array(width).fill(true);
  const lines: number[] = [];
  for (let row = 0, start = 0; row < rows; row++) {
    if (bytes[start] === delimiter || !(beginsRow(bytes[start]) || isLetter(bytes[start]))) return undefined;
    for (let position = 0; position < width; position++) {
      const closer = position === width - 1 ? LINE_FEED : delimiter;
      let end = scanCell(text, start, mark, re, im, position * rows + row);
      if (end < 0 || bytes[end] !== closer) {
        end = endOfCell(start, delimiter);
        if (end < 0 || bytes[end] !== closer) return undefined;
        plain[position] = false;
      }
      start = end + 1;
      starts[row * width + position + 1] = start;
    }
    // A first cell with only separators after it may be a footer.
    if (!plain[0] && width > 1 && start - starts[row * width + 1] === width - 1) return undefined;
    lines.push(firstLine + row);
  }
  return {
    lines,
    cells: (position) =>
      lines.map((_, row) =>
        text.slice(starts[row * width + position], starts[row * width + position + 1] - 1),
      ),
    numbers(position) {
      const [from, to] = [position * rows, (position + 1) * rows];
      return plain[position]
        ? { kind: "numeric", re: re.subarray(from, to), im: im.subarray(from, to) }
        : undefined;
    },
  };
}
