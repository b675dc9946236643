import { conjugator, sumOfLanes, swapLanes, times } from "./lanes";
import { rotate } from "./rotation";

function largerPart(z: v128): f64 {
  const sizes = f64x2.abs(z);
  return f64x2.extract_lane(f64x2.max(sizes, swapLanes(sizes)), 0);
}

function over(z: v128, divisor: f64): v128 {
  return f64x2.div(z, f64x2.splat(divisor));
}

function squaredModulus(z: v128): f64 {
  return sumOfLanes(f64x2.mul(z, z));
}

/**
 * Rotates two vectors so that y starts with 0, and stores c and, one entry on, s at `rotation`. False, with
 * nothing done, if it already does. One call does it all, because in a narrow band the calls are most of the cost.
 */
export function annihilate(length: i32, x: i32, y: i32, step: i32, rotation: i32): bool {
  const f = v128.load(x);
  const fUnit = largerPart(f);
  const gUnit = largerPart(v128.load(y));
  if (gUnit === 0) return false;
  const unit = max(fUnit, gUnit);
  const g = over(v128.load(y), unit);
  const direction = fUnit === 0 ? f64x2(1, 0) : over(f, fUnit);
  const directionSize = sqrt(squaredModulus(direction));
  const phase = over(direction, directionSize);
  const fSize = directionSize * (fUnit / unit);
  const size = sqrt(fSize * fSize + squaredModulus(g));
  const gShare = over(v128.xor(g, conjugator(true)), size);
  const s = inline.always(times(gShare, f64x2.extract_lane(phase, 0), f64x2.extract_lane(phase, 1)));
  const c = fSize / size;
  v128.store(x, f64x2.mul(phase, f64x2.splat(size * unit)));
  v128.store(y, f64x2.splat(0));
  rotate(
    length - 1,
    x + step,
    step,
    y + step,
    step,
    false,
    c,
    f64x2.extract_lane(s, 0),
    f64x2.extract_lane(s, 1),
  );
  store<f64>(rotation, c);
  v128.store(rotation, s, 16);
  return true;
}
