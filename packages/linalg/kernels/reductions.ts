import { multiplyAdd, sumOfLanes, swapLanes } from "./lanes";

/** Σ|aᵢⱼ·factor|² */
export function sumOfSquares(m: i32, n: i32, a: i32, down: i32, across: i32, factor: f64): f64 {
  const factors = f64x2.splat(factor);
  let even = f64x2.splat(0);
  let odd = even;
  for (let j = 0; j < n; j++) {
    let p = a + j * across;
    for (let i = 1; i < m; i += 2, p += 2 * down) {
      const x = f64x2.mul(v128.load(p), factors);
      const y = f64x2.mul(v128.load(p + down), factors);
      even = multiplyAdd(x, x, even);
      odd = multiplyAdd(y, y, odd);
    }
    if (m & 1) {
      const last = f64x2.mul(v128.load(p), factors);
      even = multiplyAdd(last, last, even);
    }
  }
  return sumOfLanes(f64x2.add(even, odd));
}

/** The largest |re| or |im|, or NaN if there is one. */
export function largestPart(m: i32, n: i32, a: i32, down: i32, across: i32): f64 {
  let largest = f64x2.splat(0);
  let unordered = largest;
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * across; i < m; i++, p += down) {
      const z = v128.load(p);
      largest = f64x2.pmax(largest, f64x2.abs(z));
      unordered = v128.or(unordered, f64x2.ne(z, z));
    }
  }
  return v128.any_true(unordered) ? f64.NaN : f64x2.extract_lane(f64x2.max(largest, swapLanes(largest)), 0);
}

/** The first index at which |re| + |im| is largest. */
export function indexOfLargest(length: i32, x: i32, step: i32): i32 {
  let index = 0;
  let largest = -1.0;
  for (let i = 0, p = x; i < length; i++, p += step) {
    const size = abs(load<f64>(p)) + abs(load<f64>(p, 8));
    if (size > largest) {
      largest = size;
      index = i;
    }
  }
  return index;
}

/** The index of the first exact zero, or −1. */
export function indexOfZero(length: i32, x: i32, step: i32): i32 {
  for (let i = 0, p = x; i < length; i++, p += step)
    if (load<f64>(p) === 0 && load<f64>(p, 8) === 0) return i;
  return -1;
}
