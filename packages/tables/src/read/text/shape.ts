/** What the rows of data in a sample look like, and whether another row could be data or their names. */
import { cellValue } from "../../table/cell.ts";
import { isBlank, type Sample, type SampleRow, sampleRow } from "./sample.ts";
import { BLANKS, splitRecords } from "./split.ts";

/** A comment that gives a setting, as Octave's `# name: z` and Touchstone's `# GHz S MA` do. */
const SETTING = /^\s*[#!%]+\s*(?:[\w ]+:\s|[kMG]?Hz\s+[SYZHG]\s+(?:RI|MA|DB)\b)/i;

/** The name of a section, as in `[Network Data]`. */
const SECTION = /^\[[A-Za-z ]+\]$/;

export const isWhole = (cell: string): boolean => /^\s*\d+\s*$/.test(cell);

export const filledWidth = (cells: readonly string[]): number =>
  cells.findLastIndex((cell) => !isBlank(cell)) + 1;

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

export class Shape {
  /** Up to the last column that holds anything. */
  readonly filled: number;
  private readonly sample: Sample;
  /** The positions of the columns of numbers. */
  readonly numeric: readonly number[];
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
    if (names.length === 0 || names.some((name, index) => name !== String(index))) return false;
    if (names.length === 1) return cells[0] === "" && this.sample.rows[1]?.cells[0] === "0";
    return cells[0] === "" || this.rows.every((row) => row.cells.slice(-1).some((cell) => /[.j]/.test(cell)));
  }

  /** Years or wavelengths as names: rising whole numbers, each far from a column that holds no whole number. */
  isScale(row: SampleRow, below: readonly SampleRow[]): boolean {
    if (this.numeric.length < 2 || below.length < 3) return false;
    return this.numeric.every((column, k) => {
      const name = Number(row.cells[column]);
      const rises = name > (k === 0 ? 0 : Number(row.cells[this.numeric[k - 1]]));
      if (!isWhole(row.cells[column]) || !rises) return false;
      const cells = below.map((other) => other.cells[column] ?? "");
      const values = cells.flatMap((cell) => (cellValue(cell) ?? cellValue(cell, ","))?.re ?? []);
      const [least, most] = [Math.min(...values), Math.max(...values)];
      return (
        !cells.some(isWhole) && Math.max(name - most, least - name) > 10 * (most - least) && most > least
      );
    });
  }

  /** R's `write.table` gives no name to its column of row names. */
  private hasRowNames(): boolean {
    // In `1 +2i`, the first cell is a real part.
    if (this.rows.every(({ cells }) => /^[+-][\d.]+[ij]$/.test(cells[1]))) return false;
    const firsts = this.rows.map((row) => row.cells[0]);
    return new Set(firsts).size === firsts.length && (!this.numeric.includes(0) || firsts.every(isWhole));
  }

  /** The row as one name per column, if it can be that. A title padded with separators cannot. */
  asHeader(row: SampleRow): SampleRow | undefined {
    const { delimiter, width } = this.sample;
    if (delimiter === BLANKS && [SETTING, SECTION].some((form) => form.test(row.cells.join(" "))))
      return undefined;
    const ways = spellings(row, delimiter);
    const fits = (cells: readonly string[]): boolean =>
      cells.length >= this.filled &&
      filledWidth(cells) <= width &&
      2 * cells.filter((cell) => !isBlank(cell)).length + (isBlank(cells[0]) ? 1 : 0) > this.filled;
    const cells = ways.find(fits);
    return cells && sampleRow(row.line, cells, row.comment);
  }

  withRowNames(row: SampleRow): SampleRow | undefined {
    if (SECTION.test(row.cells.join(" "))) return undefined;
    const short = row.cells.length === this.filled - 1 && row.numbers === 0 && !row.comment;
    // One cell is more likely a title.
    const plain = row.cells.length > 1 && !row.cells.some(isBlank);
    return short && plain && this.hasRowNames() ? sampleRow(row.line, ["", ...row.cells]) : undefined;
  }
}
