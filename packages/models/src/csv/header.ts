/** Tells the header from the titles above it and from the units and data below it. */
import { counted } from "../print/text.ts";
import { isBlank, type Sample, type SampleRow, sampleRow } from "./sample.ts";
import { lineError, type Settings } from "./settings.ts";
import { BLANKS, splitRecords } from "./split.ts";

export interface Heading {
  /** Its cells are the names, as the file has them. */
  readonly header?: SampleRow;
  readonly units?: SampleRow;
  /** The sampled rows from the first row of data on. */
  readonly body: readonly SampleRow[];
}

const UNIT =
  "(?:[pnuµμmcdkMGT]?(?:[mgslLAVWKNJFHST]|Hz|Pa|[oO]hms?|Ω|bar|rad|mol|eV)|dB[a-zA-Z]{0,2}|°[CF]?|%|deg[A-Z]?|" +
  "sec|min|mn|hr?|dy|mo|yr|ft|nmi|kn|ppm|rpm|psi|a\\.u\\.|" +
  "(?:[Vv]olt|[Aa]mp|[Aa]mpere|[Dd]egree|[Rr]adian|[Ss]econd|[Mm]eter|[Mm]etre|[Ww]att|[Uu]nit)s?)(?:\\^?-?\\d|[²³])?";
const UNITS = /* @__PURE__ */ new RegExp(`^(?:(?:1|${UNIT})(?:[/*·. ]${UNIT})*|[([].*[)\\]]|:?[-=_]+:?)$`);

