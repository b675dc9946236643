import type { View } from "../core/view.ts";
import {
  abs1,
  absSquared,
  type Complex,
  complex,
  isZero,
  minus,
  over,
  overReal,
  plus,
  sqrt,
  times,
  timesReal,
} from "../scalar/complex.ts";

/** The eigenvalue of [a b; c d] that is nearer to d (Wilkinson 1965). */
export function nearerEigenvalue(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  const coupling = times(sqrt(b), sqrt(c)); // b·c itself could overflow or underflow
  if (isZero(coupling)) return d;
  const halfGap = timesReal(minus(a, d), 0.5);
  const unit = Math.max(abs1(coupling), abs1(halfGap));
  const [g, u] = [overReal(halfGap, unit), overReal(coupling, unit)];
  const root = sqrt(plus(times(g, g), times(u, u)));
  const [sum, difference] = [plus(g, root), minus(g, root)];
  // λ = d − b·c/(g ± root), with the sign that avoids cancellation
  return minus(d, times(coupling, over(u, absSquared(sum) >= absSquared(difference) ? sum : difference)));
}

/** The shift from the 2 × 2 block that ends at (i, i). */
export const wilkinsonShift = (h: View, i: number): Complex =>
  nearerEigenvalue(h.get(i - 1, i - 1), h.get(i - 1, i), h.get(i, i - 1), h.get(i, i));

/**
 * A shift near the corner entry that breaks the symmetry on which ordinary shifts stall, as they do on a cyclic permutation.
 * Its direction turns by a radian with each attempt, and so never repeats.
 */
export function shiftBeside(corner: Complex, subdiagonal: Complex, attempt: number): Complex {
  const direction = complex(Math.cos(attempt), Math.sin(attempt));
  return plus(corner, timesReal(direction, abs1(subdiagonal)));
}

export const exceptionalShift = (h: View, i: number, attempt: number): Complex =>
  shiftBeside(h.get(i, i), h.get(i, i - 1), attempt);
