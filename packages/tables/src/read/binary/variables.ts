// The named arrays of an archive, and the table that most of them make.

import { formatCount, quote, quoteList, shorten } from "../../print/text.ts";
import type { Column } from "../../table/table.ts";
import { checkCells, checkWidth, type Heading, readingOf } from "../columns.ts";
import { cannotRead } from "../errors.ts";
import type { Reading } from "../reader.ts";
import type { Settings } from "../settings.ts";

export interface ArrayColumn extends Heading {
  read(): Column;
}

export interface NamedArray {
  readonly name: string;
  readonly shape: readonly number[];
  /** Of a vector or a matrix, as `tableShape` counts them. */
  readonly width: number;
  columns(): ArrayColumn[];
}

/** What can make no column, and what it is: "a cell array". */
export interface Unreadable {
  readonly name: string;
  readonly what: string;
}

export type Variable = NamedArray | Unreadable;

const LISTED = 8;

/** Of a scalar, a vector or a matrix. A row vector is a column. */
export const tableShape = ([rows = 1, columns = 1]: readonly number[]): [rows: number, columns: number] =>
  rows === 1 ? [columns, 1] : [rows, columns];

export const shapeText = (shape: readonly number[]): string => shorten(shape.join(" × ") || "1");

export const ONLY_MATRICES = "A table needs vectors or matrices: save a slice, or reshape it";

const lengthOf = (variable: Variable): number =>
  "shape" in variable && variable.shape.length <= 2 && variable.width > 0 ? tableShape(variable.shape)[0] : 0;

function list(variables: readonly Variable[]): string {
  const shown = variables
    .slice(0, LISTED)
    .map((each) => `${quote(each.name)} (${"what" in each ? each.what : `shape ${shapeText(each.shape)}`})`);
  const more = variables.length - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${formatCount(more)} more` : "");
}

/** The length of the variable that the user names, or else the commonest above 1. The longer wins a tie. */
function chooseLength(variables: readonly Variable[], settings: Settings): number {
  const usable = variables.filter((variable) => lengthOf(variable) > 1);
  if (variables.length === 0) throw cannotRead(settings, "it holds no arrays");
  if (usable.length === 0) throw cannotRead(settings, `it holds only ${list(variables)}. ${ONLY_MATRICES}`);
  const { table, option } = settings;
  const named = usable.find(({ name }) => name === table);
  if (named) return lengthOf(named);
  if (table !== undefined && String(table) !== "1") {
    const names = quoteList(usable.map(({ name }) => name));
    throw cannotRead(settings, `${option("table")} must name one of its variables ${names}`, "option");
  }
  const counts = new Map<number, number>();
  for (const length of usable.map(lengthOf)) counts.set(length, (counts.get(length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0][0];
}

export function readVariables(variables: readonly Variable[], name: string, settings: Settings): Reading {
  const rows = chooseLength(variables, settings);
  const taken = variables.filter((variable): variable is NamedArray => lengthOf(variable) === rows);
  const others = variables.filter((variable) => lengthOf(variable) !== rows);
  const width = taken.reduce((sum, variable) => sum + variable.width, 0);
  checkWidth(width, settings);
  checkCells(rows * width, settings);
  const columns = taken.flatMap((variable) => variable.columns());
  const cure = others.some((other) => lengthOf(other) > 1)
    ? `; ${settings.option("table")} with a variable's name takes those of its length`
    : "";
  const notes = others.length
    ? [`took the variables of ${formatCount(rows)} rows, and left out ${list(others)}${cure}`]
    : [];
  return readingOf(
    columns,
    [{ rows, column: (k) => columns[k].read() }],
    { format: { name }, notes },
    settings,
  );
}
