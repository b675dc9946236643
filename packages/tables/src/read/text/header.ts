/** Tells the header from the titles above it and from the units and data below it. */
import { counted } from "../../print/text.ts";
import type { Settings } from "../settings.ts";
import { lineError } from "./errors.ts";
import { afterFalseStart, afterSettings } from "./preamble.ts";
import { isBlank, type Sample, type SampleRow, sampleRow } from "./sample.ts";
import { filledWidth, Shape } from "./shape.ts";
import { BLANKS } from "./split.ts";
import { holdsUnits } from "./units.ts";

export interface Heading {
  /** Its cells are the names, as the file has them. */
  readonly header?: SampleRow;
  readonly units?: SampleRow;
  /** The first of some lines of words between the header and the data. */
  readonly remark?: SampleRow;
  /** The sampled rows from the first row of data on. */
  readonly body: readonly SampleRow[];
}

const repeats = ({ cells }: SampleRow): boolean => new Set(cells).size < cells.length;

/** Distinct words, as names are and the parts of a title seldom are. */
const holdsNames = (row: SampleRow): boolean =>
  !repeats(row) && row.cells.every((cell) => /^[^\s:]*$/.test(cell.trim()));

/** The nearest row above the data that has no numbers where they do; failing that, the nearest that fits. */
function chooseHeader(above: readonly SampleRow[], shape: Shape): SampleRow | undefined {
  const fitting = (rows: readonly SampleRow[]): SampleRow[] =>
    rows.flatMap((row) => (shape.isGap(row) ? [] : (shape.asHeader(row) ?? [])));
  // A comment with the table's own delimiter beats one that merely has as many words.
  const hasDelimited = fitting(above.filter((row) => row.cells.length > 1)).some((row) => row.numbers === 0);
  const candidates = fitting(above.filter((row) => !(hasDelimited && row.comment && row.cells.length === 1)));
  const wordy = candidates.filter((row) => shape.numbersIn(row) === 0);
  const plain = wordy.filter((row) => !row.comment);
  const preferred = plain.some((row) => !holdsUnits(row)) ? plain : wordy;
  const [nearest, previous] = [preferred.at(-1), preferred.at(-2)];
  if (nearest && previous?.line === nearest.line - 1) {
    return holdsUnits(nearest) || (repeats(nearest) && holdsNames(previous)) ? previous : nearest;
  }
  const last = above.findLast((row) => !holdsUnits(row)) ?? above.at(-1);
  return nearest ?? candidates.findLast((row) => !row.comment) ?? (last && shape.withRowNames(last));
}

/** With no numbers to go by, or when the user insists on a header, it is the first row that fits. */
function firstHeader(rows: readonly SampleRow[], shape: Shape, insisted: boolean): SampleRow | undefined {
  const first = rows.find((row) => shape.asHeader(row));
  if (first) return shape.asHeader(first);
  return insisted ? rows[0] : undefined;
}

/** A line of bare words just above the data was meant as a header, so it may not pass for a title. */
function refuseMisfit(row: SampleRow | undefined, sample: Sample, width: number, settings: Settings): void {
  if (!row || row.comment || row.numbers > 0 || sample.delimiter === BLANKS) return;
  const names = row.cells.filter((cell) => !isBlank(cell));
  if (names.length < 2 || names.some((name) => name.trim().includes(" "))) return;
  const { option } = settings;
  throw lineError(
    row.line,
    settings,
    `has ${counted(filledWidth(row.cells), "name")}, but the rows below have ${counted(width, "cell")}. ` +
      `Quote any cell that holds the separator, set ${option("delimiter")}, or drop the line with ${option("skip")}.`,
  );
}

/** Rows that touch the first sound one and hold only numbers or gaps are data too, however faulty. */
function startOfData(rows: readonly SampleRow[], shape: Shape): number {
  let start = rows.findIndex((row, at) => shape.isData(row) && !(at === 0 && shape.isNumbering(row)));
  const belongs = (at: number): boolean => {
    const row = rows[at];
    const wordless = !row.kinds.includes("text") && !shape.isNumbering(row);
    return row.line + 1 === rows[at + 1].line && (wordless || shape.isGap(row));
  };
  while (start > 0 && belongs(start - 1)) start--;
  return start;
}

/**
 * Loggers write three lines: names, units, and how each column was sampled, as in `,,Avg,Avg`. Neither of the lower
 * two can pass for names, unless by chance; Campbell's TOA5 files settle that by naming their format.
 */
