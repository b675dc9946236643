import { scale } from "../blas/entrywise.ts";
import type { Diagonal } from "../blas/operation.ts";
import type { View } from "../core/view.ts";
import { reciprocal } from "../scalar/complex.ts";
import { multiplyLowerInPlace, solveUpperInPlace, splitPoint } from "./apply.ts";

/**
 * L ← L⁻¹, by halves. Each row of the result is what substitution would give, so X·L − I is small (Du Croz and
 * Higham 1992, "Stability of methods for matrix inversion"). An inverse such as Xᴴ·X needs that, not a small L·X − I.
 */
export function invertLowerInPlace(l: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= 1) {
    if (l.rows === 1 && diagonal === "stored") l.set(0, 0, reciprocal(l.get(0, 0)));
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
