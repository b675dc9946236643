// Wide tables whose columns are named by years or wavelengths.

import { cellValue } from "../../../table/cell.ts";
import { isWhole, type SampleRow } from "../sample.ts";
import type { Shape } from "../shape.ts";

/** Fewer rows say too little of a column's range. */
const FEWEST_ROWS = 3;
/** A name lies this many times its column's range outside it, which a first measurement hardly would. */
const RANGES_AWAY = 10;

/** Rising whole numbers, each far from a column that holds no whole number. */
export function holdsNumberedNames(row: SampleRow, below: readonly SampleRow[], { numeric }: Shape): boolean {
  if (numeric.length < 2 || below.length < FEWEST_ROWS) return false;
  return numeric.every((column, k) => {
    const name = Number(row.cells[column]);
    const rises = name > (k === 0 ? 0 : Number(row.cells[numeric[k - 1]]));
    if (!isWhole(row.cells[column]) || !rises) return false;
    const cells = below.map((other) => other.cells[column] ?? "");
    const values = cells.flatMap((cell) => (cellValue(cell) ?? cellValue(cell, ","))?.re ?? []);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const isFar = Math.max(name - most, least - name) > RANGES_AWAY * (most - least);
    return !cells.some(isWhole) && isFar && most > least;
  });
}
