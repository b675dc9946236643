// Replays a log of rotations of adjacent columns. Each is four numbers: the first column, c, Re s and Im s.
// Rows are taken in strips, copied so that two rows' real parts share a vector and their imaginary parts the next.
// Then the inner loop has no shuffle and no stride, and the strip stays in the cache for the whole log.
import { conjugator, multiplyAdd } from "./lanes";
import { rotate } from "./rotation";

const STRIP_ROWS = 32;
const COLUMN_BYTES = STRIP_ROWS * 16;

export function rotationStripBytes(columns: i32): i32 {
  return columns * COLUMN_BYTES;
}

/** Copies rows into the strip, or back. An odd last row is paired with itself. */
// biome-ignore format: one operand a line
function moveStrip(
  rows: i32, columns: i32,
  a: i32, down: i32, across: i32, conjugated: bool,
  strip: i32, inward: bool,
): void {
  const mask = conjugator(conjugated);
  for (let j = 0; j < columns; j++) {
    for (let i = 0, q = strip + j * COLUMN_BYTES; i < rows; i += 2, q += 32) {
      const first = a + i * down + j * across, second = i + 1 < rows ? first + down : first;
      if (inward) {
        const u = v128.xor(v128.load(first), mask), v = v128.xor(v128.load(second), mask);
        v128.store(q, v128.shuffle<f64>(u, v, 0, 2));
        v128.store(q, v128.shuffle<f64>(u, v, 1, 3), 16);
      } else {
        const re = v128.load(q), im = v128.load(q, 16);
        v128.store(first, v128.xor(v128.shuffle<f64>(re, im, 0, 2), mask));
        v128.store(second, v128.xor(v128.shuffle<f64>(re, im, 1, 3), mask));
      }
    }
  }
}

/** (x, y) ← (c·x + conj(s)·y, c·y − s·x) for each rotation. */
function rotateStrip(count: i32, log: i32, rows: i32, strip: i32): void {
  for (let entry = log; entry !== log + 32 * count; entry += 32) {
    const c = v128.load64_splat(entry, 8),
      sRe = v128.load64_splat(entry, 16),
      sIm = v128.load64_splat(entry, 24);
    const minusRe = f64x2.neg(sRe),
      minusIm = f64x2.neg(sIm);
    let p = strip + i32(load<f64>(entry)) * COLUMN_BYTES;
    const end = p + 32 * ((rows + 1) >> 1);
    do {
      const xRe = v128.load(p),
        xIm = v128.load(p, 16);
      const yRe = v128.load(p, COLUMN_BYTES),
        yIm = v128.load(p, COLUMN_BYTES + 16);
      v128.store(p, multiplyAdd(yIm, sIm, multiplyAdd(yRe, sRe, f64x2.mul(xRe, c))));
      v128.store(p, multiplyAdd(yRe, minusIm, multiplyAdd(yIm, sRe, f64x2.mul(xIm, c))), 16);
      v128.store(p, multiplyAdd(xIm, sIm, multiplyAdd(xRe, minusRe, f64x2.mul(yRe, c))), COLUMN_BYTES);
      v128.store(
        p,
        multiplyAdd(xRe, minusIm, multiplyAdd(xIm, minusRe, f64x2.mul(yIm, c))),
        COLUMN_BYTES + 16,
      );
      p += 32;
    } while (p !== end);
  }
}

/** A ← A·G₁ᴴ·G₂ᴴ·…, with `rotationStripBytes` of scratch at `strip`. */
// biome-ignore format: one operand a line
export function replayRotations(
  count: i32, log: i32,
  rows: i32, columns: i32,
  a: i32, down: i32, across: i32, conjugated: bool,
  strip: i32,
): void {
  for (let i = 0; i < rows; i += STRIP_ROWS) {
    const height = min(STRIP_ROWS, rows - i);
    // One sweep's rotations do not repay the copying.
    if (count < columns) {
      for (let entry = log; entry !== log + 32 * count; entry += 32) {
        const x = a + i * down + i32(load<f64>(entry)) * across, sIm = load<f64>(entry, 24);
        rotate(height, x, down, x + across, down, false, load<f64>(entry, 8), load<f64>(entry, 16), conjugated ? sIm : -sIm);
      }
      continue;
    }
    moveStrip(height, columns, a + i * down, down, across, conjugated, strip, true);
    rotateStrip(count, log, height, strip);
    moveStrip(height, columns, a + i * down, down, across, conjugated, strip, false);
  }
}
