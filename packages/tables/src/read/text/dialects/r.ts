// R's `write.table`, which gives no name to its column of row names.

import { isKeyword } from "../line-dialects/touchstone.ts";
import { isBlank, isWhole, type SampleRow, sampleRow } from "../sample.ts";
import type { Shape } from "../shape.ts";

function hasRowNames({ rows, numeric }: Shape): boolean {
  // In `1 +2i`, the first cell is a real part.
  if (rows.every(({ cells }) => /^[+-][\d.]+[ij]$/.test(cells[1]))) return false;
  const firsts = rows.map((row) => row.cells[0]);
  return new Set(firsts).size === firsts.length && (!numeric.includes(0) || firsts.every(isWhole));
}

/** The row as a header, if it lacks only that name. */
export function withRowNames(row: SampleRow, shape: Shape): SampleRow | undefined {
  if (isKeyword(row.cells.join(" "))) return undefined;
  const short = row.cells.length === shape.filled - 1 && row.numbers === 0 && !row.comment;
  // One cell is more likely a title.
  const plain = row.cells.length > 1 && !row.cells.some(isBlank);
  return short && plain && hasRowNames(shape) ? sampleRow(row.line, ["", ...row.cells]) : undefined;
}
