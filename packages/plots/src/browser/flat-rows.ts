import { ArgandError } from "@argand/linalg";
import { quote } from "@argand/tables/print";

/** A row of `flatRows`, by column name. */
export type FlatRow = Record<string, unknown>;

const hasParts = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype);

/** The named columns that a list of cells splits into. A row that lacks a cell has null for each of its parts. */
function columnsOf(cells: readonly unknown[], name?: string): [string, unknown[]][] {
  const wholes = cells.filter(hasParts);
  if (wholes.length === 0) return [[name ?? "value", cells.map((cell) => cell ?? null)]];
  const keys = new Set(wholes.flatMap(Object.keys));
  // A real number among complex ones.
  const filled = keys.has("im") ? cells.map((re) => (typeof re === "number" ? { re, im: 0 } : re)) : cells;
  const odd = filled.find((cell) => cell !== null && cell !== undefined && !hasParts(cell));
  if (odd !== undefined)
    throw new ArgandError(
      "data",
      `${quote(name ?? "value")} mixes cells that have parts with ${quote(odd)}.`,
    );
  return [...keys].flatMap((key) =>
    columnsOf(
      filled.map((cell) => (hasParts(cell) && Object.hasOwn(cell, key) ? Reflect.get(cell, key) : null)),
      name === undefined ? key : `${name}_${key}`,
    ),
  );
}

/** Rows for a table or a plot, in which a complex cell `y` has become the numbers `y_re` and `y_im`. */
export function flatRows(rows: readonly unknown[]): FlatRow[] {
  if (!Array.isArray(rows))
    throw new ArgandError("option", `flatRows takes an array of rows, not ${quote(rows)}.`);
  const columns = columnsOf(rows);
  const names = new Set<string>();
  for (const [name] of columns) {
    if (names.has(name)) throw new ArgandError("data", `Two columns would both be named ${quote(name)}.`);
    names.add(name);
  }
  return rows.map((_, row) => Object.fromEntries(columns.map(([name, cells]) => [name, cells[row]])));
}
