// Several numeric columns of a table, for the analyses that take them all at once.

import { ArgandError } from "@argand/linalg";
import { type Dense, option, type Phrase, phrase } from "@argand/linalg/views";
import { ColumnNames, isEmpty, type NumericColumn, type Table } from "@argand/tables";
import { anyText, listOf } from "@argand/tables/options";
import { counted, formatCount, quote } from "@argand/tables/print";
import { centre, columnValues, isMissing } from "./values.ts";

export interface ColumnOptions {
  /** The series, by name. Defaults to every numeric column . Those of a matrix are x1, x2, … */
  readonly columns?: readonly string[] | undefined;
}

export const columnsOption = () => listOf(anyText(), 1);

/** The command takes its columns as arguments. */
export const theColumns = () => ({ ...option("columns"), text: "in columns", withoutFlag: "after the file" });

function numericNames(table: Table): string[] {
  return table.variables.filter((name) => {
    const column = table.column(name);
    return column.kind === "numeric" && (table.rows === 0 || !isEmpty(column));
  });
}

export function requireSeries(count: number, [fewest, most]: readonly number[], caller: string): void {
  const has = `but has ${formatCount(count)}`;
  if (count < fewest)
    throw new ArgandError("data", `${caller} needs at least ${counted(fewest, "numeric column")}, ${has}.`);
  if (count <= most) return;
  const limit = `${caller} takes at most ${formatCount(most)} series, ${has}.`;
  throw new ArgandError("limit", phrase`${limit} Name fewer ${theColumns()}.`);
}

/** The columns' own spellings. `range` holds the fewest and the most that `caller` takes. */
export function chooseColumns(
  table: Table,
  { columns }: ColumnOptions,
  range: readonly number[],
  caller: string,
): string[] {
  const known = new ColumnNames(table.names);
  const names = columns?.map((name) => known.require(name)) ?? numericNames(table);
  requireSeries(names.length, range, caller);
  const twice = names.find((name, k) => names.indexOf(name) < k);
  if (twice !== undefined) throw new ArgandError("option", `The column ${quote(twice)} is named twice.`);
  return names;
}

/** Fewer rows could be in order by chance. */
const CLOCK_ROWS = 20;

/** Of columns that were not asked for by name, any that looks like a time or an index. */
export function clockWarnings(table: Table, names: readonly string[], { columns }: ColumnOptions): Phrase[] {
  if (columns || table.rows < CLOCK_ROWS) return [];
  const clock = names.find((name) => {
    const column = table.column(name);
    return column.kind === "numeric" && column.re.every((re, row) => row === 0 || re > column.re[row - 1]);
  });
  if (clock === undefined) return [];
  return [
    phrase`${quote(clock)} rises at every row, as a clock does. If it is no series, name the others ${theColumns()}.`,
  ];
}

const valuesOf = (table: Table, name: string): Float64Array =>
  columnValues(table.column(name), `Column ${quote(name)}`, (row) => table.locate(row));

/** Refuses text and infinities. A column of finite numbers is not copied. */
export function numericColumn(table: Table, name: string): NumericColumn {
  const column = table.column(name);
  if (column.kind === "numeric") {
    const { re, im } = column;
    let zero = 0;
    for (let row = 0; row < re.length; row++) zero += 0 * re[row] + 0 * im[row];
    if (zero === 0) return column;
  }
  const values = valuesOf(table, name);
  const [re, im] = [0, 1].map((part) => new Float64Array(table.rows).map((_, row) => values[2 * row + part]));
  return { kind: "numeric", re, im };
}

export const constantError = (name: string, caller: string): ArgandError =>
  new ArgandError(
    "data",
    phrase`${caller} needs series that vary, but ${quote(name)} is constant. Name the others ${theColumns()}.`,
  );

export const rangeError = (name: string): ArgandError =>
  new ArgandError("data", `The square of ${quote(name)} is beyond double precision. Change its units.`);

/** The columns as a matrix, with NaN where a value is missing. */
export function readMatrix(table: Table, names: readonly string[]): Dense {
  const data = new Float64Array(2 * table.rows * names.length);
  for (const [j, name] of names.entries()) data.set(valuesOf(table, name), 2 * table.rows * j);
  return { rows: table.rows, columns: names.length, data };
}

export interface CentredTable {
  /** The complete rows, less their mean, with each column over its spread. */
  readonly standardised: Dense;
  /** The root mean square of each centred column. */
  readonly spreads: number[];
  /** The mean of each column, as (re, im) pairs. */
  readonly means: Float64Array;
  /** The first row that lacks a value, or −1. */
  readonly firstGap: number;
  readonly warnings: Phrase[];
}

const FEWEST_ROWS = 3;
/** Squares, their inverses and their sums must all stay in range. */
const LARGEST_SPREAD = 1e145;

export function centreTable(table: Table, names: readonly string[], caller: string): CentredTable {
  const columns = names.map((name) => valuesOf(table, name));
  const complete = new Uint8Array(table.rows).map((_, row) => +columns.every((x) => !isMissing(x, row)));
  const rows = complete.reduce((sum, one) => sum + one, 0);
  if (rows < FEWEST_ROWS)
    throw new ArgandError("data", `${caller} needs at least ${FEWEST_ROWS} complete rows, but has ${rows}.`);
  const data = new Float64Array(2 * rows * names.length);
  const means = new Float64Array(2 * names.length);
  const spreads = columns.map((column, j) => {
    const values = rows < table.rows ? column.filter((_, at) => complete[at >> 1]) : column;
    const { deviations, unit } = centre(values);
    const size = Math.sqrt(deviations.reduce((sum, part) => sum + part * part, 0) / rows);
    if (size === 0) throw constantError(names[j], caller);
    if (!(Math.max(size * unit, 1 / (size * unit)) < LARGEST_SPREAD)) throw rangeError(names[j]);
    for (const part of [0, 1]) means[2 * j + part] = values[part] - unit * deviations[part];
    for (let at = 0; at < 2 * rows; at++) data[2 * rows * j + at] = deviations[at] / size;
    return size * unit;
  });
  const dropped = table.rows - rows;
  return {
    standardised: { rows, columns: names.length, data },
    spreads,
    means,
    firstGap: complete.indexOf(0),
    warnings: dropped > 0 ? [`Left out ${counted(dropped, "row")} with a missing value.`] : [],
  };
}