function threeTiers(
  above: readonly SampleRow[],
  body: readonly SampleRow[],
  shape: Shape,
): Heading | undefined {
  const [names, units, remark] = [3, 2, 1].map((up) => above.find((row) => row.line === body[0].line - up));
  const header = names && !names.comment && shape.asHeader(names);
  if (!header) return undefined;
  if (above[0].cells[0] === "TOA5" && above[0].line === header.line - 1)
    return { header, units, remark, body };
  if (!units || !remark || !holdsNames(header) || header.cells.some(isBlank)) return undefined;
  const isTier = (row: SampleRow): boolean =>
    row.cells.length === header.cells.length && row.numbers === 0 && !row.comment;
  const describes = (row: SampleRow): boolean => holdsUnits(row) || repeats(row);
  const isDescribed = remark.cells.filter(isBlank).length > 1 || (describes(units) && describes(remark));
  if (![header, units, remark].every(isTier) || !isDescribed) return undefined;
  // One word in both lines is a code for a gap, in rows of data.
  const isCoded = shape.numeric.some(
    (at) => !isBlank(units.cells[at]) && units.cells[at] === remark.cells[at],
  );
  return isCoded ? { header, body: [units, remark, ...body] } : { header, units, remark, body };
}

/** A name over `re,im`, as merged cells and pandas' two levels of columns give, makes `NAME_re,NAME_im`. */
function twoTiers(above: readonly SampleRow[]): SampleRow | undefined {
  const [names, parts] = above.slice(-2);
  if (!parts || names.line + 1 !== parts.line || names.cells.length !== parts.cells.length) return undefined;
  const isPart = (cell = ""): boolean => /^\s*(?:re|real|im|imag|imaginary)\s*$/i.test(cell);
  if (parts.cells.filter(isPart).length < 2 || !parts.cells.every((cell) => isPart(cell) || isBlank(cell)))
    return undefined;
  const cells = names.cells.map((name, at) =>
    isPart(parts.cells[at])
      ? `${name.trim() || (names.cells[at - 1] ?? "").trim()}_${parts.cells[at].trim()}`
      : name,
  );
  const stems = cells.filter((_, at) => isPart(parts.cells[at])).map((cell) => cell.replace(/_[a-z]+$/i, ""));
  // With only one pair, the upper line may as well be a title.
  const paired = stems.every((stem, at) => stem !== "" && stem === stems[at ^ 1]);
  return paired && cells.length > 2 ? sampleRow(parts.line, cells) : undefined;
}

/** The names among the rows above the data. `Gain,20` with an empty line below it is a setting. */
function detectHeader(above: readonly SampleRow[], data: SampleRow, shape: Shape): SampleRow | undefined {
  const header = twoTiers(above) ?? chooseHeader(above, shape);
  const isSetting =
    header?.numbers === 1 &&
    shape.filled === 2 &&
    header.line === above.at(-1)?.line &&
    header.line + 1 < data.line;
  return isSetting ? undefined : header;
}

export function findHeading(sample: Sample, settings: Settings): Heading {
  let { rows } = sample;
  if (settings.header === false) {
    const start = rows.findIndex((row) => !row.comment);
    return { body: rows.slice(Math.max(0, start)) };
  }
  const insisted = settings.header === true;
  const numbers = insisted ? undefined : afterSettings(rows);
  if (numbers) return { body: numbers };
  const shape = new Shape(sample);
  if (!insisted) rows = afterFalseStart(rows, shape);
  const firstData = startOfData(rows, shape);
  const above = rows.slice(0, firstData < 0 ? rows.length : firstData);
  const tiers =
    firstData < 0 || twoTiers(above) ? undefined : threeTiers(above, rows.slice(firstData), shape);
  if (tiers && (!insisted || tiers.header?.line === firstHeader(rows, shape, true)?.line)) return tiers;
  const header =
    firstData < 0 || insisted
      ? firstHeader(rows, shape, insisted)
      : detectHeader(above, rows[firstData], shape);
  if (!header) {
    const [top, ...body] = rows.slice(Math.max(0, firstData));
    if (shape.isData(top) && shape.isScale(top, body)) return { header: top, body };
    refuseMisfit(above.at(-1), sample, shape.filled, settings);
    return { body: rows.slice(Math.max(0, firstData)) };
  }
  const below = rows.filter((row) => row.line > header.line);
  const [next] = below;
  const hasUnits =
    firstData >= 0 &&
    below.length > 1 &&
    !shape.isGap(next) &&
    (holdsUnits(next) || (insisted && next.kinds.every((kind) => kind === "text")));
  const rest = below.slice(hasUnits ? 1 : 0);
  const isRemark = (row: SampleRow): boolean =>
    firstData >= 0 &&
    row.cells.length < shape.filled &&
    row.numbers === 0 &&
    /^\W*\p{L}{3}/u.test(row.cells[0]) &&
    row.kinds[0] === "text";
  const start = Math.max(
    0,
    rest.findIndex((row) => !isRemark(row)),
  );
  const remark = rest.slice(0, start).find((row) => !row.comment);
  return { header, units: hasUnits ? next : undefined, remark, body: rest.slice(start) };
}
