/** Tells dates, which count as days, from numbers that may once have been dates. */
import { isEmpty } from "./stack.ts";
import type { Column, NumericColumn } from "./table.ts";
import { MILLISECONDS_PER_DAY, wordValue } from "./words.ts";

/** 1980 and 2100, in milliseconds. */
const [EARLIEST, LATEST] = [3.15e11, 4.1e12];
/** Seconds are left out: they cannot be told from radio frequencies. */
const TICKS_PER_MILLISECOND = [1, 1e3, 1e6];
const FREQUENCY = /^f$|freq|hz/i;

/** Arrow gives a time as milliseconds, whatever unit it stores. */
export const inDays = (cells: ArrayLike<unknown>): unknown[] =>
  Array.from(cells, (cell) => (typeof cell === "number" ? cell / MILLISECONDS_PER_DAY : cell));

const isDate = (cell: unknown): boolean =>
  cell instanceof Date ||
  (typeof cell === "string" && /\d/.test(cell) && wordValue(cell.trim()) !== undefined);

const looksLikeTicks = ({ re, im }: NumericColumn): boolean =>
  TICKS_PER_MILLISECOND.some((ticks) =>
    re.every(
      (value, row) =>
        Number.isNaN(value) || (im[row] === 0 && value >= EARLIEST * ticks && value <= LATEST * ticks),
    ),
  );

/** The column made from `cells`, with its `time` if it has one. `stated` says that their container calls them times. */
export function markTimes(column: Column, name: string, cells: ArrayLike<unknown>, stated: boolean): Column {
  if (column.kind === "text" || isEmpty(column)) return column;
  if (looksLikeTicks(column)) return FREQUENCY.test(name) ? column : { ...column, time: "ticks" };
  return stated ? { ...column, time: "days" } : markDates(column, cells);
}

/** The column made from `cells`, marked if its first value was a date. */
export const markDates = (column: NumericColumn, cells: ArrayLike<unknown>): NumericColumn =>
  isDate(cells[column.re.findIndex((value) => !Number.isNaN(value))]) ? { ...column, time: "days" } : column;
