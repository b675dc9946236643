// A regressor such as lag(x, 2) reaches from the first steps of a forecast back into the fitted data.
import { ArgandError } from "@argand/linalg";
import {
  type Column,
  ColumnNames,
  concatenate,
  type Design,
  isEmpty,
  type Table,
  type Usage,
} from "@argand/tables";
import { quote } from "@argand/tables/print";

/** The last rows of the columns that regressors read, as plain JSON. Null is a missing value. */
export interface Recent {
  readonly rows: number;
  readonly columns: readonly RecentColumn[];
}

type RecentColumn = { readonly name: string } & (
  | { readonly text: readonly (string | null)[] }
  | { readonly re: readonly (number | null)[]; readonly im: readonly (number | null)[] }
);

/** The rows before `end` that the regressors of later rows can read. */
export function recentRows(table: Table | undefined, { columns, maxLag }: Usage, end: number): Recent {
  if (!table || maxLag === 0) return { rows: 0, columns: [] };
  const start = Math.max(0, end - maxLag);
  const tail = (parts: Float64Array) =>
    Array.from(parts.subarray(start, end), (part) => (Number.isFinite(part) ? part : null));
  return {
    rows: end - start,
    columns: columns.map((name) => {
      const column = table.column(name);
      return column.kind === "text"
        ? { name, text: column.values.slice(start, end) }
        : { name, re: tail(column.re), im: tail(column.im) };
    }),
  };
}

/** A lead ends the series before the data, so rows that follow the data would be forecast out of step. */
export function leadWarning({
  schema,
  kept,
  sourceRows,
}: Pick<Design, "schema" | "kept" | "sourceRows">): string[] {
  const next = kept[kept.length - 1] + 2;
  const { response, predictors } = schema.usage;
  if (response.maxLead + predictors.maxLead === 0 || next > sourceRows) return [];
  return [
    `With lead, the series ends before the data does. Forecasts start at row ${next}, so give their regressors from that row on.`,
  ];
}

function join(past: RecentColumn, future: Column): Column {
  const parts = (first: readonly (number | null)[], second: Float64Array) =>
    Float64Array.from([...first, ...second], (part) => part ?? Number.NaN);
  if ("text" in past && (future.kind === "text" || isEmpty(future)))
    return concatenate([{ kind: "text", values: past.text }, future]);
  if ("re" in past && future.kind !== "text")
    return { ...future, re: parts(past.re, future.re), im: parts(past.im, future.im) };
  const held = "text" in past ? "text" : "numbers";
  throw new ArgandError("data", `The column ${quote(past.name)} must hold ${held}, as it did in the fit.`);
}

/** The future rows, after the recent ones. */
export function afterRecent({ rows, columns }: Recent, future: Table): Table {
  if (rows === 0) return future;
  const given = new ColumnNames(future.names);
  const names = columns.map(({ name }) => name);
  return {
    rows: rows + future.rows,
    names,
    variables: names,
    column: (name) => join(columns[names.indexOf(name)], future.column(given.require(name))),
    locate: (row) => (row < rows ? "the end of the fitted data" : future.locate(row - rows)),
  };
}
