// The square root and the logarithm of an upper triangle. Neither divides by a difference of eigenvalues, so a
// defective matrix is no harder than another.
import { addScaled, copy, scale } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { type View, zeros } from "../core/view.ts";
import { type Complex, complex, plus, sqrt } from "../scalar/complex.ts";
import { solveUpperInPlace } from "../triangular/apply.ts";

export const diagonalEntries = (t: View): Complex[] => Array.from({ length: t.rows }, (_, i) => t.get(i, i));

export function shiftDiagonal(t: View, shift: Complex): void {
  for (let i = 0; i < t.rows; i++) t.set(i, i, plus(t.get(i, i), shift));
}

/**
 * Overwrites T with the R that has `roots` on its diagonal and R² = T (Björck and Hammarling 1983). The first `nullity`
 * columns of T are zero, and stay so.
 */
export function squareRootInPlace(t: View, roots: readonly Complex[], nullity = 0): void {
  for (let j = nullity; j < t.rows; j++) {
    for (let i = 0; i < j; i++) t.set(i, i, plus(roots[i], roots[j]));
    solveUpperInPlace(t.block(0, 0, j, j), t.column(j, 0, j)); // (R₁₁ + rⱼⱼ·I)·rⱼ = tⱼ
  }
  for (const [i, root] of roots.entries()) t.set(i, i, root);
}

/** Up to this ‖X‖₁, the Padé approximant of degree 7 gives log(I + X) to working precision. */
const PADE_REACH = 0.25;
/** That approximant is Gauss and Legendre's rule for ∫ (I + s·X)⁻¹·X ds from 0 to 1. Nodes and weights are for (−1, 1). */
const RULE = [
  [-0.9491079123427585, 0.1294849661688697],
  [-0.7415311855993945, 0.27970539148927664],
  [-0.4058451513773972, 0.3818300505051189],
  [0, 0.4179591836734694],
  [0.4058451513773972, 0.3818300505051189],
  [0.7415311855993945, 0.27970539148927664],
  [0.9491079123427585, 0.1294849661688697],
];

/**
 * Overwrites T with its principal logarithm, 2ᵏ·log T^(1/2ᵏ) (Higham 2001, "Evaluating Padé approximants of the matrix
 * logarithm"). The diagonal loses digits to the roots, so the caller should put its own there.
 */
export function logarithmInPlace(t: View): void {
  withScratch(() => {
    const x = zeros(t.rows, t.rows);
    let weight = 1;
    for (; ; weight *= 2) {
      copy(x, t);
      shiftDiagonal(x, complex(-1));
      if (!(matrixNorm(x, "one") > PADE_REACH && weight < Infinity)) break;
      squareRootInPlace(t, diagonalEntries(t).map(sqrt));
    }
    scale(t, 0);
    for (const [node, share] of RULE) {
      withScratch(() => {
        const [denominator, term] = [clone(x), clone(x)];
        scale(denominator, (1 + node) / 2);
        shiftDiagonal(denominator, complex(1));
        solveUpperInPlace(denominator, term);
        addScaled(t, term, (weight * share) / 2);
      });
    }
  });
}
