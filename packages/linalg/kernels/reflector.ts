import { conjugator, multiplyAdd, plusITimes, swapLanes, times } from "./lanes";

/**
 * C ← C − τ·v·vᴴ·C for v = (1, tail), where C's first row is `top` and its m others are `rest`. Columns go two at a
 * time, and are updated while their dot products have left them in the cache. An odd last one is paired with itself.
 */
// biome-ignore format: one operand a line
export function reflect(
  m: i32, n: i32,
  top: i32, topAcross: i32,
  rest: i32, down: i32, across: i32,
  tail: i32, step: i32, conjugated: bool,
  re: f64, im: f64,
): void {
  const flip = conjugator(true);
  const sign = f64x2.splat(conjugated ? 1 : -1);
  for (let j = 0; j < n; j += 2) {
    const head0 = top + j * topAcross, head1 = j + 1 < n ? head0 + topAcross : head0;
    const column = rest + j * across, next = j + 1 < n ? across : 0;
    const top0 = v128.load(head0), top1 = v128.load(head1);
    let re0 = f64x2.splat(0), re1 = re0, im0 = re0, im1 = re0;
    for (let i = m, p = column, q = tail; i > 0; i--, p += down, q += step) {
      const vRe = v128.load64_splat(q), vIm = v128.load64_splat(q, 8);
      const c0 = v128.load(p), c1 = v128.load(p + next);
      re0 = multiplyAdd(c0, vRe, re0); im0 = multiplyAdd(c0, vIm, im0);
      re1 = multiplyAdd(c1, vRe, re1); im1 = multiplyAdd(c1, vIm, im1);
    }
    // w = −τ·vᴴ·c
    const w0 = inline.always(times(f64x2.add(top0, inline.always(plusITimes(re0, f64x2.mul(im0, sign)))), -re, -im));
    const w1 = inline.always(times(f64x2.add(top1, inline.always(plusITimes(re1, f64x2.mul(im1, sign)))), -re, -im));
    v128.store(head0, f64x2.add(top0, w0));
    v128.store(head1, f64x2.add(top1, w1));
    // v·w = w·Re v + i·w·Im v
    const turned0 = f64x2.mul(swapLanes(v128.xor(w0, flip)), f64x2.neg(sign));
    const turned1 = f64x2.mul(swapLanes(v128.xor(w1, flip)), f64x2.neg(sign));
    if (m === 0) continue;
    let left = m, p = column, q = tail;
    do {
      const vRe = v128.load64_splat(q), vIm = v128.load64_splat(q, 8);
      const c0 = v128.load(p), c1 = v128.load(p + next);
      v128.store(p, f64x2.add(c0, multiplyAdd(turned0, vIm, f64x2.mul(w0, vRe))));
      v128.store(p + next, f64x2.add(c1, multiplyAdd(turned1, vIm, f64x2.mul(w1, vRe))));
      p += down; q += step;
    } while (--left > 0);
  }
}
