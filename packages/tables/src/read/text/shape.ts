/** What the rows of data in a sample look like, and whether another row could be data or their names. */
import { isOctaveSetting } from "./line-dialects/octave.ts";
import { isKeyword, isOptionLine } from "./line-dialects/touchstone.ts";
import { filledWidth, isBlank, type Sample, type SampleRow, sampleRow } from "./sample.ts";
import { BLANKS, splitRecords } from "./split.ts";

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
  readonly sample: Sample;
  /** The positions of the columns of numbers. */
  readonly numeric: readonly number[];
  /** Typical rows: the lower half of those of the usual width, which is clear of any preamble. */
  readonly rows: readonly SampleRow[];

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

  /** The row as one name per column, if it can be that. A title padded with separators cannot. */
  asHeader(row: SampleRow): SampleRow | undefined {
    const { delimiter, width } = this.sample;
    const line = row.cells.join(" ");
    if (delimiter === BLANKS && (isOctaveSetting(line) || isOptionLine(line) || isKeyword(line)))
      return undefined;
    const ways = spellings(row, delimiter);
    const fits = (cells: readonly string[]): boolean =>
      cells.length >= this.filled &&
      filledWidth(cells) <= width &&
      2 * cells.filter((cell) => !isBlank(cell)).length + (isBlank(cells[0]) ? 1 : 0) > this.filled;
    const cells = ways.find(fits);
    return cells && sampleRow(row.line, cells, row.comment);
  }
}
