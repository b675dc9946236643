// A complex number is one v128, (re, im). So any stride is as good as any other to a kernel.
// Hot loops test at their end, since V8 otherwise computes their constants again on every turn.
import { divide } from "./entrywise";

export function multiplyAdd(a: v128, b: v128, sum: v128): v128 {
  if (ASC_FEATURE_RELAXED_SIMD) return f64x2.relaxed_madd(a, b, sum);
  return f64x2.add(f64x2.mul(a, b), sum);
}

export function pair(first: f64, second: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(first), 1, second);
}

export function swapLanes(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 0);
}

export function sumOfLanes(z: v128): f64 {
  return f64x2.extract_lane(z, 0) + f64x2.extract_lane(z, 1);
}

/** Exclusive-or with this conjugates a number if `conjugated`, and otherwise leaves it alone. */
export function conjugator(conjugated: bool): v128 {
  return pair(0, conjugated ? -0.0 : 0.0);
}

/** x + i·y */
export function plusITimes(x: v128, y: v128): v128 {
  return f64x2.add(x, v128.xor(swapLanes(y), f64x2(-0.0, 0)));
}

/** z·(re + i·im). A real factor multiplies each part alone, so an infinite part makes no NaN. */
export function times(z: v128, re: f64, im: f64): v128 {
  const byRe = f64x2.mul(z, f64x2.splat(re));
  return im === 0 ? byRe : plusITimes(byRe, f64x2.mul(z, f64x2.splat(im)));
}

export function addTo(address: i32, z: v128): void {
  v128.store(address, f64x2.add(v128.load(address), z));
}

/** z·w */
export function product(z: v128, w: v128): v128 {
  const crossed = v128.xor(v128.shuffle<f64>(w, w, 1, 1), f64x2(-0.0, 0));
  return multiplyAdd(swapLanes(z), crossed, f64x2.mul(z, v128.shuffle<f64>(w, w, 0, 0)));
}

/**
 * z/d, as z·conj(d)/|d|² where no product can leave the range. That spares Smith's rule its first division and its
 * unpredictable branch. The entry at `room` may be overwritten.
 */
export function quotient(z: v128, d: v128, room: i32): v128 {
  if (f64x2.extract_lane(d, 1) === 0) return f64x2.div(z, v128.shuffle<f64>(d, d, 0, 0));
  const squares = f64x2.mul(d, d),
    square = f64x2.add(squares, swapLanes(squares));
  const size = sumOfLanes(f64x2.abs(z)),
    divisor = f64x2.extract_lane(square, 0);
  if (divisor > 1e-200 && divisor < 1e200 && (size > 1e-180 || size === 0) && size < 1e180)
    return f64x2.div(inline.always(product(z, v128.xor(d, f64x2(0, -0.0)))), square);
  v128.store(room, z);
  divide(1, 1, room, 0, 0, f64x2.extract_lane(d, 0), f64x2.extract_lane(d, 1));
  return v128.load(room);
}
