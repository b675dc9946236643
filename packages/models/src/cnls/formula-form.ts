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

function responseOf(response: Node, formula: string, parameters: readonly Parameter[], table: Table): Node {
  const [names, columns] = [namesIn(response), new ColumnNames(table.names)];
  const inside = parameters.find(({ name }) => names.includes(name) && !columns.hasExactly(name));
  if (!inside) return new Scope(table.names).bind(response, formula);
  throw new ArgandError(
    "formula",
    `The response cannot hold the parameter ${quote(inside.name)}. Move it to the right of "~".`,
  );
}

export function readFormulaForm(formula: string, parameters: readonly Parameter[], table: Table) {
  const parsed = parseFormula(formula);
  const response = responseOf(parsed.response, formula, parameters, table);
  const { inputs, curve } = compileFormula(formula, parameters, table.names, parsed);
  checkSize(table.rows, inputs.length + 2 * parameters.length);
  const valuesOf = (node: Node) => ({
    label: label(node),
    column: requireNumbers(evaluate(node, table), table, () => quote(label(node))),
  });
  const variables = inputs.map((node) => ({ label: label(node), levels: null }));
  const predictors = usageOf(inputs);
  const dates = timeColumns(table, predictors.columns, "days");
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
    usage: { response: usageOf([response]), predictors },
    ...(dates.length > 0 && { dates }),
  };
  const form: Form = { schema, curve, inputs: inputs.map(valuesOf), needed: [] };
  return { form, response: valuesOf(response) };
}
