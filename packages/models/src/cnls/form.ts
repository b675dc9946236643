// A model as the user gave it, and the rows of the data that it can be fitted to.

import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import {
  type Column,
  type ColumnInput,
  type Design,
  evaluateExpression,
  gather,
  type NumericColumn,
  nameOrExpression,
  type PredictorDesign,
  type RowOptions,
  requireNumbers,
  requireRows,
  type Schema,
  selectRows,
  type Table,
  toColumn,
} from "@argand/tables";
import { counted, quote } from "@argand/tables/print";
import type { Curve } from "./problem.ts";
import type { CnlsOptions } from "./types.ts";

export interface Labelled<Values extends Column = Column> {
  readonly label: string;
  readonly column: Values;
}

/** A model, ready for the rows of one table. */
export interface Form {
  readonly schema: Schema;
  readonly curve: Curve;
  /** The curve's inputs. */
  readonly inputs: readonly Labelled<NumericColumn>[];
  /** Any other values that a row needs. */
  readonly needed: readonly Labelled[];
}

/** An option that is a column, an expression, or a value for each row. */
export function optionColumn(
  name: string,
  given: string | ColumnInput,
  table: Table,
): Labelled<NumericColumn> {
  const label = typeof given === "string" ? given : name;
  const value =
    typeof given === "string"
      ? evaluateExpression(nameOrExpression(given, table), table)
      : toColumn(given, name);
  const column = requireNumbers(value, table, () => quote(label));
  if (column.re.length === table.rows) return { label, column };
  throw new ArgandError(
    "option",
    phrase`${theOption(name)} has ${counted(column.re.length, "value")}, but the data has ${counted(table.rows, "row")}.`,
  );
}

/** The weights, if they are complex. Real ones are left to the choice of rows. */
function complexWeights({ weights }: CnlsOptions, table: Table): Labelled<NumericColumn> | null {
  if (weights === undefined || typeof weights[0] === "number") return null;
  const given = optionColumn("weights", weights as string | ColumnInput, table);
  return typeof weights !== "string" || given.column.im.some((im) => Math.abs(im) > 0) ? given : null;
}

/** The rows that have all that a form needs, with its inputs as the columns of `x`. */
export function formDesign(form: Form, table: Table, options: RowOptions, others: readonly Labelled[] = []) {
  const selection = selectRows(table, [...others, ...form.inputs, ...form.needed], options);
  const rows = selection.kept.length;
  const data = new Float64Array(2 * rows * form.inputs.length);
  for (const [j, { column }] of form.inputs.entries())
    gather(column, selection.kept, data.subarray(2 * rows * j));
  const x = { rows, columns: form.inputs.length, data };
  return { ...selection, schema: form.schema, x } satisfies PredictorDesign;
}

export interface Observations extends Design {
  /** Set if the parts of a row have weights of their own, as (re, im) pairs. `weights` then has their means. */
  readonly partWeights: Float64Array | null;
}

export function observe(
  form: Form,
  response: Labelled<NumericColumn>,
  table: Table,
  options: CnlsOptions,
  labels?: Labelled,
): Observations {
  const { subset, naAction } = options;
  const parts = complexWeights(options, table);
  const others = [response, parts, labels].filter((value) => !!value);
  const weights = parts ? undefined : (options.weights as RowOptions["weights"]);
  const design = formDesign(form, table, { subset, naAction, weights }, others);
  const pairs = parts && gather(parts.column, design.kept);
  const negative = pairs?.findIndex((weight) => weight < 0) ?? -1;
  if (negative >= 0)
    throw new ArgandError(
      "data",
      `No part of a weight may be negative, but one is at ${table.locate(design.kept[negative >> 1])}.`,
    );
  const means =
    pairs && new Float64Array(design.kept.length).map((_, i) => pairs[2 * i] / 2 + pairs[2 * i + 1] / 2);
  const isReal = pairs?.every((weight, at) => at % 2 === 0 || weight === 0);
  const observed = {
    ...design,
    y: gather(response.column, design.kept),
    weights: isReal ? (means?.map((mean) => 2 * mean) ?? null) : (means ?? design.weights),
    partWeights: isReal ? null : pairs,
  };
  requireRows(observed);
  return observed;
}
