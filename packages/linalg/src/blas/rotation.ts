// Plane rotations [c s; −conj(s) c] with c real (Bindel, Demmel, Kahan and Marques 2002).
import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";
import {
  abs,
  type Complex,
  conjugate,
  hypot,
  isZero,
  overReal,
  phase,
  times,
  timesReal,
  ZERO,
} from "../scalar/complex.ts";
import { powerOfTwoNear } from "../scalar/machine.ts";
import { realPart, type Scalar, storedImaginaryPart } from "./entrywise.ts";

/** A rotation that takes (f, g) to (r, 0). */
export interface Rotation<Value extends Scalar = Complex> {
  readonly c: number;
  readonly s: Value;
  readonly r: Value;
}

/** A power of two to divide by, if a length of this size would overflow or lose digits; else 1. */
const unitFor = (size: number): number => (size > 1e300 || size < 1e-290 ? powerOfTwoNear(size) : 1);

/** c ≥ 0, and r has the phase of f, or is real and positive if f = 0. */
export function makeRotation(f: Complex, g: Complex): Rotation {
  if (isZero(g)) return { c: 1, s: ZERO, r: f };
  const unit = unitFor(Math.max(Math.abs(f.re), Math.abs(f.im), Math.abs(g.re), Math.abs(g.im)));
  const fSize = abs(overReal(f, unit));
  const scaledG = overReal(g, unit);
  const length = hypot(fSize, abs(scaledG));
  const direction = phase(f);
  const s = times(direction, overReal(conjugate(scaledG), length));
  return { c: fSize / length, s, r: timesReal(timesReal(direction, length), unit) };
}

/** c ≥ 0, and r has the sign of f, or is positive if f = 0. */
export function makeRealRotation(f: number, g: number): Rotation<number> {
  if (g === 0) return { c: 1, s: 0, r: f };
  const unit = unitFor(Math.max(Math.abs(f), Math.abs(g)));
  const length = (f < 0 ? -1 : 1) * hypot(f / unit, g / unit);
  return { c: Math.abs(f / unit / length), s: g / unit / length, r: length * unit };
}

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x), for two rows or two columns. */
export function rotate(x: View, y: View, c: number, s: Scalar): void {
  // biome-ignore format: one operand a line
  furtherKernels().rotate(
    x.rows * x.columns,
    x.address, x.columns === 1 ? x.down : x.across,
    y.address, y.columns === 1 ? y.down : y.across, x.conjugated !== y.conjugated,
    c, realPart(s), storedImaginaryPart(s, x),
  );
}
