/** Builds a Table from named columns that are converted on demand, with its pairs joined. */
import { ArgandError } from "@argand/linalg/errors";
import type { Pair } from "./pair-names.ts";
import { quoted } from "./quoted.ts";
import type { Column, NumericColumn, Table } from "./table.ts";

export interface TableParts {
  readonly rows: number;
  readonly names: readonly string[];
  readonly pairs: readonly Pair[];
  /** Columns that `.` leaves out, such as a row index. */
  readonly hidden?: readonly string[];
  convert(name: string): Column;
  locate(row: number): string;
}

/** The numbers of a column that is one part of the complex column `whole`. */
export function realPart(column: Column, name: string, whole: string, locate: Table["locate"]): Float64Array {
  const row =
    column.kind === "text"
      ? column.values.findIndex((value) => value !== null)
      : column.im.findIndex((im) => Math.abs(im) > 0);
  if (column.kind === "numeric" && row < 0) return column.re;
  const found = column.kind === "text" ? quoted(column.values[row] ?? "") : "a complex number";
  throw new ArgandError(
    "data",
    `Column ${quoted(name)} is a part of ${quoted(whole)} and must hold real numbers, but has ${found} at ${locate(row)}.`,
  );
}

/** A row is missing if either part is. */
export function joinParts(re: Float64Array, im: Float64Array): NumericColumn {
  const joined = re.slice();
  for (let row = 0; row < im.length; row++) if (Number.isNaN(im[row])) joined[row] = Number.NaN;
  return { kind: "numeric", re: joined, im };
}

/** A joined column stands where the first of its parts does. */
export function listNames({
  names,
  pairs,
  hidden = [],
}: Pick<TableParts, "names" | "pairs" | "hidden">): Pick<Table, "names" | "variables"> {
  const joined = new Map(pairs.flatMap(({ name, re, im }) => [re, im].map((part) => [part, name] as const)));
  const all = new Set(names.flatMap((name) => [joined.get(name) ?? name, name]));
  const left = new Set([...hidden, ...joined.keys()]);
  return { names: [...all], variables: [...all].filter((name) => !left.has(name)) };
}

export function assembleTable(parts: TableParts, { names, variables } = listNames(parts)): Table {
  const { rows, locate } = parts;
  const converted = new Map<string, Column>();
  const convert = (name: string): Column => {
    if (parts.names.includes(name)) return parts.convert(name);
    const pair = parts.pairs.find((candidate) => candidate.name === name);
    if (!pair) throw new ArgandError("data", `There is no column ${quoted(name)}.`);
    const [re, im] = [pair.re, pair.im].map((part) => realPart(parts.convert(part), part, name, locate));
    return joinParts(re, pair.negated ? im.map((value) => 0 - value) : im);
  };
  const column = (name: string): Column => {
    const result = converted.get(name) ?? convert(name);
    converted.set(name, result);
    return result;
  };
  return { rows, names, variables, column, locate };
}

/** Whether the leading cells of a column are mostly real numbers. */
export function holdsReals(convertLeading: () => Column): boolean {
  try {
    const column = convertLeading();
    return column.kind === "numeric" && !column.im.some((im) => Math.abs(im) > 0);
  } catch (error) {
    // Numbers with an unreadable cell among them: that is reported if the column is used.
    if (error instanceof ArgandError) return true;
    throw error;
  }
}
