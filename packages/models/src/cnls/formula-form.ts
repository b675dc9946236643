// A model that is written as a formula. Its parts that hold no parameter are the variables of its schema.

import { ArgandError } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import {
  bindWithParameters,
  ColumnNames,
  checkSize,
  differentiate,
  evaluate,
  label,
  layOutTerms,
  type Node,
  namesIn,
  type Parameter,
  parseFormula,
  requireNumbers,
  type Schema,
  Scope,
  type Table,
  timeColumns,
  usageOf,
} from "@argand/tables";
import { quote, quoteList } from "@argand/tables/print";
import { NEGLIGIBLE } from "../estimate/spread.ts";
import type { Form } from "./form.ts";

/** The right side of a formula, given the names of the columns. */
export function compileFormula(
  formula: string,
  parameters: readonly Parameter[],
  columns: readonly string[],
  { terms } = parseFormula(formula),
) {
  const names = parameters.map(({ name }) => name);
  const model = bindWithParameters(terms, formula, names, columns);
  const used = namesIn(model);
  const unused = names.filter((name) => !used.includes(name));
  if (unused.length > 0)
    throw new ArgandError(
      "formula",
      phrase`The model does not use ${quoteList(unused)}, which ${option("start")} names.`,
    );
  const { inputs, ...curve } = differentiate(model, parameters);
  return { inputs, curve: { ...curve, resolution: NEGLIGIBLE } };
}

function responseOf(
  response: Node,
  formula: string,
  parameters: readonly Parameter[],
  columns: readonly string[],
): Node {
  const [names, known] = [namesIn(response), new ColumnNames(columns)];
  const inside = parameters.find(({ name }) => names.includes(name) && !known.hasExactly(name));
  if (!inside) return new Scope(columns).bind(response, formula);
  throw new ArgandError(
    "formula",
    `The response cannot hold the parameter ${quote(inside.name)}. Move it to the right of "~".`,
  );
}

/** All that follows from the names alone. */
function compileSides(formula: string, parameters: readonly Parameter[], columns: readonly string[]) {
  const parsed = parseFormula(formula);
  const response = responseOf(parsed.response, formula, parameters, columns);
  const { inputs, curve } = compileFormula(formula, parameters, columns, parsed);
  const variables = inputs.map((node) => ({ label: label(node), levels: null }));
  const schema: Schema = {
    formula,
    response: label(response),
    intercept: "none",
    variables,
    ...layOutTerms(
      variables.map((_, j) => [j]),
      variables,
      "none",
    ),
    usage: { response: usageOf([response]), predictors: usageOf(inputs) },
  };
  return { response, inputs, curve, schema };
}

/** One model is often fitted to sweep after sweep, and compiling it takes a quarter of a small fit's time. */
let latest: { readonly key: string; readonly sides: ReturnType<typeof compileSides> } | undefined;

export function readFormulaForm(formula: string, parameters: readonly Parameter[], table: Table) {
  const key = JSON.stringify([formula, parameters, table.names]);
  if (latest?.key !== key) latest = { key, sides: compileSides(formula, parameters, table.names) };
  const { response, inputs, curve, schema } = latest.sides;
  checkSize(table.rows, inputs.length + 2 * parameters.length);
  const valuesOf = (node: Node) => ({
    label: label(node),
    column: requireNumbers(evaluate(node, table), table, () => quote(label(node))),
  });
  const dates = timeColumns(table, schema.usage.predictors.columns, "days");
  const form: Form = {
    schema: dates.length > 0 ? { ...schema, dates } : schema,
    curve,
    inputs: inputs.map(valuesOf),
    needed: [],
  };
  return { form, response: valuesOf(response) };
}
