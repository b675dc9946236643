/** Finds where an instrument's list of settings ends, since its lines can pass for names or for data. */
import type { SampleRow } from "./sample.ts";
import { filledWidth, isWhole, type Shape } from "./shape.ts";

/** Lines of a preamble that may look like data. */
const MOST_SETTINGS = 20;

const COUNT = /^\s*(?:(?:number|num|no)\.? ?(?:of)? ?)?(?:data ?)?(?:values|points|samples|rows):?\s*$/i;
const AXIS_UNIT = /^\s*[xy][ _-]?(?:axis[ _-]?)?units?:?\s*$/i;

/** A count of the rows, as in `Values;691;`, or the unit of an axis, as in `Y Axis Units,dBm`. */
const isLastSetting = ({ cells }: SampleRow): boolean =>
  filledWidth(cells) === 2 && (COUNT.test(cells[0]) ? isWhole(cells[1]) : AXIS_UNIT.test(cells[0]));

/** The rows of numbers, if settings run right up to them, or to a word such as `DATA`: then they have no names. */
export function afterSettings(rows: readonly SampleRow[]): readonly SampleRow[] | undefined {
  const start = rows.findIndex((row) => row.kinds[0] === "number");
  if (start < 2) return undefined;
  const { cells } = rows[start - 1];
  const isMarker = filledWidth(cells) === 1 && /^\w+$/.test(cells[0]) && filledWidth(rows[start].cells) > 1;
  return isLastSetting(rows[start - (isMarker ? 2 : 1)]) ? rows.slice(start) : undefined;
}

/**
 * Settings such as `Gain,20` can pass for data. They are a preamble if they have no names above them, and a row of
 * names follows them with more data below it. Returns the rows from those names on, or else all.
 */
export function afterFalseStart(rows: readonly SampleRow[], shape: Shape): readonly SampleRow[] {
  const isNames = (row: SampleRow): boolean =>
    !row.comment && row.numbers === 0 && !shape.isGap(row) && shape.asHeader(row) !== undefined;
  const first = rows.findIndex((row) => shape.isData(row));
  if (first < 0 || (first > 0 && rows.slice(Math.max(0, first - 2), first).some(isNames))) return rows;
  const at = rows.findIndex((row, at) => at > first && isNames(row));
  if (at < 0 || new Set(rows[at].cells).size < shape.filled) return rows;
  // Beside labels, one word in place of one number is more likely a faulty cell.
  const standsOut = shape.numeric.length > 1 || rows[at].line > rows[at - 1].line + 1;
  const dataIn = (some: readonly SampleRow[]): number => some.filter((row) => shape.isData(row)).length;
  const before = dataIn(rows.slice(0, at));
  return standsOut && before <= MOST_SETTINGS && before < dataIn(rows.slice(at)) ? rows.slice(at) : rows;
}
