// A complex number is one v128, (re, im). So any stride is as good as any other to a kernel.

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
