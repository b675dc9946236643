// Real columns, two rows to a vector. Each is `length` vectors long, a multiple of 4, and they follow one another.
import { multiplyAdd, sumOfLanes } from "./lanes";

/** Writes the real and then the imaginary parts of each of n contiguous columns of m entries, and pads with zeros. */
export function separateParts(m: i32, n: i32, a: i32, across: i32, length: i32, parts: i32): void {
  const zero = f64x2.splat(0);
  for (let j = 0; j < n; j++) {
    let p = a + j * across;
    let re = parts + 32 * length * j;
    const im = 16 * length;
    for (let left = m; left > m - 2 * length; left -= 2, p += 32, re += 16) {
      const first = left > 0 ? v128.load(p) : zero;
      const second = left > 1 ? v128.load(p, 16) : zero;
      v128.store(re, v128.shuffle<f64>(first, second, 0, 2));
      v128.store(re + im, v128.shuffle<f64>(first, second, 1, 3));
    }
  }
}

/**
 * C ← C − τ·v·vᵀ·C, where v is 1 and then column k, and C is columns k + 1 to n − 1. Their first row is `top`, a
 * complex row whose entries are `across` apart.
 */
export function reflectParts(length: i32, k: i32, n: i32, parts: i32, top: i32, across: i32, tau: f64): void {
  const bytes = 16 * length;
  const tail = parts + k * bytes;
  for (let j = k + 1; j < n; j++) {
    const head = top + (j >> 1) * across + 8 * (j & 1);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    let v = tail;
    let c = parts + j * bytes;
    do {
      s0 = multiplyAdd(v128.load(v), v128.load(c), s0);
      s1 = multiplyAdd(v128.load(v, 16), v128.load(c, 16), s1);
      s2 = multiplyAdd(v128.load(v, 32), v128.load(c, 32), s2);
      s3 = multiplyAdd(v128.load(v, 48), v128.load(c, 48), s3);
      v += 64;
      c += 64;
    } while (v !== tail + bytes);
    const share = -tau * (load<f64>(head) + sumOfLanes(f64x2.add(f64x2.add(s0, s1), f64x2.add(s2, s3))));
    if (share === 0) continue;
    store<f64>(head, load<f64>(head) + share);
    const w = f64x2.splat(share);
    v = tail;
    c -= bytes;
    do {
      v128.store(c, multiplyAdd(v128.load(v), w, v128.load(c)));
      v128.store(c, multiplyAdd(v128.load(v, 16), w, v128.load(c, 16)), 16);
      v128.store(c, multiplyAdd(v128.load(v, 32), w, v128.load(c, 32)), 32);
      v128.store(c, multiplyAdd(v128.load(v, 48), w, v128.load(c, 48)), 48);
      v += 64;
      c += 64;
    } while (v !== tail + bytes);
  }
}
