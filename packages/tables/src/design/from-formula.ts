import { ArgandError } from "@argand/linalg";
import { Scope } from "../formula/bind.ts";
import { evaluate, notFiniteError, requireNumbers } from "../formula/evaluate.ts";
import { parseExpression } from "../formula/parse.ts";
import { label as labelOf, type Node } from "../formula/syntax.ts";
import { expandFormula } from "../formula/terms.ts";
import { toLevelNames } from "../formula/vectors.ts";
import { quote } from "../print/text.ts";
import type { Column, NumericColumn, Table } from "../table/table.ts";
import { buildColumns, checkSize, gatherAll } from "./columns.ts";
import type { PredictorDesign, RowOptions } from "./design.ts";
import { distinctLevels } from "./factors.ts";
import { type Outline, resolve } from "./outline.ts";
import type { ResponseOptions, WrittenDesign } from "./responses.ts";
import { type Needed, requireRows, selectRows } from "./rows.ts";
import type { Schema } from "./schema.ts";
import { requireDays, timeColumns, timeWarnings } from "./times.ts";

const columnsOf = (values: readonly Needed[]): Column[] => values.map(({ column }) => column);

function readResponse(
  label: string,
  node: Node,
  table: Table,
  options: RowOptions,
): Needed & { column: NumericColumn } {
  const value = evaluate(node, table, options.trendStart, options.room);
  return { label, column: requireNumbers(value, table, () => `The response ${quote(label)}`) };
}

/** A variable as text if it is a factor, else as numbers. Unless that is known, text and logical values are factors. */
function readVariable(
  label: string,
  node: Node,
  table: Table,
  options: RowOptions,
  isFactor?: boolean,
): Needed {
  const value = evaluate(node, table, options.trendStart, options.room);
  if (!(isFactor ?? (value.kind === "text" || value.logical))) {
    return { label, column: requireNumbers(value, table, () => quote(label)) };
  }
  const column = toLevelNames(value, (row) => {
    throw notFiniteError(label, table.locate(row));
  });
  return { label, column };
}

/** A formula's values in a table, and the rows that can be used. Levels are those of the rows kept. */
export function readFormula(formula: string, table: Table, options: ResponseOptions) {
  const { responses: several, spellsIntercept, ...expanded } = expandFormula(formula, table);
  if (several && !options.severalResponses)
    throw new ArgandError(
      "model",
      "Only classo takes several responses. Fit each of those in cbind(…) on its own.",
    );
  checkSize(table.rows, expanded.variables.length);
  const responses = (several ?? [expanded.response]).map((node) =>
    readResponse(labelOf(node), node, table, options),
  );
  const values = expanded.variables.map((node) => readVariable(labelOf(node), node, table, options));
  const selection = selectRows(table, [...responses, ...values], options);
  const variables = values.map(({ label, column }) => ({
    label,
    levels: column.kind === "text" ? distinctLevels(label, column, selection.kept) : null,
  }));
  const warnings = [...expanded.warnings, ...timeWarnings(table, expanded.usage.predictors.columns)];
  const { overMatrix } = table;
  const outline: Outline = {
    ...expanded,
    response: labelOf(expanded.response),
    variables,
    warnings,
    overMatrix,
  };
  const form = { spellsIntercept, ...(several && { responses: several.map(labelOf) }) };
  return {
    outline,
    form,
    responses: responses.map(({ column }) => column),
    values: columnsOf(values),
    selection,
  };
}

/** Resolves a formula against a table and builds its design. */
export function formulaDesign(formula: string, table: Table, options: ResponseOptions = {}): WrittenDesign {
  const { outline, form, responses, values, selection } = readFormula(formula, table, options);
  requireRows(selection);
  const { schema, sources, warnings } = resolve(
    formula,
    outline,
    selection.missing.length,
    options.intercept,
  );
  const dates = timeColumns(table, schema.usage.predictors.columns, "days");
  return {
    ...selection,
    schema: dates.length > 0 ? { ...schema, dates } : schema,
    x: buildColumns(
      schema,
      sources.map((variable) => values[variable]),
      selection.kept,
      table,
    ),
    y: gatherAll(responses, selection.kept),
    ...form,
    warnings: [...warnings, ...selection.warnings],
  };
}

/** A schema's predictors on new data, which needs no response. Rows that cannot be predicted are in `missing`. */
export function predictorDesign(schema: Schema, table: Table, options: RowOptions = {}): PredictorDesign {
  checkSize(table.rows, schema.variables.length);
  const scope = new Scope(table.names, schema.usage.predictors.columns);
  const values = schema.variables.map(({ label, levels }) =>
    readVariable(label, scope.bind(parseExpression(label), label), table, options, levels !== null),
  );
  requireDays(table, schema.dates ?? []);
  const selection = selectRows(table, values, options);
  return { ...selection, schema, x: buildColumns(schema, columnsOf(values), selection.kept, table) };
}
