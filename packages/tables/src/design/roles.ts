import { ColumnNames } from "../table/names.ts";
import type { Table } from "../table/table.ts";

/** The same table, but a formula's `.` skips the columns that these options name. An expression names none. */
export function withoutRoles(table: Table, options: readonly unknown[]): Table {
  const names = new ColumnNames(table.names);
  const taken = options.map((name) => typeof name === "string" && names.find(name));
  return {
    rows: table.rows,
    names: table.names,
    variables: table.variables.filter((name) => !taken.includes(name)),
    overMatrix: table.overMatrix,
    column: (name) => table.column(name),
    locate: (row) => table.locate(row),
  };
}
