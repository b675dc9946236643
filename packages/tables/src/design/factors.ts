import { ArgandError } from "@argand/linalg";
import { enforceLimit } from "../formula/limits.ts";
import { quote, quoteList } from "../print/text.ts";
import type { Table, TextColumn } from "../table/table.ts";

/** The levels in the kept rows, in order of appearance. */
export function distinctLevels(label: string, { values }: TextColumn, kept: Int32Array): string[] {
  const seen = new Set<string>();
  const tooMany = (most: string): string =>
    `${quote(label)} is a factor with more than ${most} levels. Leave it out if it only names the rows.`;
  for (const row of kept) enforceLimit("levels", seen.add(values[row] ?? "").size, tooMany);
  return [...seen];
}

/** All of a factor's levels: by value if all are numbers, else by UTF-16 code, which no locale changes. */
export function sortLevels(label: string, distinct: readonly string[]): string[] {
  const levels = distinct.toSorted();
  if (levels.length < 2) {
    throw new ArgandError(
      "data",
      `${quote(label)} is ${quoteList(levels)} in every row used, but a factor needs two levels. Leave it out of the formula.`,
    );
  }
  const numeric = levels.every((level) => String(Number(level)) === level && Number.isFinite(Number(level)));
  return numeric ? levels.sort((a, b) => Number(a) - Number(b)) : levels;
}

/** Each kept row's index into `levels`. */
export function levelCodes(
  label: string,
  { values }: TextColumn,
  levels: readonly string[],
  kept: Int32Array,
  table: Table,
): Int32Array {
  const codes = new Map<string | null, number>(levels.map((level, code) => [level, code]));
  return kept.map((row) => {
    const code = codes.get(values[row]);
    if (code !== undefined) return code;
    const found = `${quote(label)} has the level ${quote(values[row])} at ${table.locate(row)}`;
    throw new ArgandError(
      "data",
      `${found}, which the model has not seen. Its levels are ${quoteList(levels)}.`,
    );
  });
}
