// A QR sweep with many shifts, as a chain of small bulges (Braman, Byers and Mathias 2002, "The multishift QR
// algorithm", part I). In complex arithmetic a bulge can carry one shift, and so is one entry, moved by rotations.
import { makeRotation, type Rotation } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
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

/** Applies a rotation to a window of H, and logs it for the rest. */
function turn(window: View, i: number, rotation: Rotation, log: RotationLog): void {
  rotateRows(window, i, rotation, i);
  rotateColumns(window, i, rotation, Math.min(i + 3, window.rows));
  log.push(i, rotation);
}

/** Moves a bulge by rotations of the rows from `from` up to `to`. The kernel leaves those that need scaling. */
function chase(window: View, from: number, to: number, log: RotationLog): void {
  const { rows, columns, address, down, across } = window;
  for (let i = from; i < to; i++) {
    i += log.extend((entry) => engine.kernels.chaseBulge(i, to, rows, columns, address, down, across, entry));
    if (i < to) turn(window, i, removeBulge(window, i), log);
  }
}

/** Moves each bulge `stride` rows, the first from row `front`. Bulges enter and leave at the block's ends. */
function advanceChain(
  target: Similarity,
  block: Span,
  shifts: Complex[],
  front: number,
  stride: number,
): void {
  const start = Math.max(block.start, front - SPACING * (shifts.length - 1));
  const end = Math.min(block.end, front + stride + 1);
  // The first bulge ends in the row below the window, and the last starts in the column before it.
  const window = target.h.block(start, start, Math.min(end + 1, block.end) - start, end - start);
  const log = new RotationLog(shifts.length * stride);
  for (const [k, shift] of shifts.entries()) {
    const position = front - SPACING * k - start;
    const to = Math.min(position + stride, window.columns - 1);
    const enters = start === block.start && position <= 0 && to > 0;
    if (enters) turn(window, 0, makeRotation(minus(window.get(0), shift), window.get(1)), log);
    chase(window, enters ? 1 : Math.max(position, 0), to, log);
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
