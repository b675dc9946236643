// Which level of a factor is the reference is not known until the last row. So rows are condensed with a column for
// every level: a new level adds columns that were zero so far, and the model's own columns are a selection of them.

import { ArgandError } from "@argand/linalg";
import { stage, withScratch } from "@argand/linalg/views";
import { type Coding, INTERCEPT, type Outline } from "@argand/tables";
import { formatCount, quote, quoteList } from "@argand/tables/print";
import { type Condensed, triangularRows } from "../../estimate/condense.ts";

/** The factor of this many columns takes 32 MB. */
export const MOST_COLUMNS = 1000;

/** The refusal of a model that only a fit in memory can take. */
export class TooWideError extends ArgandError {}

/** What identifies each column, whatever the order of variables and levels. */
export function columnKeys({ intercept, variables, terms }: Omit<Coding, "columns">): string[] {
  const keys = terms.flatMap(({ parts }) =>
    parts
      .map(({ variable, contrasts }) => {
        const { label, levels } = variables[variable];
        return (levels?.slice(Number(contrasts)) ?? [null]).map((level) => [JSON.stringify([label, level])]);
      })
      .reduce((left, right) => right.flatMap((last) => left.map((first) => [...first, ...last])))
      .map((factors) => factors.sort().join()),
  );
  return intercept === "column" ? [INTERCEPT, ...keys] : keys;
}

/** A column for every level and combination of levels. The columns' names are their keys. */
export function indicatorCoding({ intercept, variables, terms }: Outline): Coding {
  const sizeOf = (variable: number): number => variables[variable].levels?.length ?? 1;
  const widths = terms.map((term) => term.reduce((width, variable) => width * sizeOf(variable), 1));
  if (widths.reduce((sum, width) => sum + width, Number(intercept)) > MOST_COLUMNS) {
    const most = variables.reduce(
      (best, _, variable) => (sizeOf(variable) > sizeOf(best) ? variable : best),
      0,
    );
    const cause =
      sizeOf(most) > 1 ? ` (${quote(variables[most].label)} has ${formatCount(sizeOf(most))} levels)` : "";
    throw new TooWideError(
      "limit",
      `The model has more than ${formatCount(MOST_COLUMNS)} columns${cause}, which is the limit for a fit in one pass.`,
    );
  }
  const coding: Omit<Coding, "columns"> = {
    intercept: intercept ? "column" : "none",
    variables,
    terms: terms.map((term) => ({
      label: term.map((variable) => variables[variable].label).join(":"),
      parts: term.map((variable) => ({ variable, contrasts: false })),
    })),
  };
  return { ...coding, columns: columnKeys(coding) };
}

/** The same rows under other columns. One that they did not have is zero. The factor is triangular again. */
export function recode(condensed: Condensed, from: readonly string[], to: readonly string[]): Condensed {
  if (from.length === to.length && from.every((key, j) => key === to[j])) return condensed;
  const { rows, data } = condensed.factor;
  const positions = new Map(from.map((key, j) => [key, j]));
  const sources = [...to.map((key) => positions.get(key)), from.length, from.length + 1];
  const moved = { rows, columns: sources.length, data: new Float64Array(2 * rows * sources.length) };
  for (const [k, j] of sources.entries()) {
    if (j !== undefined) moved.data.set(data.subarray(2 * rows * j, 2 * rows * (j + 1)), 2 * rows * k);
  }
  return { ...condensed, factor: withScratch(() => triangularRows(stage(moved))) };
}

/** The response and the terms, each with its variables in a fixed order. */
const termsOf = ({ response, intercept, terms, variables }: Outline): Set<string> =>
  new Set([
    `${response} ~`,
    ...(intercept ? [INTERCEPT] : []),
    ...terms.map((term) =>
      term
        .map((variable) => variables[variable].label)
        .sort()
        .join(":"),
    ),
  ]);

function requireSameTerms(first: Outline, second: Outline): void {
  const [a, b] = [termsOf(first), termsOf(second)];
  const odd = [...a, ...b].filter((term) => a.has(term) !== b.has(term));
  if (odd.length === 0) return;
  throw new ArgandError(
    "data",
    `Only one of the two sets of rows gives the model ${quoteList(odd)}. Give both the same columns, or name the terms in the formula.`,
  );
}

/** The first outline, with the levels of both. */
export function unite(first: Outline, second: Outline): Outline {
  requireSameTerms(first, second);
  const others = new Map(second.variables.map(({ label, levels }) => [label, levels]));
  const variables = first.variables.map(({ label, levels }) => {
    const more = others.get(label);
    if (levels && more) return { label, levels: [...new Set([...levels, ...more])] };
    if (!levels && !more) return { label, levels };
    throw new ArgandError(
      "data",
      `${quote(label)} holds labels in some rows and numbers in others. If it is a factor, write factor(${label}).`,
    );
  });
  return { ...first, variables, overMatrix: first.overMatrix || second.overMatrix };
}
