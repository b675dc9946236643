// A formula against data whose factors are not coded yet, because that needs all their levels.

import { Scope, type Usage, usageOf } from "../formula/bind.ts";
import { parseExpression } from "../formula/parse.ts";
import type { Term } from "../formula/term-sets.ts";
import { tokenize } from "../formula/tokens.ts";
import { quote, quoteList } from "../print/text.ts";
import { cellValue } from "../table/cell.ts";
import { sortLevels } from "./factors.ts";
import { layOutTerms, type Schema, type SchemaVariable } from "./schema.ts";

/** Its levels are in order of appearance. */
export interface Outline extends Pick<Schema, "response" | "variables" | "usage" | "overMatrix"> {
  readonly intercept: boolean;
  readonly terms: readonly Term[];
  /** Warnings about the formula. */
  readonly warnings: readonly string[];
}

/** A `.` may sweep up a column of one label, such as a unit or a station's name. It is no reason to stop. */
function constantLabels(formula: string, { variables, terms }: Outline): Set<number> {
  const constant = new Set(
    [...variables.keys()].filter((variable) => variables[variable].levels?.length === 1),
  );
  if (constant.size === 0 || !tokenize(formula).some(({ kind, text }) => kind === "symbol" && text === "."))
    return new Set();
  for (const term of terms) if (term.length > 1) for (const variable of term) constant.delete(variable);
  return constant;
}

function narrowUsage({ columns }: Usage, variables: readonly SchemaVariable[]): Usage {
  const scope = new Scope(columns, columns);
  return usageOf(variables.map(({ label }) => scope.bind(parseExpression(label), label)));
}

/** Levels that differ only in letter case or width, in blanks, in a final point or in a number's spelling may be one. */
function lookalikeWarning({ label, levels }: SchemaVariable): string[] {
  const seen = new Map<string, string>();
  for (const level of levels ?? []) {
    const value = cellValue(level);
    const key = (value?.im === 0 ? String(value.re) : level)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\s|\.$/g, "");
    const other = seen.get(key);
    if (other !== undefined)
      return [
        `${quote(label)} has the levels ${quote(other)} and ${quote(level)}, which look alike but are kept apart.`,
      ];
    seen.set(key, level);
  }
  return [];
}

/**
 * The schema, with the outline's variable behind each of its own. If rows were omitted, no variable is dropped,
 * because it may be the one that they lack.
 */
export function resolve(
  formula: string,
  outline: Outline,
  omittedRows: number,
  intercept: Schema["intercept"] = outline.intercept ? "column" : "none",
): { schema: Schema; sources: number[]; warnings: string[] } {
  const dropped = omittedRows === 0 ? constantLabels(formula, outline) : new Set<number>();
  const sources = [...outline.variables.keys()].filter((variable) => !dropped.has(variable));
  const positions = new Map(sources.map((variable, position) => [variable, position]));
  const variables = sources
    .map((variable) => outline.variables[variable])
    .map(({ label, levels }) => ({ label, levels: levels && sortLevels(label, levels) }));
  const terms = outline.terms
    .filter(([variable]) => !dropped.has(variable))
    .map((term) => term.flatMap((variable) => positions.get(variable) ?? []));
  const labels = [...dropped].map((variable) => outline.variables[variable].label);
  const { response, overMatrix } = outline;
  const usage =
    dropped.size > 0
      ? { ...outline.usage, predictors: narrowUsage(outline.usage.predictors, variables) }
      : outline.usage;
  const layout = layOutTerms(terms, variables, intercept);
  return {
    schema: { formula, response, intercept, variables, ...layout, usage, ...(overMatrix && { overMatrix }) },
    sources,
    warnings: [
      ...outline.warnings,
      ...(labels.length > 0 ? [`Dropped as the same label in every row used: ${quoteList(labels)}.`] : []),
      ...variables.flatMap(lookalikeWarning),
    ],
  };
}
