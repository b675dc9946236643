// How an error in an AR or MA coefficient shows in the residuals' autocorrelations.

import type { Complex } from "@argand/linalg";
import { lagBehind } from "@argand/tables";
import { toComplexes } from "../estimate/parts.ts";
import type { LinearModel } from "../fit/predict.ts";
import type { Sensitivity } from "../fit/state.ts";
import { differenced, divideInPlace, type Polynomial } from "./polynomials.ts";
import { polynomialsOf } from "./state.ts";
import type { Orders } from "./types.ts";

/** A coefficient moves the errors by a multiple of B^lag·(1 − B)^differences·e/divisor(B). */
interface Term {
  readonly lag: number;
  readonly differences: number;
  readonly divisor: Polynomial;
}

/** The estimated AR and MA terms, and any lags of the response in the formula. */
function armaTerms({ schema, columns, coefficients }: LinearModel, orders: Orders): Term[] {
  const [k, [p, d]] = [schema.columns.length, orders];
  const numeric = new Set(schema.variables.flatMap(({ label, levels }) => (levels ? [] : [label])));
  const written = columns.map((j) =>
    numeric.has(schema.columns[j]) ? lagBehind(schema.columns[j], schema.response) : 0,
  );
  const longest = Math.max(0, ...written);
  // The response is filtered by φ(B)(1 − B)ᵈ − Σβ·B^lag. Without the sum, (1 − B)ᵈ cancels.
  const differences = longest > 0 ? d : 0;
  const { ar, ma } = polynomialsOf(k, orders, columns, coefficients);
  const divisor = differenced(ar, differences, 2 * (Math.max(p + differences, longest) + 1));
  for (const [at, lag] of written.entries())
    if (lag > 0) for (const part of [0, 1]) divisor[2 * lag + part] -= coefficients[2 * at + part];
  return columns.flatMap((j, at) => {
    if (j >= k + p) return { lag: j - k - p + 1, differences: 0, divisor: ma };
    if (j >= k) return { lag: j - k + 1, differences, divisor };
    return written[at] > 0 ? { lag: written[at], differences: 0, divisor } : [];
  });
}

/** The weights on eₜ, eₜ₋₁, … by which a term's coefficient moves eₜ. */
export function sensitivity({ lag, differences, divisor }: Term, lagMax: number): Complex[] {
  const impulse = new Float64Array(2 * (lagMax + 1)).fill(1, 2 * lag, 2 * lag + 1);
  const weights = differenced(impulse, differences);
  divideInPlace(weights, divisor);
  return toComplexes(weights);
}

export const sensitivitiesOf = (model: LinearModel, orders: Orders): Sensitivity[] =>
  armaTerms(model, orders).map((term) => (lagMax) => sensitivity(term, lagMax));
