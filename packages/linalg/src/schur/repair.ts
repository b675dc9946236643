// Undoing a wide balancing can magnify an eigenvector's error until it is no eigenvector at all (Watkins 2006, "A case
// where balancing is harmful"). Such vectors are found again, by inverse iteration on the matrix as it was given.
import { addScaled, copy } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { product } from "../blas/product.ts";
import { norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { applyHessenbergQ, clearBelowSubdiagonal, hessenbergInPlace } from "../hessenberg/reduce.ts";
import { negate } from "../scalar/complex.ts";
import { EPSILON } from "../scalar/machine.ts";
import { allPositions } from "./eigenvectors.ts";
import { inverseIterate } from "./inverse-iteration.ts";
import { normaliseToUnitLength } from "./normalise.ts";

/** The columns j for which ‖A·vⱼ − λⱼ·vⱼ‖ exceeds `bound`. */
function spoiledColumns(a: View, values: View, vectors: View, bound: number): number[] {
  const residuals = product(a, vectors);
  return allPositions(a.rows).filter((j) => {
    addScaled(residuals.column(j), vectors.column(j), negate(values.get(j)));
    return norm2(residuals.column(j)) > bound;
  });
}

/** Replaces each right eigenvector, of length 1, whose residual is more than rounding explains. */
export function repairEigenvectors(a: View, values: View, vectors: View): void {
  withScratch(() => {
    const tolerance = EPSILON * matrixNorm(a, "one");
    const spoiled = spoiledColumns(a, values, vectors, 10 * a.rows * tolerance);
    if (spoiled.length === 0) return;
    const [reduced, span, taus] = [clone(a), { start: 0, end: a.rows }, uninitialised(a.rows)];
    hessenbergInPlace(reduced, span, taus);
    const h = clone(reduced);
    clearBelowSubdiagonal(h);
    for (const j of spoiled) {
      const x = clone(vectors.column(j));
      applyHessenbergQ(reduced, span, taus, x.from(1), "adjoint");
      if (!inverseIterate(h, values.get(j), x, { side: "right", tolerance, started: true })) continue;
      applyHessenbergQ(reduced, span, taus, x.from(1), "plain");
      normaliseToUnitLength(x);
      copy(vectors.column(j), x);
    }
  });
}
