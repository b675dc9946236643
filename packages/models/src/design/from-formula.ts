import { Scope, type Usage } from "../formula/bind.ts";
import { evaluate, notFiniteError, requireNumbers } from "../formula/evaluate.ts";
import { parseExpression } from "../formula/parse.ts";
import { label as labelOf, type Node } from "../formula/syntax.ts";
import { expandFormula } from "../formula/terms.ts";
import { toLevelNames } from "../formula/vectors.ts";
import { quote } from "../print/text.ts";
import type { Column, NumericColumn, Table } from "../table/table.ts";
import { buildColumns, checkSize, gather } from "./columns.ts";
import type { Design, DesignOptions, PredictorDesign, RowOptions } from "./design.ts";
import { findLevels } from "./factors.ts";
import { type Needed, requireRows, selectRows } from "./rows.ts";
import { layOutTerms, type Schema } from "./schema.ts";

const columnsOf = (values: readonly Needed[]): Column[] => values.map(({ column }) => column);

function readResponse(
  label: string,
  node: Node,
  table: Table,
  options: RowOptions,
): Needed & { column: NumericColumn } {
  const value = evaluate(node, table, options.trendStart);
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
  const value = evaluate(node, table, options.trendStart);
  if (!(isFactor ?? (value.kind === "text" || value.logical))) {
    return { label, column: requireNumbers(value, table, () => quote(label)) };
  }
  const column = toLevelNames(value, (row) => {
    throw notFiniteError(label, table.locate(row));
  });
  return { label, column };
}

/** Resolves a formula against a table and builds its design. Levels are those of the rows kept. */
export function formulaDesign(formula: string, table: Table, options: DesignOptions = {}): Design {
  const expanded = expandFormula(formula, table);
  checkSize(table.rows, expanded.variables.length);
  const response = readResponse(labelOf(expanded.response), expanded.response, table, options);
  const values = expanded.variables.map((node) => readVariable(labelOf(node), node, table, options));
  const selection = selectRows(table, [response, ...values], options);
  requireRows(selection);

  const { kept } = selection;
  const variables = values.map(({ label, column }) => ({
    label,
    levels: column.kind === "text" ? findLevels(label, column, kept) : null,
  }));
  const intercept = options.intercept ?? (expanded.intercept ? "column" : "none");
  const layout = layOutTerms(expanded.terms, variables, intercept);
  const schema = {
    formula,
    response: response.label,
    intercept,
    variables,
    ...layout,
    usage: expanded.usage,
  };
  return {
    ...selection,
    schema,
    x: buildColumns(schema, columnsOf(values), kept, table),
    y: gather(response.column, kept),
    warnings: [...expanded.warnings, ...selection.warnings],
  };
}

/** Binds a schema's labels to another table. */
function binder(table: Table, usage: Usage): (label: string) => Node {
  const scope = new Scope(table.names, usage.columns);
  return (label) => scope.bind(parseExpression(label), label);
}

function readVariables(schema: Schema, table: Table, options: RowOptions): Needed[] {
  checkSize(table.rows, schema.variables.length);
  const bind = binder(table, schema.usage.predictors);
  return schema.variables.map(({ label, levels }) =>
    readVariable(label, bind(label), table, options, levels !== null),
  );
}

/** A schema's design on other data with a response, such as a further chunk of a file. It may have no rows. */
export function schemaDesign(schema: Schema, table: Table, options: RowOptions = {}): Design {
  const node = binder(table, schema.usage.response)(schema.response);
  const response = readResponse(schema.response, node, table, options);
  const values = readVariables(schema, table, options);
  const selection = selectRows(table, [response, ...values], options);
  const x = buildColumns(schema, columnsOf(values), selection.kept, table);
  return { ...selection, schema, x, y: gather(response.column, selection.kept) };
}

/** A schema's predictors on new data, which needs no response. Rows that cannot be predicted are in `missing`. */
export function predictorDesign(schema: Schema, table: Table, options: RowOptions = {}): PredictorDesign {
  const values = readVariables(schema, table, options);
  const selection = selectRows(table, values, options);
  return { ...selection, schema, x: buildColumns(schema, columnsOf(values), selection.kept, table) };
}
