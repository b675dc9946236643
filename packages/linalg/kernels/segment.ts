/**
 * x ← taper·(z − its mean), for the n numbers z whose parts are at `re` and `im`. Gives NaN if a real part is NaN.
 * Measuring from the first value makes a constant exactly 0.
 */
export function taperSegment(n: i32, re: i32, im: i32, taper: i32, x: i32): f64 {
  const first = v128.load64_lane(im, v128.load64_zero(re), 1);
  let sum = f64x2.splat(0);
  for (let t = 0; t !== 8 * n; t += 8) {
    const z = f64x2.sub(v128.load64_lane(im + t, v128.load64_zero(re + t), 1), first);
    v128.store(x + 2 * t, z);
    sum = f64x2.add(sum, z);
  }
  const mean = f64x2.div(sum, f64x2.splat(n));
  for (let t = 0; t !== 8 * n; t += 8)
    v128.store(x + 2 * t, f64x2.mul(v128.load64_splat(taper + t), f64x2.sub(v128.load(x + 2 * t), mean)));
  return f64x2.extract_lane(mean, 0);
}
