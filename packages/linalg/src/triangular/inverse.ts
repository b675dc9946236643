import { scale } from "../blas/entrywise.ts";
import type { Diagonal } from "../blas/operation.ts";
import type { View } from "../core/view.ts";
import { negate, ONE, reciprocal } from "../scalar/complex.ts";
import { multiplyLowerInPlace, solveUpperInPlace, splitPoint, TRIANGULAR_LEAF } from "./apply.ts";

/**
 * L ← L⁻¹, by halves. Each row of the result is what substitution would give, so X·L − I is small (Du Croz and
 * Higham 1992, "Stability of methods for matrix inversion"). An inverse such as Xᴴ·X needs that, not a small L·X − I.
 */
export function invertLowerInPlace(l: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= TRIANGULAR_LEAF) {
    for (let i = l.rows - 1; i >= 0; i--) {
      const row = l.row(i, 0, i).transpose();
      const pivot = diagonal === "stored" ? reciprocal(l.get(i, i)) : ONE;
      if (diagonal === "stored") l.set(i, i, pivot);
      scale(row, negate(pivot));
      solveUpperInPlace(l.block(0, 0, i, i).transpose(), row, diagonal);
    }
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  invertLowerInPlace(l22, diagonal);
  multiplyLowerInPlace(l22, l21, diagonal); // L21 ← X22·L21
  solveUpperInPlace(l11.transpose(), l21.transpose(), diagonal); // X21 = −X22·L21·L11⁻¹
  scale(l21, -1);
  invertLowerInPlace(l11, diagonal);
}

/** U ← U⁻¹, such that X·U − I is small. */
export function invertUpperInPlace(u: View, diagonal: Diagonal = "stored"): void {
  invertLowerInPlace(u.reverse(), diagonal);
}
