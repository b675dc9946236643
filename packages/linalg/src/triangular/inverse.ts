import { scale } from "../blas/entrywise.ts";
import type { View } from "../core/view.ts";
import { reciprocal } from "../scalar/complex.ts";
import { type Diagonal, multiplyUpperInPlace, solveLowerInPlace, splitPoint } from "./apply.ts";

/**
 * L ← L⁻¹, by halves. Each column of the result is what substitution would give, so L·X − I is small (Du Croz and
 * Higham 1992, "Stability of methods for matrix inversion").
 */
export function invertLowerInPlace(l: View, diagonal: Diagonal = "stored"): void {
  if (l.rows <= 1) {
    if (l.rows === 1 && diagonal === "stored") l.set(0, 0, reciprocal(l.get(0, 0)));
    return;
  }
  const k = splitPoint(l.rows);
  const [l11, , l21, l22] = l.split(k, k);
  invertLowerInPlace(l11, diagonal);
  multiplyUpperInPlace(l11.transpose(), l21.transpose(), diagonal); // L21 ← L21·X11
  solveLowerInPlace(l22, l21, diagonal); // X21 = −L22⁻¹·L21·X11
  scale(l21, -1);
  invertLowerInPlace(l22, diagonal);
}

/** U ← U⁻¹, such that X·U − I is small. */
export function invertUpperInPlace(u: View, diagonal: Diagonal = "stored"): void {
  invertLowerInPlace(u.transpose(), diagonal);
}
