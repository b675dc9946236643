// The λ axis, and the values chosen along it.

import type { ClassoFit, OneOrSeveral, PathFit } from "@argand/models";
import { pathStateOf } from "@argand/models/internal";
import { counted, formatNumber } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { lambdaAxis } from "../axes.ts";
import { DASHED } from "../figure.ts";
import { nothingToDraw } from "../require.ts";

export const pathOf = (fit: PathFit<OneOrSeveral>, caller: string): ClassoFit<OneOrSeveral> =>
  pathStateOf(fit, caller).path;

/** The preferred one first. */
export function choicesOf(fit: PathFit<OneOrSeveral>): { name: string; lambda: number; terms: number }[] {
  const { path, choices } = pathStateOf(fit, "A plot of a path");
  if (!choices) return [];
  return [...new Set([choices.preferred, ...Object.keys(choices.named)])].map((name) => {
    const lambda = choices.named[name];
    return { name: choices.label ?? name, lambda, terms: path.df[path.lambda.indexOf(lambda)] };
  });
}

/** The rows that a log scale can show, their axis, and a line at each chosen λ. */
export function alongLambda<Row extends { readonly lambda: number }>(
  fit: PathFit<OneOrSeveral>,
  all: readonly Row[],
) {
  const rows = all.filter(({ lambda }) => lambda > 0);
  if (rows.length === 0) throw nothingToDraw("There is no λ above 0 to draw.");
  const choices = choicesOf(fit);
  // The larger λ is named to its left and the smaller to its right, so the names never meet.
  const lines = choices.map((choice, k): Plot.Markish => {
    if (choice.lambda === 0) return null;
    const side =
      choices.length === 1
        ? {}
        : k === 0
          ? { textAnchor: "end" as const, dx: -2 }
          : { textAnchor: "start" as const, dx: 2 };
    return [
      Plot.ruleX([choice], { x: "lambda", ...DASHED, strokeOpacity: 0.7 }),
      Plot.text([choice], { x: "lambda", text: "name", frameAnchor: "top", dy: -14, ...side }),
    ];
  });
  const notes = [
    ...choices.map(
      ({ name, lambda, terms }) => `${name}: λ = ${formatNumber(lambda, 4)}, with ${counted(terms, "term")}.`,
    ),
    rows.length < all.length && "λ = 0 is off the log scale.",
  ];
  return { rows, x: lambdaAxis(rows.map(({ lambda }) => lambda)), lines, notes };
}
