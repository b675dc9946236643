import { conjugator, multiplyAdd, pair, swapLanes } from "./lanes";

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x), where y is conjugated as it is read and written if `conjugated`. */
// biome-ignore format: one operand a line
export function rotate(
  length: i32,
  x: i32, xStep: i32,
  y: i32, yStep: i32, conjugated: bool,
  c: f64, sRe: f64, sIm: f64,
): void {
  const mask = conjugator(conjugated);
  const cosine = f64x2.splat(c), sine = f64x2.splat(sRe), minusSine = f64x2.splat(-sRe);
  const crossed = pair(-sIm, sIm);
  const isComplex = sIm !== 0;
  for (let i = 0, p = x, q = y; i < length; i++, p += xStep, q += yStep) {
    const u = v128.load(p), v = v128.xor(v128.load(q), mask);
    let first = multiplyAdd(v, sine, f64x2.mul(u, cosine));
    let second = multiplyAdd(u, minusSine, f64x2.mul(v, cosine));
    if (isComplex) {
      first = multiplyAdd(swapLanes(v), crossed, first);
      second = multiplyAdd(swapLanes(u), crossed, second);
    }
    v128.store(p, first);
    v128.store(q, v128.xor(second, mask));
  }
}
