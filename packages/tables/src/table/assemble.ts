/** Builds a Table from named columns that are converted on demand, with its pairs joined. */

import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";
import type { Pair } from "./pair-names.ts";
import type { Column, NumericColumn, Table } from "./table.ts";

/** `convert` gives a column that is not a joined one, or undefined if there is none of that name. */
export type TableMaker = (
  rows: number,
  convert: (name: string) => Column | undefined,
  locate: Table["locate"],
) => Table;

/** The numbers of a column that is one part of the complex column `whole`. */
export function realPart(column: Column, name: string, whole: string, locate: Table["locate"]): Float64Array {
  const row =
    column.kind === "text"
      ? column.values.findIndex((value) => value !== null)
      : column.im.findIndex((im) => Math.abs(im) > 0);
  if (column.kind === "numeric" && row < 0) return column.re;
  const found = column.kind === "text" ? quote(column.values[row] ?? "") : "a complex number";
  throw new ArgandError(
    "data",
    `Column ${quote(name)} is a part of ${quote(whole)} and must hold real numbers, but has ${found} at ${locate(row)}.`,
  );
}

/** A row is missing if either part is. The parts are not changed, and are copied only if they must differ. */
export function joinParts(re: Float64Array, im: Float64Array): NumericColumn {
  let joined = re;
  for (let row = 0; row < im.length; row++) {
    if (!Number.isNaN(im[row])) continue;
    if (joined === re) joined = re.slice();
    joined[row] = Number.NaN;
  }
  return { kind: "numeric", re: joined, im };
}

/** A joined column stands where the first of its parts does. `.` leaves out the parts and what is `hidden`. */
export function tableMaker(
  own: readonly string[],
  pairs: readonly Pair[],
  hidden: readonly string[],
): TableMaker {
  const pairNamed = new Map(
    pairs.flatMap((pair) => [pair.name, pair.alias ?? pair.name].map((name) => [name, pair] as const)),
  );
  const aliases = pairs.flatMap(({ alias }) => alias ?? []);
  const wholeOf = new Map(pairs.flatMap(({ name, re, im }) => [re, im].map((part) => [part, name] as const)));
  const names = [...new Set(own.flatMap((name) => [wholeOf.get(name) ?? name, name])), ...aliases];
  const leftOut = new Set([...hidden, ...aliases, ...wholeOf.keys()]);
  const variables = names.filter((name) => !leftOut.has(name));

  return (rows, convert, locate) => {
    const converted = new Map<string, Column>();
    const join = (pair: Pair): Column => {
      const [re, im] = [pair.re, pair.im].map((part) => realPart(column(part), part, pair.name, locate));
      return joinParts(re, pair.negated ? im.map((value) => 0 - value) : im);
    };
    const column = (name: string): Column => {
      const pair = pairNamed.get(name);
      const result = converted.get(name) ?? (pair ? join(pair) : convert(name));
      if (!result) throw new ArgandError("data", `There is no column ${quote(name)}.`);
      converted.set(name, result);
      return result;
    };
    return { rows, names, variables, column, locate };
  };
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
