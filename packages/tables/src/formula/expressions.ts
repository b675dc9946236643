// Expressions given as text: defined columns and conditions. `trendStart` is `trend` in the table's first row.
import { ArgandError } from "@argand/linalg";
import { quote } from "../print/text.ts";
import { ColumnNames } from "../table/names.ts";
import type { Column, Table } from "../table/table.ts";
import { Scope, type Usage, usageOf } from "./bind.ts";
import { evaluate } from "./evaluate.ts";
import { readTruthValues } from "./logic.ts";
import { parseDefinition, parseExpression } from "./parse.ts";
import { type Node, spellName } from "./syntax.ts";

const bindText = (source: string, table: Table): Node =>
  new Scope(table.names).bind(parseExpression(source), source);

/** What an expression would read from the table. No data is read to find out. */
export const expressionUsage = (source: string, table: Table): Usage => usageOf([bindText(source, table)]);

/** An expression's value in every row. Where it is infinite or undefined, a part other than `re` may be NaN. */
export const evaluateExpression = (source: string, table: Table, trendStart = 1): Column =>
  evaluate(bindText(source, table), table, trendStart);

/** An option such as `weights`, as an expression. A column's name comes first, however it is spelled. */
export function nameOrExpression(text: string, { names }: Pick<Table, "names">): string {
  const columns = new ColumnNames(names);
  const isName = columns.find(text) !== undefined || !/[-+*/^(<>=!&|`]|^\s*([\d.]+|trend)\s*$/.test(text);
  return isName ? spellName(columns.require(text)) : text;
}

/** 1 for each row where the condition holds, and 0 where it is false or missing. */
export function evaluateCondition(source: string, table: Table, trendStart = 1): Uint8Array {
  const value = readTruthValues(evaluateExpression(source, table, trendStart));
  const notCondition = `${quote(source)} is not a condition. Write a comparison, such as x > 0 or g == "a".`;
  if (value.kind === "text") throw new ArgandError("formula", notCondition);
  const holds = new Uint8Array(table.rows);
  for (let row = 0; row < table.rows; row++) {
    const re = value.re[row];
    if (Number.isNaN(re)) continue;
    if (value.logical && !Number.isFinite(re)) {
      const cause = "a value is not finite, or is complex and so has no order (compare its re, im or abs)";
      throw new ArgandError("data", `${quote(source)} cannot be decided at ${table.locate(row)}: ${cause}.`);
    }
    if (value.im[row] !== 0 || (re !== 0 && re !== 1)) throw new ArgandError("formula", notCondition);
    holds[row] = re;
  }
  return holds;
}

export interface DefinedTable extends Table {
  /** The column that was added, and what it reads. */
  readonly defined: { readonly name: string; readonly usage: Usage };
}

/**
 * The table with one more column, from "NAME = EXPR", computed on first use. It replaces a column of the same
 * name. A formula's `.` takes the new column and no longer those that it is built from.
 */
export function define(table: Table, definition: string, trendStart = 1): DefinedTable {
  const { name, expression } = parseDefinition(definition);
  const bound = new Scope(table.names).bind(expression, definition);
  const usage = usageOf([bound]);
  const parts = new Set(usage.columns);
  const withName = (names: readonly string[]): readonly string[] =>
    names.includes(name) ? names : [...names, name];
  let column: Column | undefined;
  return {
    rows: table.rows,
    names: withName(table.names),
    variables: withName(table.variables.filter((variable) => variable === name || !parts.has(variable))),
    column(wanted) {
      if (wanted !== name) return table.column(wanted);
      column ??= evaluate(bound, table, trendStart);
      return column;
    },
    locate: (row) => table.locate(row),
    defined: { name, usage },
  };
}

/** The table after each definition in turn. They may build on each other, so their lags add up, as do their leads. */
export function defineAll(source: Table, definitions: readonly string[], trendStart = 1) {
  const result = { table: source, defined: [] as string[], trend: false, maxLag: 0, maxLead: 0 };
  for (const definition of definitions) {
    const table = define(result.table, definition, trendStart);
    result.table = table;
    result.defined.push(table.defined.name);
    result.trend ||= table.defined.usage.trend;
    result.maxLag += table.defined.usage.maxLag;
    result.maxLead += table.defined.usage.maxLead;
  }
  return result;
}
