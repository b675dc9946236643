// A schema to and from the file's `design`. What follows from the rest is worked out again, and compared.
import {
  layOutTerms,
  parseExpression,
  type Schema,
  type SchemaVariable,
  Scope,
  type Usage,
  usageOf,
} from "@argand/tables";
import { areDistinct, areSame, demand, type ModelFile, reading } from "./file.ts";

export const writeDesign = (schema: Schema, nextTrend: number): ModelFile["design"] => ({
  response: schema.response,
  intercept: schema.intercept,
  reads: [...schema.usage.predictors.columns],
  variables: schema.variables.map(({ label, levels }) => ({
    expression: label,
    levels: levels && [...levels],
  })),
  terms: schema.terms.map(({ parts }) => parts.map(({ variable }) => variable)),
  columns: [...schema.columns],
  nextTrend,
  ...(schema.dates && { dates: [...schema.dates] }),
  ...(schema.overMatrix && { overMatrix: true }),
});

/** What the expressions of a field read, which must be the columns that it lists. */
export function readUsage(field: string, expressions: readonly string[], reads: readonly string[]): Usage {
  const scope = new Scope(reads, reads);
  const usage = reading(`an expression of ${field}`, () =>
    usageOf(expressions.map((text) => scope.bind(parseExpression(text), text))),
  );
  demand(usage.columns.length === reads.length, `${field}.reads lists a column that is not read`);
  return { ...usage, columns: reads };
}

export const readVariables = ({ variables }: ModelFile["design"]): SchemaVariable[] =>
  variables.map(({ expression, levels }) => ({ label: expression, levels }));

export function readSchema({ formula, design }: ModelFile): Schema {
  const { response, intercept, terms, reads, dates, overMatrix } = design;
  const variables = readVariables(design);
  demand(
    variables.every(({ levels }) => areDistinct(levels ?? [])),
    "design.variables repeats a level",
  );
  demand(
    terms.every((term) => areDistinct(term) && term.every((variable) => variable < variables.length)),
    "design.terms does not match design.variables",
  );
  const layout = reading("design.terms", () => layOutTerms(terms, variables, intercept));
  demand(areSame(layout.columns, design.columns), "design.columns are not those of its terms");
  const predictors = readUsage(
    "design",
    variables.map(({ label }) => label),
    reads,
  );
  demand(
    dates?.every((name) => reads.includes(name)) ?? true,
    "design.dates lists a column that is not read",
  );
  // Prediction never evaluates the response.
  const usage = { predictors, response: usageOf([]) };
  const optional = { ...(dates && { dates }), ...(overMatrix && { overMatrix }) };
  return { formula, response, intercept, variables, ...layout, usage, ...optional };
}
