// A QR sweep with many shifts, as a chain of small bulges (Braman, Byers and Mathias 2002, "The multishift QR
// algorithm", part I). In complex arithmetic a bulge can carry one shift, and so is one entry, moved by rotations.
import { makeRotation, type Rotation } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { type Complex, minus } from "../scalar/complex.ts";
import { RotationLog } from "./rotation-log.ts";
import { rotateColumns, rotateRows, type Similarity, type Span, surroundings } from "./similarity.ts";

/** The rows from one bulge to the next. */
const SPACING = 2;
/** The rows by which the chain moves before the matrix around it is brought up to date. */
export const STRIDE = 32;

/** The rotation of rows i and i + 1 that takes the bulge out of column i − 1, to which it is applied. */
function removeBulge(h: View, i: number): Rotation {
  const rotation = makeRotation(h.get(i, i - 1), h.get(i + 1, i - 1));
  h.set(i, i - 1, rotation.r);
  h.setParts(i + 1, i - 1, 0, 0);
  return rotation;
}

/** Moves each bulge `stride` rows, the first from row `front`. Bulges enter and leave at the block's ends. */
function advanceChain(
  target: Similarity,
  block: Span,
  shifts: Complex[],
  front: number,
  stride: number,
): void {
  const { h } = target;
  const start = Math.max(block.start, front - SPACING * (shifts.length - 1));
  const end = Math.min(block.end, front + stride + 1);
  const log = new RotationLog(shifts.length * stride);
  for (let k = 0; k < shifts.length; k++) {
    const from = front - SPACING * k;
    for (let i = Math.max(from, start); i < Math.min(from + stride, end - 1); i++) {
      const rotation =
        i === block.start ? makeRotation(minus(h.get(i, i), shifts[k]), h.get(i + 1, i)) : removeBulge(h, i);
      rotateRows(h, i, rotation, i, end);
      rotateColumns(h, i, rotation, start, Math.min(i + 3, block.end));
      log.push(i - start, rotation);
    }
  }
  const { fromRight, fromLeft } = surroundings(target, block, { start, end });
  for (const piece of fromRight) log.applyRight(piece);
  for (const piece of fromLeft) log.applyLeft(piece);
}

/** One implicit QR step for each shift, on a diagonal block that has split from the rest of H. */
export function sweep(target: Similarity, block: Span, shifts: Complex[]): void {
  const stride = shifts.length === 1 ? block.end - block.start : STRIDE;
  const exit = block.end - 1 + SPACING * (shifts.length - 1);
  for (let front = block.start; front < exit; front += stride)
    withScratch(() => advanceChain(target, block, shifts, front, stride));
}
