import { conjugator, multiplyAdd, pair, swapLanes } from "./lanes";

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x), where y is conjugated as it is read and written if `conjugated`. */
// biome-ignore format: one operand a line
export function rotate(
  length: i32,
  x: i32, xStep: i32,
  y: i32, yStep: i32, conjugated: bool,
  c: f64, sRe: f64, sIm: f64,
): void {
  if (length <= 0) return;
  let left = length, p = x, q = y;
  const cosine = f64x2.splat(c), mask = conjugator(conjugated);
  // The conjugation of y is folded into the factors.
  const toX = v128.xor(f64x2.splat(sRe), mask), toY = f64x2.neg(toX);
  if (sIm === 0) {
    do {
      const u = v128.load(p), v = v128.load(q);
      v128.store(p, multiplyAdd(v, toX, f64x2.mul(u, cosine)));
      v128.store(q, multiplyAdd(u, toY, f64x2.mul(v, cosine)));
      p += xStep; q += yStep;
    } while (--left > 0);
    return;
  }
  const crossedToX = pair(conjugated ? sIm : -sIm, sIm), crossedToY = v128.xor(pair(-sIm, sIm), mask);
  do {
    const u = v128.load(p), v = v128.load(q);
    v128.store(p, multiplyAdd(swapLanes(v), crossedToX, multiplyAdd(v, toX, f64x2.mul(u, cosine))));
    v128.store(q, multiplyAdd(swapLanes(u), crossedToY, multiplyAdd(u, toY, f64x2.mul(v, cosine))));
    p += xStep; q += yStep;
  } while (--left > 0);
}
