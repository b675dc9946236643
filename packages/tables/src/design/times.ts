// Dates count as days, but a date that has lost its type is a number in some smaller unit.
import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import type { Table } from "../table/table.ts";

/** No `Date` lies further from 1970. */
const MOST_DAYS = 1e8;
const CURE = "Give Date objects, or the Arrow table or vector itself";

/** Those of the columns that hold times in this form. */
export const timeColumns = (table: Table, names: readonly string[], time: "days" | "ticks"): string[] =>
  names.filter((name) => {
    const column = table.column(name);
    return column.kind === "numeric" && column.time === time;
  });

export const timeWarnings = (table: Table, names: readonly string[]): string[] =>
  timeColumns(table, names, "ticks").map(
    (name) =>
      `${quote(name)} looks like milliseconds or finer units since 1970, and is used as it is, whereas dates count as days. ${CURE}; or else predict from plain numbers too.`,
  );

/** Refuses new data whose numbers cannot be days, in the columns that held dates in the fit. */
export function requireDays(table: Table, dates: readonly string[]): void {
  const names = new ColumnNames(table.names);
  for (const name of dates) {
    const column = table.column(names.require(name));
    if (column.kind === "text") continue;
    const row = column.re.findIndex((days) => Math.abs(days) > MOST_DAYS);
    if (row < 0) continue;
    throw new ArgandError(
      "data",
      `${quote(name)} held dates in the fit, which count as days since 1970, but is ${column.re[row]} at ${table.locate(row)}. ${CURE}, or divide milliseconds by 86,400,000.`,
    );
  }
}
