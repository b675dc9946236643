// Adds consecutive batches of rows to totals. It keeps the last few rows of each, for `lag` to read in the next.
import { ArgandError } from "@argand/linalg";
import {
  type Column,
  concatenate,
  defineAll,
  expressionUsage,
  formulaUsage,
  isEmpty,
  nameOrExpression,
  sliceColumn,
  type Table,
} from "@argand/tables";
import { quote } from "@argand/tables/print";
import { addRows, type Totals } from "./totals.ts";

export interface Sequence {
  readonly totals: Totals;
  /** Columns to add to each batch, as "NAME = EXPR". */
  readonly definitions: readonly string[];
  /** The last `totals.maxLag` rows, or all if there are fewer, of the columns that were read. */
  readonly recent: ReadonlyMap<string, Column>;
}

export const startSequence = (totals: Totals, definitions: readonly string[] = []): Sequence => ({
  totals,
  definitions,
  recent: new Map(),
});

/** How the model depends on the order of rows. `maxLag` may overstate how far back it reads. */
export function orderUsage(
  { totals, definitions }: Sequence,
  source: Table,
): Pick<Totals, "trend" | "maxLag"> {
  const { table, ...defined } = defineAll(source, definitions);
  const usages = [defined, formulaUsage(totals.formula, table)];
  if (totals.subset !== null) usages.push(expressionUsage(totals.subset, table));
  if (totals.weights !== null) usages.push(expressionUsage(nameOrExpression(totals.weights, table), table));
  return {
    trend: usages.some((usage) => usage.trend),
    maxLag: usages.reduce((sum, usage) => sum + usage.maxLag, 0),
  };
}

function continued(name: string, earlier: Column | undefined, column: Column): Column {
  if (!earlier) {
    throw new ArgandError(
      "model",
      `Cannot add rows: lag needs the rows before them, but this accumulator does not hold those of ${quote(name)}. A saved one holds none.`,
    );
  }
  if (earlier.kind === column.kind || isEmpty(earlier) || isEmpty(column))
    return concatenate([earlier, column]);
  throw new ArgandError("data", `${quote(name)} holds labels in some rows and numbers in others.`);
}

export function addBatch(sequence: Sequence, batch: Table): Sequence {
  const { totals, definitions, recent } = sequence;
  const { trend, maxLag } = orderUsage(sequence, batch);
  const history = Math.min(maxLag, totals.rows);
  const read = new Map<string, Column>();
  const extended: Table = {
    rows: history + batch.rows,
    names: batch.names,
    variables: batch.variables,
    overMatrix: batch.overMatrix,
    column(name) {
      const own = batch.column(name);
      const column = read.get(name) ?? (history > 0 ? continued(name, recent.get(name), own) : own);
      read.set(name, column);
      return column;
    },
    locate: (row) => batch.locate(Math.max(0, row - history)),
  };
  const { table } = defineAll(extended, definitions, totals.rows - history + 1);
  const added = addRows({ ...totals, trend: trend || totals.trend, maxLag }, table, history);
  const start = Math.max(0, table.rows - maxLag);
  const last = [...read].map(([name, column]) => [name, sliceColumn(column, start)] as const);
  return { totals: added, definitions, recent: new Map(maxLag > 0 ? last : []) };
}
