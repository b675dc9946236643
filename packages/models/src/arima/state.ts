// What a fitted series remembers, and how its coefficients are laid out.
import type { Schema } from "@argand/tables";
import { differenced, type Polynomial, withLeadingOne } from "./polynomials.ts";
import type { Recent } from "./recent.ts";
import type { Orders } from "./types.ts";

/** The end of a series, as plain JSON. Complex values are (re, im) pairs in scaled units, the oldest first. */
export interface ArimaState {
  readonly orders: Orders;
  /** The last p + d values of the response; null if a gap lies among them. */
  readonly levels: readonly number[] | null;
  /** The last q errors. */
  readonly errors: readonly number[];
  /** Their rows of the Jacobian −∂e/∂β, column by column. */
  readonly jacobian: readonly number[];
  /** The values that lagged regressors reach back to. */
  readonly recent: Recent;
}

/** The regressors, then the lags of the response, then those of the error. */
export function termNames({ columns, response }: Schema, [p, , q]: Orders): string[] {
  const lags = (name: string, count: number) => Array.from({ length: count }, (_, j) => `${name}Lag${j + 1}`);
  return [...columns, ...lags(response, p), ...lags(response === "e" ? "error" : "e", q)];
}

/** The coefficients of all `count` columns, with 0 for those that were dropped. */
export function withDropped(
  count: number,
  columns: readonly number[],
  beta: ArrayLike<number>,
): Float64Array {
  const all = new Float64Array(2 * count);
  for (const [k, j] of columns.entries()) all.set([beta[2 * k], beta[2 * k + 1]], 2 * j);
  return all;
}

export interface Dynamics {
  /** The coefficients of all the regressors. */
  readonly regression: Float64Array;
  /** φ(B) */
  readonly ar: Polynomial;
  /** φ(B)(1 − B)ᵈ */
  readonly integrated: Polynomial;
  /** θ(B) */
  readonly ma: Polynomial;
}

/** Takes apart the coefficients of these `columns`, in a model of k regressors. */
export function polynomialsOf(
  k: number,
  [p, d, q]: Orders,
  columns: readonly number[],
  beta: ArrayLike<number>,
): Dynamics {
  const all = withDropped(k + p + q, columns, beta);
  const ar = withLeadingOne(all.subarray(2 * k, 2 * (k + p)).map((part) => 0 - part));
  return {
    regression: all.subarray(0, 2 * k),
    ar,
    integrated: differenced(ar, d, ar.length + 2 * d),
    ma: withLeadingOne(all.subarray(2 * (k + p))),
  };
}