/** Units such as `m/s` and `[V]`, or a rule of dashes. */
function holdsUnits(row: SampleRow): boolean {
  const cells = row.cells.map((cell) => cell.replace(/^\s*#/, "").trim()).filter((cell) => cell !== "");
  return (
    row.numbers === 0 &&
    2 * cells.filter((cell) => cell.length < 40 && UNITS.test(cell)).length > cells.length
  );
}

const filledWidth = (cells: readonly string[]): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;

/** Between blanks, `Freq (Hz)` is one name. */
function attachUnits(cells: readonly string[]): string[] {
  const names: string[] = [];
  for (const cell of cells) {
    if (names.length > 0 && /^[([]/.test(cell)) names[names.length - 1] += ` ${cell}`;
    else names.push(cell);
  }
  return names;
}

/** The ways to read a line as names. NumPy's `# y x` need not have the delimiter that the data has. */
function spellings(row: SampleRow, delimiter: string): (readonly string[])[] {
  let cells = [...row.cells];
  if (row.comment) {
    const first = cells[0].replace(/^\s*(?:[#!%]+|\/\/)\s*/, "");
    // A # alone, before a delimiter, names a row number.
    if (first !== "") cells[0] = first;
    else if (delimiter === BLANKS) cells = cells.slice(1);
  }
  const ways = [cells];
  if (delimiter === BLANKS) ways.push(attachUnits(cells), row.cells.slice());
  if (cells.length === 1 && (row.comment || /\S {2,}\S/.test(cells[0]))) {
    for (const other of [",", BLANKS]) {
      ways.push(attachUnits(splitRecords(`${cells[0]}\n`, other, true).cells[0] ?? []));
    }
  }
  return ways;
}

/** What the rows of data look like. */
class Shape {
  /** Up to the last column that holds anything. */
  readonly filled: number;
  private readonly sample: Sample;
  private readonly numeric: number[];
  private readonly rows: readonly SampleRow[];

  constructor(sample: Sample) {
    this.sample = sample;
    const fitting = sample.rows.filter((row) => row.cells.length === sample.width && !row.comment);
    const numbered = fitting.filter((row) => row.numbers > 0);
    const rows = numbered.length > 0 ? numbered : fitting;
    this.rows = rows.slice(Math.floor(rows.length / 2));
    this.filled = Math.max(1, ...this.rows.map((row) => filledWidth(row.cells)));
    const count = (column: number, kind: string): number =>
      this.rows.filter((row) => row.kinds[column] === kind).length;
    this.numeric = [...(rows[0]?.kinds.keys() ?? [])].filter(
      (column) => count(column, "number") > 0 && count(column, "number") >= count(column, "text"),
    );
  }

  numbersIn(row: SampleRow): number {
    return this.numeric.filter((column) => row.kinds[column] === "number").length;
  }

  isData(row: SampleRow): boolean {
    if (row.comment || row.cells.length < this.filled || filledWidth(row.cells) > this.sample.width)
      return false;
    return this.numbersIn(row) > 0 && this.numeric.every((column) => row.kinds[column] !== "text");
  }

  /** Like a row of data in which every number is missing. */
  isGap(row: SampleRow): boolean {
    const fits = !row.comment && row.cells.length === this.sample.width;
    return fits && this.numeric.every((column) => row.kinds[column] === "missing");
  }

  /** pandas names columns 0, 1, 2, … when they have no names. */
  isNumbering({ cells }: SampleRow): boolean {
    const names = cells[0] === "" ? cells.slice(1) : cells;
    if (names.length < 2 || names.some((name, index) => name !== String(index))) return false;
    return cells[0] === "" || this.rows.every((row) => row.cells.slice(-1).some((cell) => /[.j]/.test(cell)));
  }

  /** R's `write.table` gives no name to its column of row names. */
  private hasRowNames(): boolean {
    const firsts = this.rows.map((row) => row.cells[0]);
    if (!this.numeric.includes(0)) return new Set(firsts).size === firsts.length;
    return firsts.every(
      (cell, at) => /^\d+$/.test(cell) && (at === 0 || Number(cell) > Number(firsts[at - 1])),
    );
  }

  /** The row as one name per column, if it can be that. A title padded with separators cannot. */
  asHeader(row: SampleRow): SampleRow | undefined {
    const { delimiter, width } = this.sample;
    const ways = spellings(row, delimiter);
    const fits = (cells: readonly string[]): boolean =>
      cells.length >= this.filled &&
      filledWidth(cells) <= width &&
      2 * cells.filter((cell) => !isBlank(cell)).length + (isBlank(cells[0]) ? 1 : 0) > this.filled;
    const cells = ways.find(fits);
    return cells && sampleRow(row.line, cells, row.comment);
  }

  withRowNames(row: SampleRow): SampleRow | undefined {
    const short = row.cells.length === this.filled - 1 && row.numbers === 0 && !row.comment;
    // One cell is more likely a title.
    const plain = row.cells.length > 1 && !row.cells.some(isBlank);
    return short && plain && this.hasRowNames() ? sampleRow(row.line, ["", ...row.cells]) : undefined;
  }
}

/** Distinct words, as names are and the parts of a title seldom are. */
const holdsNames = ({ cells }: SampleRow): boolean =>
  new Set(cells).size === cells.length && cells.every((cell) => /^[^\s:]*$/.test(cell.trim()));

/** The nearest row above the data that has no numbers where they do; failing that, the nearest that fits. */
function chooseHeader(above: readonly SampleRow[], shape: Shape): SampleRow | undefined {
  const candidates = above.flatMap((row) => (shape.isGap(row) ? [] : (shape.asHeader(row) ?? [])));
  const wordy = candidates.filter((row) => shape.numbersIn(row) === 0);
  const plain = wordy.filter((row) => !row.comment);
  const preferred = plain.some((row) => !holdsUnits(row)) ? plain : wordy;
  const [nearest, previous] = [preferred.at(-1), preferred.at(-2)];
  if (nearest && previous?.line === nearest.line - 1) {
    const repeats = new Set(nearest.cells).size < nearest.cells.length;
    return holdsUnits(nearest) || (repeats && holdsNames(previous)) ? previous : nearest;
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

export function findHeading(sample: Sample, settings: Settings): Heading {
  const { rows } = sample;
  if (settings.header === false) {
    const start = rows.findIndex((row) => !row.comment);
    return { body: rows.slice(Math.max(0, start)) };
  }
  const shape = new Shape(sample);
  const firstData = startOfData(rows, shape);
  const above = rows.slice(0, firstData < 0 ? rows.length : firstData);
  const insisted = settings.header === true;
  const header = firstData < 0 || insisted ? firstHeader(rows, shape, insisted) : chooseHeader(above, shape);
  if (!header) {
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
  return { header, units: hasUnits ? next : undefined, body: below.slice(hasUnits ? 1 : 0) };
}
