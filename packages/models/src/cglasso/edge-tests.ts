// Tests that two series are independent given all the others.
import { absSquared, addScaled, product, type View, withScratch } from "@argand/linalg/views";
import { studentPValue } from "../probability/distributions.ts";
import type { Sample } from "./sample.ts";
import { PathSolver } from "./solver.ts";
import type { EdgeTest } from "./types.ts";

/** Each a before b. */
export const pairsOf = (count: number): [a: number, b: number][] =>
  Array.from({ length: count }, (_, a) =>
    Array.from({ length: count - a - 1 }, (_, k): [number, number] => [a, a + 1 + k]),
  ).flat();

/** By chance, a squared coherency with `df` samples to spare is Beta(1, df), or Beta(½, df/2) if it is real. */
function pValueOf(squared: number, df: number, isReal: boolean): number {
  if (squared >= 1) return 0;
  return isReal
    ? studentPValue(Math.sqrt((df * squared) / (1 - squared)), df)
    : Math.exp(df * Math.log1p(-squared));
}

/** From the lower triangle of R⁻¹. They are exact for normal samples (Goodman 1963). */
export const exactPValues = (inverse: View, { df, isReal }: Sample): number[] =>
  pairsOf(inverse.rows).map(([a, b]) =>
    pValueOf(
      absSquared(inverse.get(b, a)) / (inverse.re(a, a) * inverse.re(b, b)),
      df - inverse.rows + 1,
      isReal,
    ),
  );

/** From 2K − KRK (Janková and van de Geer 2015), at a λ of its own, so that neither the path nor the units matter. */
export function debiasedPValues(r: View, { df, isReal, spreads }: Sample): number[] {
  return withScratch(() => {
    const lambda = Math.sqrt(Math.log(r.rows) / df);
    const { k } = new PathSolver(
      r,
      spreads.map(() => 1),
    ).solve(lambda, { tolerance: 1e-3, maxit: 1000 });
    const debiased = product(k, product(r, k));
    addScaled(debiased, k, -2); // its sign does not matter
    // By chance an entry has a variance of about Kₐₐ·Kᵦᵦ/df. Those are estimates, so the law is Student's, not the normal.
    return pairsOf(r.rows).map(([a, b]) => {
      const odds = absSquared(debiased.get(a, b)) / (k.re(a, a) * k.re(b, b));
      return pValueOf(odds / (1 + odds), df, isReal);
    });
  });
}

/** Benjamini and Hochberg (1995): the adjusted value is the least false discovery rate at which a pair is rejected. */
export function edgeTests(names: readonly string[], pValues: readonly number[], fdr: number): EdgeTest[] {
  const falling = [...pValues.keys()].sort((i, j) => pValues[j] - pValues[i]);
  const adjusted = new Float64Array(pValues.length);
  let least = 1;
  for (const [above, pair] of falling.entries()) {
    least = Math.min(least, (pValues[pair] * pValues.length) / (pValues.length - above));
    adjusted[pair] = least;
  }
  return pairsOf(names.length).map(([a, b], pair) => ({
    from: names[a],
    to: names[b],
    pValue: pValues[pair],
    adjustedPValue: adjusted[pair],
    significant: adjusted[pair] <= fdr,
  }));
}
