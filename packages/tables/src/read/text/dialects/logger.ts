// Loggers write three lines: names, units, and how each column was sampled, as in `,,Avg,Avg`.

import { type Dialect, firstHeader, type Heading, holdsNames, repeats, type Top } from "../heading.ts";
import { isBlank, type SampleRow } from "../sample.ts";
import { holdsUnits } from "../units.ts";
import { namesOverParts } from "./two-levels.ts";

/** Neither of the lower two can pass for names, unless by chance. Campbell's TOA5 files name their format. */
function threeLines({ above, data: body, shape }: Top): Heading | undefined {
  const [names, units, remark] = [3, 2, 1].map((up) => above.find((row) => row.line === body[0].line - up));
  const header = names && !names.comment && shape.asHeader(names);
  if (!header) return undefined;
  if (above[0].cells[0] === "TOA5" && above[0].line === header.line - 1)
    return { header, units, remark, body };
  if (!units || !remark || !holdsNames(header) || header.cells.some(isBlank)) return undefined;
  const isWords = (row: SampleRow): boolean =>
    row.cells.length === header.cells.length && row.numbers === 0 && !row.comment;
  const describes = (row: SampleRow): boolean => holdsUnits(row) || repeats(row);
  const isDescribed = remark.cells.filter(isBlank).length > 1 || (describes(units) && describes(remark));
  if (![header, units, remark].every(isWords) || !isDescribed) return undefined;
  // One word in both lines is a code for a gap, in rows of data.
  const isCoded = shape.numeric.some(
    (at) => !isBlank(units.cells[at]) && units.cells[at] === remark.cells[at],
  );
  return isCoded ? { header, body: [units, remark, ...body] } : { header, units, remark, body };
}

export const logger: Dialect = {
  heading(top) {
    if (top.data.length === 0 || namesOverParts(top)) return undefined;
    const heading = threeLines(top);
    return top.headerRequired && heading?.header?.line !== firstHeader(top)?.line ? undefined : heading;
  },
};
