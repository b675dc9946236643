// Instruments that list settings such as `Gain,20` above the table, where they can pass for data.

import type { Dialect, Top } from "../heading.ts";
import type { SampleRow } from "../sample.ts";

/** More lines than this that look like data are a table of their own. */
const MOST_SETTINGS = 20;

/** They are a preamble if they have no names above them, and a row of names follows them with more data below it. */
function afterPreamble({ rows, shape, headerRequired }: Top): readonly SampleRow[] | undefined {
  if (headerRequired) return undefined;
  const isNames = (row: SampleRow): boolean =>
    !row.comment && row.numbers === 0 && !shape.isGap(row) && shape.asHeader(row) !== undefined;
  const first = rows.findIndex((row) => shape.isData(row));
  if (first < 0 || (first > 0 && rows.slice(Math.max(0, first - 2), first).some(isNames))) return undefined;
  const at = rows.findIndex((row, at) => at > first && isNames(row));
  if (at < 0 || new Set(rows[at].cells).size < shape.filled) return undefined;
  // Beside labels, one word in place of one number is more likely a faulty cell.
  const standsOut = shape.numeric.length > 1 || rows[at].line > rows[at - 1].line + 1;
  const dataIn = (some: readonly SampleRow[]): number => some.filter((row) => shape.isData(row)).length;
  const before = dataIn(rows.slice(0, at));
  return standsOut && before <= MOST_SETTINGS && before < dataIn(rows.slice(at)) ? rows.slice(at) : undefined;
}

export const settingsList: Dialect = { afterPreamble };
