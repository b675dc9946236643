/** Tells the header from the titles above it and from the units and data below it. */
import { counted } from "../../print/text.ts";
import type { Settings } from "../settings.ts";
import { DIALECTS } from "./dialects/index.ts";
import { holdsNumberedNames } from "./dialects/numbered-names.ts";
import { withRowNames } from "./dialects/r.ts";
import { lineError } from "./errors.ts";
import { divide, firstHeader, type Heading, holdsNames, repeats, type Top } from "./heading.ts";
import { filledWidth, isBlank, type Sample, type SampleRow } from "./sample.ts";
import { Shape } from "./shape.ts";
import { BLANKS } from "./split.ts";
import { holdsUnits } from "./units.ts";

/** The nearest row above the data that has no numbers where they do; failing that, the nearest that fits. */
function chooseHeader(above: readonly SampleRow[], shape: Shape): SampleRow | undefined {
  const fitting = (rows: readonly SampleRow[]): SampleRow[] =>
    rows.flatMap((row) => (shape.isGap(row) ? [] : (shape.asHeader(row) ?? [])));
  // A comment with the table's own delimiter beats one that merely has as many words.
  const hasDelimited = fitting(above.filter((row) => row.cells.length > 1)).some((row) => row.numbers === 0);
  const candidates = fitting(above.filter((row) => !(hasDelimited && row.comment && row.cells.length === 1)));
  const numberless = candidates.filter((row) => shape.numbersIn(row) === 0);
  const plain = numberless.filter((row) => !row.comment);
  const preferred = plain.some((row) => !holdsUnits(row)) ? plain : numberless;
  const [nearest, previous] = [preferred.at(-1), preferred.at(-2)];
  if (nearest && previous?.line === nearest.line - 1) {
    return holdsUnits(nearest) || (repeats(nearest) && holdsNames(previous)) ? previous : nearest;
  }
  const last = above.findLast((row) => !holdsUnits(row)) ?? above.at(-1);
  return nearest ?? candidates.findLast((row) => !row.comment) ?? (last && withRowNames(last, shape));
}

/** A line of bare words just above the data was meant as a header, so it may not pass for a title. */
function refuseWrongWidth(row: SampleRow | undefined, { sample, filled }: Shape, settings: Settings): void {
  if (!row || row.comment || row.numbers > 0 || sample.delimiter === BLANKS) return;
  const names = row.cells.filter((cell) => !isBlank(cell));
  if (names.length < 2 || names.some((name) => name.trim().includes(" "))) return;
  const { option } = settings;
  throw lineError(
    row.line,
    settings,
    `has ${counted(filledWidth(row.cells), "name")}, but the rows below have ${counted(filled, "cell")}. ` +
      `Quote any cell that holds the separator, set ${option("delimiter")}, or drop the line with ${option("skip")}.`,
  );
}

/** The names among the rows above the data. `Gain,20` with an empty line below it is a setting. */
function detectHeader(top: Top): SampleRow | undefined {
  const { above, data, shape } = top;
  const header = DIALECTS.map((dialect) => dialect.header?.(top)).find(Boolean) ?? chooseHeader(above, shape);
  const isSetting =
    header?.numbers === 1 &&
    shape.filled === 2 &&
    header.line === above.at(-1)?.line &&
    header.line + 1 < data[0].line;
  return isSetting ? undefined : header;
}

/** No row of words names the columns, though a row of numbers may. */
function withoutHeader({ rows, above, data, shape }: Top, settings: Settings): Heading {
  const body = data.length > 0 ? data : rows;
  const [first, ...rest] = body;
  if (shape.isData(first) && holdsNumberedNames(first, rest, shape)) return { header: first, body: rest };
  refuseWrongWidth(above.at(-1), shape, settings);
  return { body };
}

const isRemark = ({ cells, kinds, numbers }: SampleRow, shape: Shape): boolean =>
  cells.length < shape.filled && numbers === 0 && /^\W*\p{L}{3}/u.test(cells[0]) && kinds[0] === "text";

/** Units and remarks may stand between the header and the numbers. */
function underHeader(header: SampleRow, { rows, data, shape, headerRequired }: Top): Heading {
  const below = rows.filter((row) => row.line > header.line);
  if (data.length === 0) return { header, body: below };
  const [next] = below;
  const hasUnits =
    below.length > 1 &&
    !shape.isGap(next) &&
    (holdsUnits(next) || (headerRequired && next.kinds.every((kind) => kind === "text")));
  const rest = below.slice(hasUnits ? 1 : 0);
  const start = Math.max(
    0,
    rest.findIndex((row) => !isRemark(row, shape)),
  );
  const remark = rest.slice(0, start).find((row) => !row.comment);
  return { header, units: hasUnits ? next : undefined, remark, body: rest.slice(start) };
}

export function findHeading(sample: Sample, settings: Settings): Heading {
  if (settings.header === false) {
    const start = sample.rows.findIndex((row) => !row.comment);
    return { body: sample.rows.slice(Math.max(0, start)) };
  }
  let top = divide(sample.rows, new Shape(sample), settings.header === true);
  for (const dialect of DIALECTS) {
    const rest = dialect.afterPreamble?.(top);
    if (rest) top = divide(rest, top.shape, top.headerRequired);
    const heading = dialect.heading?.(top);
    if (heading) return heading;
  }
  const header = top.data.length === 0 || top.headerRequired ? firstHeader(top) : detectHeader(top);
  return header ? underHeader(header, top) : withoutHeader(top, settings);
}
