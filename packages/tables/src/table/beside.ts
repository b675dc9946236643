import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";
import type { Table } from "./table.ts";

/** Two tables of one length, side by side. The columns of the second are named `prefix.NAME`. */
export function beside(left: Table, right: Table, prefix: string): Table {
  const prefixed = (name: string): string => `${prefix}.${name}`;
  const added = new Map(right.names.map((name) => [prefixed(name), name]));
  const clash = left.names.find((name) => added.has(name));
  if (clash !== undefined) {
    throw new ArgandError("option", `There is already a column ${quote(clash)}. Choose another prefix.`);
  }
  return {
    rows: left.rows,
    names: [...left.names, ...added.keys()],
    variables: [...left.variables, ...right.variables.map(prefixed)],
    column(name) {
      const own = added.get(name);
      return own === undefined ? left.column(name) : right.column(own);
    },
    locate: (row) => `${left.locate(row)} and ${right.locate(row)}`,
  };
}
