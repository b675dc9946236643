// Spectrum analysers export a trace as a list of settings, and then numbers with no names.

import type { Dialect } from "../heading.ts";
import { filledWidth, isWhole, type SampleRow } from "../sample.ts";

const COUNT = /^\s*(?:(?:number|num|no)\.? ?(?:of)? ?)?(?:data ?)?(?:values|points|samples|rows):?\s*$/i;
const AXIS_UNIT = /^\s*[xy][ _-]?(?:axis[ _-]?)?units?:?\s*$/i;

/** A count of the rows, as in `Values;691;`, or the unit of an axis, as in `Y Axis Units,dBm`. */
const isLastSetting = ({ cells }: SampleRow): boolean =>
  filledWidth(cells) === 2 && (COUNT.test(cells[0]) ? isWhole(cells[1]) : AXIS_UNIT.test(cells[0]));

/** The rows of numbers, if settings run right up to them, or to a word such as `DATA`. */
function afterSettings(rows: readonly SampleRow[]): readonly SampleRow[] | undefined {
  const start = rows.findIndex((row) => row.kinds[0] === "number");
  if (start < 2) return undefined;
  const { cells } = rows[start - 1];
  const isMarker = filledWidth(cells) === 1 && /^\w+$/.test(cells[0]) && filledWidth(rows[start].cells) > 1;
  return isLastSetting(rows[start - (isMarker ? 2 : 1)]) ? rows.slice(start) : undefined;
}

export const spectrumAnalyser: Dialect = {
  heading({ rows, headerRequired }) {
    const body = headerRequired ? undefined : afterSettings(rows);
    return body && { body };
  },
};
