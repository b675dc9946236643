// The λ axis, and the values chosen along it.
import type { ClassoFit, CvClassoFit, IcClassoFit } from "@argand/models";
import { counted, formatNumber } from "@argand/tables/print";
import * as Plot from "@observablehq/plot";
import { lambdaAxis } from "../axes.ts";
import { DASHED } from "../figure.ts";
import { nothingToDraw, requireResult } from "../require.ts";

export type LassoFit = ClassoFit | CvClassoFit | IcClassoFit;

export function pathOf(fit: LassoFit, caller: string): ClassoFit {
  requireResult(fit, "coef", caller, "classo, cvClasso or icClasso");
  return "path" in fit ? fit.path : fit;
}

/** The preferred one first. */
export function choicesOf(fit: LassoFit): { name: string; lambda: number; terms: number }[] {
  if (!("path" in fit)) return [];
  const named: [string, number][] =
    "cvm" in fit
      ? [
          ["1se", fit.lambda1se],
          ["min", fit.lambdaMin],
        ]
      : [[fit.criterion, fit.lambdaMin]];
  return named.map(([name, lambda]) => ({ name, lambda, terms: fit.path.df[fit.lambda.indexOf(lambda)] }));
}

/** The rows that a log scale can show, their axis, and a line at each chosen λ. */
export function alongLambda<Row extends { readonly lambda: number }>(fit: LassoFit, all: readonly Row[]) {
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
