// Rotations of adjacent rows and columns. The iterations make millions of short ones, so these make no views.
import type { Rotation } from "../blas/rotation.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";

/** G = [c s; −conj(s) c] */
export type Turn = Pick<Rotation, "c" | "s">;

/** A ← G·A on rows i and i + 1, in the columns from `start`. */
export function rotateRows(a: View, i: number, { c, s }: Turn, start = 0): void {
  const x = a.addressOf(i, start);
  const sIm = a.conjugated ? -s.im : s.im;
  furtherKernels().rotate(a.columns - start, x, a.across, x + a.down, a.across, false, c, s.re, sIm);
}

/** A ← A·Gᴴ on columns j and j + 1, or j and k, in the rows up to `end`. */
export function rotateColumns(a: View, j: number, { c, s }: Turn, end = a.rows, k = j + 1): void {
  if (end === 0) return;
  const sIm = a.conjugated ? s.im : -s.im;
  furtherKernels().rotate(end, a.addressOf(0, j), a.down, a.addressOf(0, k), a.down, false, c, s.re, sIm);
}

/** The rotation of a kernel that returned c and left s in entry (i, j), which this clears. */
export function takeTurn(a: View, i: number, j: number, c: number): Turn {
  const s = a.get(i, j);
  a.setParts(i, j, 0, 0);
  return { c, s };
}

/** A ← G·A in the columns from j up to `end`, for the G that rotates entry (i, j) into the one above it. */
export function annihilateUpward(a: View, i: number, j: number, end = a.columns): Turn {
  const entry = a.addressOf(i, j);
  return takeTurn(a, i, j, furtherKernels().annihilate(end - j, entry - a.down, entry, a.across));
}

/** A ← A·Gᴴ in row i and those above, for the G that rotates entry (i, j) into the one on its right. */
export function annihilateRightward(a: View, i: number, j: number): Turn {
  const entry = a.addressOf(i, j);
  const { c, s } = takeTurn(a, i, j, furtherKernels().annihilate(i + 1, entry + a.across, entry, -a.down));
  return { c, s: { re: -s.re, im: -s.im } };
}
