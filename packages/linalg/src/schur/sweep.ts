// A QR sweep with many shifts, as a chain of small bulges (Braman, Byers and Mathias 2002, "The multishift QR
// algorithm", part I). In complex arithmetic a bulge can carry one shift, and so is one entry, moved by rotations.

import { makeRotation } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { Span } from "../core/span.ts";
import { isCached, type View } from "../core/view.ts";
import { rotateColumns, rotateRows } from "../rotation/adjacent.ts";
import { RotationLog } from "../rotation/log.ts";
import { type Complex, minus } from "../scalar/complex.ts";
import { type Similarity, surroundings } from "./similarity.ts";

/** The rows from one bulge to the next. */
const SPACING = 2;
/** The rows by which the chain moves before the matrix around it is brought up to date. */
const STRIDE = 32;

/** Puts a bulge under row k, where a block starts, by the rotation that reduces that column of H − shift·I. */
function introduceBulge(window: View, k: number, shift: Complex, log: RotationLog): void {
  const rotation = makeRotation(minus(window.get(k, k), shift), window.get(k + 1, k));
  rotateRows(window, k, rotation, k);
  rotateColumns(window, k, rotation, Math.min(k + 3, window.rows));
  log.push(k, rotation);
}

/** Moves a bulge by rotations of the rows from `from` up to `to`. */
function chase(
  { rows, columns, address, down, across }: View,
  from: number,
  to: number,
  log: RotationLog,
): void {
  if (from < to)
    furtherKernels().chaseBulge(from, to, rows, columns, address, down, across, log.extend(to - from));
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
    if (enters) introduceBulge(window, 0, shift, log);
    chase(window, enters ? 1 : Math.max(position, 0), to, log);
  }
  const { fromRight, fromLeft } = surroundings(target, block, { start, end });
  for (const piece of fromRight) log.applyRight(piece);
  for (const piece of fromLeft) log.applyLeft(piece);
}

/** One step on an H that stays in the cache, where each rotation is best applied whole and at once. */
function sweepCached({ h, z, whole }: Similarity, { start, end }: Span, shift: Complex): void {
  const first = whole ? 0 : start;
  const reach = h.block(first, first, end - first, (whole ? h.columns : end) - first);
  const log = new RotationLog(end - start - 1);
  introduceBulge(reach, start - first, shift, log);
  chase(reach, start - first + 1, end - first - 1, log);
  log.applyRight(z.columnRange(first, end));
}

/** One implicit QR step for each shift, on a diagonal block that has split from the rest of H. */
export function sweep(target: Similarity, block: Span, shifts: Complex[]): void {
  if (shifts.length === 1 && isCached(target.h)) {
    withScratch(() => sweepCached(target, block, shifts[0]));
    return;
  }
  const stride = shifts.length === 1 ? block.end - block.start : STRIDE;
  const exit = block.end - 1 + SPACING * (shifts.length - 1);
  for (let front = block.start; front < exit; front += stride)
    withScratch(() => advanceChain(target, block, shifts, front, stride));
}
