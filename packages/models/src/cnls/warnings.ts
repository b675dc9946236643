// What the user must know of where the search ended.

import { option, type Phrase, phrase } from "@argand/linalg/views";
import type { Parameter } from "@argand/tables";
import { counted, formatNumber, quote, quoteList } from "@argand/tables/print";
import type { Solution } from "./solve.ts";
import { placesOf } from "./unknowns.ts";

/** Groups that share a member, joined. */
function joined(groups: readonly (readonly string[])[]): string[][] {
  let result: string[][] = [];
  for (const group of groups) {
    const touching = result.filter((other) => other.some((name) => group.includes(name)));
    result = [
      ...result.filter((other) => !touching.includes(other)),
      [...new Set([...touching.flat(), ...group])],
    ];
  }
  return result;
}

function unfinished({ valleys: [{ bottom }] }: Solution, names: readonly string[]): Phrase[] {
  if (bottom.status === "converged") return [];
  const grown = quoteList([...new Set(bottom.grown.map((j) => names[j]))]);
  const cause = grown
    ? `${grown} may be running off to infinity`
    : "A parameter may be running off to 0 or infinity";
  const cure = phrase`${cause}: try another ${option("start")}, bounds, or a simpler model`;
  return [
    bottom.status === "stalled"
      ? phrase`The fit did not converge: no step lowers the loss, and yet this is no smooth minimum. ${cure}.`
      : phrase`The fit did not converge in ${counted(bottom.evaluations, "evaluation")}. ${cure}, or raise ${option("maxEvaluations")}.`,
  ];
}

/** `bound` lists the unknowns on a bound, `aliases` groups with one effect, and `curved` those far from linear. */
export function endWarnings(
  parameters: readonly Parameter[],
  solution: Solution,
  bound: readonly number[],
  aliases: readonly (readonly number[])[],
  curved: readonly number[],
): Phrase[] {
  const { valleys, beaten, lossOf } = solution;
  const { bottom } = valleys[0];
  const names = placesOf(parameters).map((place) => parameters[place >> 1].name);
  const vague = [...new Set(curved.map((j) => names[j]))];
  const better = (loss: number): Phrase =>
    phrase`Another start led to a lower loss than the given one: ${formatNumber(lossOf(bottom), 7)}, against ${formatNumber(loss, 7)}. For the given start alone, use ${option("starts", 1)}.`;
  return [
    ...unfinished(solution, names),
    ...(beaten === null ? [] : [better(beaten)]),
    ...bound.map(
      (j) =>
        `${quote(names[j])} ended on its bound, at ${formatNumber(bottom.theta[j])}, so it has no standard error. Those of the others take it as fixed.`,
    ),
    ...joined(aliases.map((group) => group.map((j) => names[j]))).map((group) =>
      group.length === 1
        ? `The data cannot determine ${quote(group[0])}, so it has no standard error. Remove it, or fix it by equal bounds.`
        : `The data cannot tell ${quoteList(group, group.length)} apart, so they have no standard errors. Remove one, or fix it by equal bounds.`,
    ),
    ...(vague.length === 0
      ? []
      : [
          `The data says little of ${quoteList(vague)}, and the model is far from linear within that much, so their intervals may not hold. Measure over a wider range, fix one by equal bounds, or use a simpler model.`,
        ]),
  ];
}
