// Operations on every entry of a view. As everywhere in this layer, the view that changes comes first,
// and it must not overlap the others.
import { lend, withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import type { View } from "../core/view.ts";
import { type Complex, ONE, ZERO } from "../scalar/complex.ts";

/** A real or complex multiplier. */
export type Scalar = number | Complex;

export const realPart = (z: Scalar): number => (typeof z === "number" ? z : z.re);

/** The imaginary part with which `z` acts on what `target` stores. */
export function storedImaginaryPart(z: Scalar, target: View): number {
  return typeof z === "number" ? 0 : target.conjugated ? 0 - z.im : z.im;
}

function withScalar(kernel: typeof engine.kernels.scale, a: View, z: Scalar): void {
  const im = storedImaginaryPart(z, a);
  if (a.runsAcross) kernel(a.columns, a.rows, a.address, a.across, a.down, realPart(z), im);
  else kernel(a.rows, a.columns, a.address, a.down, a.across, realPart(z), im);
}

function withView(kernel: typeof engine.kernels.addScaled, a: View, b: View, z: Scalar): void {
  const { rows, columns, address, down, across } = a;
  const flip = a.conjugated !== b.conjugated;
  const re = realPart(z);
  const im = storedImaginaryPart(z, a);
  if (a.runsAcross) kernel(columns, rows, address, across, down, b.address, b.across, b.down, flip, re, im);
  else kernel(rows, columns, address, down, across, b.address, b.down, b.across, flip, re, im);
}

/** aᵢⱼ ← value */
export const fill = (a: View, value: Scalar): void => withScalar(engine.kernels.fill, a, value);

/** A ← α·A */
export const scale = (a: View, alpha: Scalar): void => withScalar(engine.kernels.scale, a, alpha);

/** A ← A/α, without forming 1/α. */
export const divide = (a: View, alpha: Scalar): void => withScalar(engine.kernels.divide, a, alpha);

/** A ← B. The two may be the same entries, as in `copy(a, a.conjugate())`. */
export const copy = (a: View, b: View): void => withView(engine.kernels.copy, a, b, 1);

/** A ↔ B */
export const swap = (a: View, b: View): void => withView(engine.kernels.swap, a, b, 1);

/** A ← A + α·B */
export const addScaled = (a: View, b: View, alpha: Scalar): void =>
  withView(engine.kernels.addScaled, a, b, alpha);

/** A ← diag(factors)·A */
export function scaleRows(a: View, factors: Float64Array): void {
  withScratch(() => engine.kernels.scaleRows(a.rows, a.columns, a.address, a.down, a.across, lend(factors)));
}

/** A ← I, of any shape. */
export function setIdentity(a: View): void {
  fill(a, ZERO);
  fill(a.diagonal(), ONE);
}

/** Zeroes the entries below the diagonal; on a transposed view, those above it. */
export function clearBelowDiagonal(a: View): void {
  for (let j = 0; j < Math.min(a.columns, a.rows - 1); j++) fill(a.column(j, j + 1), ZERO);
}
