/**
 * A rectangle of entries in the arena: an address and two strides, in bytes. Every method gives another window
 * on the same entries; nothing is copied and nothing is checked. A vector is a grid with one column.
 */
export abstract class Grid<Self> {
  declare readonly address: number;
  declare readonly rows: number;
  declare readonly columns: number;
  /** From an entry to the one below it. */
  declare readonly down: number;
  /** From an entry to the one on its right. */
  declare readonly across: number;

  constructor(address: number, rows: number, columns: number, down: number, across: number) {
    this.address = address;
    this.rows = rows;
    this.columns = columns;
    this.down = down;
    this.across = across;
  }

  /** A window of the same kind with any geometry, its first entry being our (i, j). */
  abstract window(i: number, j: number, rows: number, columns: number, down: number, across: number): Self;

  addressOf(i: number, j: number): number {
    return (this.address + Math.imul(i, this.down) + Math.imul(j, this.across)) | 0;
  }

  get isEmpty(): boolean {
    return this.rows === 0 || this.columns === 0;
  }

  /** Whether a loop along rows suits the memory, or the shape, better than a loop down columns. */
  get runsAcross(): boolean {
    return this.columns > 1 && (this.rows === 1 || Math.abs(this.across) < Math.abs(this.down));
  }

  block(i: number, j: number, rows: number, columns: number): Self {
    return this.window(i, j, rows, columns, this.down, this.across);
  }

  /** Everything from (i, j) to the bottom right corner. */
  from(i: number, j = 0): Self {
    return this.block(i, j, this.rows - i, this.columns - j);
  }

  rowRange(start: number, end = this.rows): Self {
    return this.block(start, 0, end - start, this.columns);
  }

  columnRange(start: number, end = this.columns): Self {
    return this.block(0, start, this.rows, end - start);
  }

  /** Column j, or its rows from `start` up to `end`. */
  column(j: number, start = 0, end = this.rows): Self {
    return this.block(start, j, end - start, 1);
  }

  /** Row i, or its columns from `start` up to `end`, as a matrix of one row. */
  row(i: number, start = 0, end = this.columns): Self {
    return this.block(i, start, 1, end - start);
  }

  /** The entries (i, i + k), as a vector. */
  diagonal(k = 0): Self {
    const i = Math.max(0, -k);
    const j = Math.max(0, k);
    const length = Math.max(0, Math.min(this.rows - i, this.columns - j));
    return this.window(i, j, length, 1, this.down + this.across, 0);
  }

  splitRows(i: number): [top: Self, bottom: Self] {
    return [this.rowRange(0, i), this.rowRange(i)];
  }

  splitColumns(j: number): [left: Self, right: Self] {
    return [this.columnRange(0, j), this.columnRange(j)];
  }

  split(i: number, j: number): [a11: Self, a12: Self, a21: Self, a22: Self] {
    const below = this.rows - i;
    const beyond = this.columns - j;
    return [this.block(0, 0, i, j), this.block(0, j, i, beyond), this.block(i, 0, below, j), this.from(i, j)];
  }

  transpose(): Self {
    return this.window(0, 0, this.columns, this.rows, this.across, this.down);
  }

  reverseRows(): Self {
    return this.window(this.rows - 1, 0, this.rows, this.columns, -this.down | 0, this.across);
  }

  reverseColumns(): Self {
    return this.window(0, this.columns - 1, this.rows, this.columns, this.down, -this.across | 0);
  }

  /** Rows and columns both in reverse order, which turns an upper triangle into a lower one. */
  reverse(): Self {
    return this.window(
      this.rows - 1,
      this.columns - 1,
      this.rows,
      this.columns,
      -this.down | 0,
      -this.across | 0,
    );
  }
}
