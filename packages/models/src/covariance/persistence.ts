// How autocorrelated the influences are, and how many degrees of freedom that leaves a long-run covariance.

import { largestPart, option, type Phrase, phrase, type View } from "@argand/linalg/views";
import { pairsOf } from "../estimate/parts.ts";

const HIGHEST = 0.995;
/** A record this few correlation times long cannot be told from a random walk. */
const FEWEST_SPANS = 10;

export interface Persistence {
  add(u: View): void;
  /** The largest modulus, over the columns, of the autocorrelation at lag 1. */
  value(): number;
}

export function persistence(columns: number): Persistence {
  const sums = Array.from({ length: columns }, () => ({ unit: 0, last: [0, 0], re: 0, im: 0, squares: 0 }));
  return {
    add(u) {
      sums.forEach((sum, j) => {
        sum.unit ||= largestPart(u.column(j));
        if (sum.unit === 0) return;
        const pairs = pairsOf(u.column(j));
        let [a, b] = sum.last;
        let { re, im, squares } = sum;
        for (let at = 0; at < pairs.length; at += 2) {
          const c = pairs[at] / sum.unit;
          const d = pairs[at + 1] / sum.unit;
          re += c * a + d * b;
          im += d * a - c * b;
          squares += c * c + d * d;
          a = c;
          b = d;
        }
        Object.assign(sum, { last: [a, b], re, im, squares });
      });
    },
    value: () => Math.max(0, ...sums.map(({ re, im, squares }) => Math.hypot(re, im) / squares || 0)),
  };
}

/** An autocorrelation from n rows, less its bias. */
export const debiased = (rho: number, n: number): number => Math.min(rho + (1 + 3 * rho) / n, HIGHEST);

/** ν for n rows whose influences have this autocorrelation, after Lazarus, Lewis, Stock and Watson (2018). */
export function longRunDf(measured: number, n: number): number {
  const rho = debiased(measured, n);
  const share = Math.min(1, Math.cbrt((7.8 * (1 - rho) ** 2) / rho));
  return Math.max(3, Math.floor(0.4 * Math.cbrt(n * n) * share));
}

export const persistenceWarnings = (rho: number, n: number): Phrase[] =>
  rho > 0.8 && n * (1 - rho) < FEWEST_SPANS
    ? [
        phrase`The residuals wander like a random walk, so even these intervals may be too narrow. Difference the data, as ${option("errors", [0, 1, 0])} does for a linear model, or add the terms that the model lacks.`,
      ]
    : [];
