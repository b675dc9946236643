// Adds consecutive batches of rows to totals. It keeps the last few rows of each, for `lag` to read in the next.
// A row whose `lead` has not come yet counts as if the data ended there, and is counted afresh with the next batch.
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
  stack,
  type Table,
} from "@argand/tables";
import { quote } from "@argand/tables/print";
import { addRows, type Totals, type Window } from "./totals.ts";

export interface Sequence {
  /** Of all the rows so far. */
  readonly totals: Totals;
  /** Of all but the rows that wait for their leads. */
  readonly settled: Totals;
  /** Where each waiting row came from. */
  readonly waiting: readonly string[];
  /** Columns to add to each batch, as "NAME = EXPR". */
  readonly definitions: readonly string[];
  /** The waiting rows and up to `maxLag` before them, of the columns that were read. */
  readonly recent: ReadonlyMap<string, Column>;
}

export const startSequence = (totals: Totals, definitions: readonly string[] = []): Sequence => ({
  totals,
  settled: totals,
  waiting: [],
  definitions,
  recent: new Map(),
});

/** How the model depends on the order of rows. It may overstate how far the model reads. */
export function orderUsage(
  { totals, definitions }: Sequence,
  source: Table,
): Pick<Totals, "trend" | "maxLag" | "maxLead"> {
  const { table, ...defined } = defineAll(source, definitions);
  const usages = [defined, formulaUsage(totals.formula, table)];
  if (totals.subset !== null) usages.push(expressionUsage(totals.subset, table));
  if (totals.weights !== null) usages.push(expressionUsage(nameOrExpression(totals.weights, table), table));
  return {
    trend: usages.some((usage) => usage.trend),
    maxLag: usages.reduce((sum, usage) => sum + usage.maxLag, 0),
    maxLead: usages.reduce((sum, usage) => sum + usage.maxLead, 0),
  };
}

function continued(name: string, earlier: Column | undefined, column: Column, maxLag: number): Column {
  if (!earlier) {
    const need = maxLag > 0 ? "lag needs the rows before them" : "lead joins them to the rows before";
    throw new ArgandError(
      "model",
      `Cannot add rows: ${need}, but this accumulator does not hold those of ${quote(name)}. A saved one holds none.`,
    );
  }
  if (earlier.kind === column.kind || isEmpty(earlier) || isEmpty(column))
    return concatenate([earlier, column]);
  throw new ArgandError("data", `${quote(name)} holds labels in some rows and numbers in others.`);
}

/** A copy, since the caller may fill the same arrays with the next batch. */
function copyFrom(column: Column, start: number): Column {
  const rest = sliceColumn(column, start);
  return rest.kind === "text" ? rest : { ...rest, re: rest.re.slice(), im: rest.im.slice() };
}

/** Adds a window of a table's rows. Those outside it are there for `lag` and `lead` to read. */
export const addWindow = (
  totals: Totals,
  definitions: readonly string[],
  rows: Table,
  window: Window,
): Totals => addRows(totals, defineAll(rows, definitions, totals.rows - window.history + 1).table, window);

export function addBatch(sequence: Sequence, batch: Table): Sequence {
  const { definitions, recent, waiting } = sequence;
  const { trend, maxLag, maxLead } = orderUsage(sequence, batch);
  const before = { ...sequence.settled, trend: trend || sequence.settled.trend, maxLag, maxLead };
  const history = Math.min(maxLag, before.rows);
  const held = history + waiting.length;
  const continues = maxLag + maxLead > 0 && sequence.totals.rows > 0;
  const read = new Map<string, Column>();
  const extended: Table = {
    rows: held + batch.rows,
    names: batch.names,
    variables: batch.variables,
    overMatrix: batch.overMatrix,
    column(name) {
      const own = batch.column(name);
      const column = read.get(name) ?? (continues ? continued(name, recent.get(name), own, maxLag) : own);
      read.set(name, column);
      return column;
    },
    locate: (row) => waiting[row - history] ?? batch.locate(Math.max(0, row - held)),
  };
  const ahead = Math.min(maxLead, waiting.length + batch.rows);
  const settled = addWindow(before, definitions, extended, { history, ahead });
  const end = extended.rows - ahead;
  const start = Math.max(0, end - maxLag);
  const tail = { ...stack([extended], start, extended.rows), overMatrix: batch.overMatrix };
  const last = [...read].map(([name, column]) => [name, copyFrom(column, start)] as const);
  return {
    totals: ahead > 0 ? addWindow(settled, definitions, tail, { history: end - start, ahead: 0 }) : settled,
    settled,
    waiting: Array.from({ length: ahead }, (_, k) => extended.locate(end + k)),
    definitions,
    recent: new Map(maxLag + maxLead > 0 ? last : []),
  };
}
