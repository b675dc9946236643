// Functions of the coefficients, with errors by the delta method.

import { ArgandError, type Complex, complex } from "@argand/linalg";
import { type Dense, isFiniteComplex, stage, withScratch } from "@argand/linalg/views";
import { differentiate, label, type Node, namesIn, parseExpression, Scope, spellName } from "@argand/tables";
import { printsAs, quote, quoteList, suggestion, warningLines } from "@argand/tables/print";
import { triangularRows } from "../estimate/condense.ts";
import { pickColumns } from "../estimate/rows.ts";
import { deviations, spreadOf } from "../estimate/spread.ts";
import { estimateTable } from "./estimate-table.ts";
import { boundsOf, criticalValue } from "./inference.ts";
import type { RegressionState } from "./state.ts";
import type { Derived } from "./types.ts";

/**
 * The linearisation is poor if steps of one standard error change the gradient by this share. A phase reaches that
 * when its coefficient is within four standard errors of 0.
 */
const MOST_BEND = 0.35;

const childrenOf = (node: Node): readonly Node[] => {
  if (node.kind === "chain") return [node.first, ...node.links.map(({ operand }) => operand)];
  return "operand" in node ? [node.operand] : "operands" in node ? node.operands : [];
};

/** Without backticks, the term conj(x) would pass for the conjugate of the coefficient of x. */
function refuseBareTerms(node: Node, terms: readonly string[]): void {
  if (node.kind === "call" && terms.includes(label(node))) {
    const term = label(node);
    throw new ArgandError("formula", `Write the term ${quote(term)} in backticks, as ${spellName(term)}.`);
  }
  for (const child of childrenOf(node)) refuseBareTerms(child, terms);
}

/** The terms that an expression reads, and its value and gradient in the parts of their coefficients. */
function compile(source: string, terms: readonly string[]) {
  const node = parseExpression(source);
  refuseBareTerms(node, terms);
  const names = namesIn(node);
  const stray = names.find((name) => name !== "pi" && !terms.includes(name));
  if (stray !== undefined)
    throw new ArgandError(
      "formula",
      `There is no term ${quote(stray)}. ${suggestion(stray, terms, "terms")}`,
    );
  const used = [...terms.keys()].filter((j) => names.includes(terms[j]));
  const parameters = used.map((j) => ({ name: terms[j], isReal: false }));
  const { evaluate } = differentiate(new Scope(used.map((j) => terms[j])).bind(node, source), parameters);
  function at(theta: readonly number[]): { value: Complex; gradient: Complex[] } {
    const { value, tangents } = evaluate(theta, new Float64Array(0), 0, 1);
    const first = (pairs?: Float64Array) => (pairs ? complex(pairs[0] + 0, pairs[1] + 0) : complex(0));
    return { value: first(value), gradient: theta.map((_, k) => first(tangents.get(k))) };
  }
  return { used, at };
}

/** Uncorrelated steps of one standard error in the parts of some coefficients. */
function stepsOf(root: Dense, used: readonly number[]): number[][] {
  const { rows, data } = withScratch(() => triangularRows(stage(pickColumns(root, used))));
  const list = (entry: (k: number) => number) => Array.from({ length: rows }, (_, k) => entry(k));
  return list((i) => i).map((i) => list((k) => data[2 * ((k >> 1) * rows + i) + (k & 1)]));
}

function deriveOne(state: RegressionState, name: string, source: string, level: number): Derived {
  const { terms, estimate, undetermined } = state;
  const { used, at } = compile(source, terms);
  const theta = used.flatMap((j) => [estimate.beta[2 * j], estimate.beta[2 * j + 1]]);
  const { value, gradient } = at(theta);
  if (!isFiniteComplex(value))
    throw new ArgandError("model", `${quote(name)} is infinite or undefined at the estimates.`);
  const bare = { name, value, stdError: null, lower: null, upper: null };
  const without = (reason: string) => ({
    ...bare,
    warnings: [`${quote(name)} has no standard error: ${reason}.`],
  });
  const { root, df } = state.uncertainty();
  const loose = used.filter((j) => undetermined?.[j]).map((j) => terms[j]);
  if (!root) return without("the fit has none");
  if (loose.length > 0) return without(`there is none for ${quoteList(loose)}`);
  if (!gradient.every(isFiniteComplex)) return without("it has no derivative at the estimates");

  const steps = stepsOf(root, used);
  const effects = (slopes: readonly Complex[]): number[] =>
    steps.flatMap((step) =>
      (["re", "im"] as const).map((part) => step.reduce((sum, size, k) => sum + size * slopes[k][part], 0)),
    );
  const linear = effects(gradient);
  let bend = 0;
  for (const step of steps) {
    for (const sign of [1, -1]) {
      const there = effects(at(theta.map((part, k) => part + sign * step[k])).gradient);
      bend = Math.hypot(bend, ...there.map((effect, k) => (effect - linear[k]) * Math.SQRT1_2));
    }
  }
  const poor = `The interval of ${quote(name)} may not hold: it is far from linear within the errors of ${quoteList(used.map((j) => terms[j]))}, as a phase or a ratio is near 0. Read their own intervals instead.`;
  const spread = spreadOf(linear);
  return {
    ...bare,
    stdError: deviations(spread),
    ...boundsOf(value, spread, criticalValue(level, df)),
    warnings: bend <= MOST_BEND * Math.hypot(...linear) ? [] : [poor],
  };
}

export const formatDerived = (rows: readonly Derived[], level: number): string =>
  `Derived quantities:\n${estimateTable(rows, level)}`;

export function derive(state: RegressionState, quantities: unknown, level: number): Derived[] {
  const entries = Object.entries(Object(quantities));
  if (
    Object(quantities) !== quantities ||
    Array.isArray(quantities) ||
    entries.some(([, text]) => typeof text !== "string")
  ) {
    throw new ArgandError("option", 'derive takes an expression for each name, as in { gain: "abs(x)" }.');
  }
  const rows = entries.map(([name, source]) => deriveOne(state, name, source as string, level));
  return printsAs(rows, () => [formatDerived(rows, level), ...rows.flatMap(warningLines)].join("\n"));
}
