// Rotations [c s; −conj(s) c] that zero an entry. One call both finds and applies one, because on short vectors
// the calls are most of the cost. Each function returns c, and leaves s in the entry, for the caller to clear.
import { conjugator, pair, plusITimes, sumOfLanes, swapLanes } from "./lanes";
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

/** z·conj(w) */
function timesConjugate(z: v128, w: v128): v128 {
  const byIm = f64x2.mul(z, v128.shuffle<f64>(w, w, 1, 1));
  return inline.always(plusITimes(f64x2.mul(z, v128.shuffle<f64>(w, w, 0, 0)), f64x2.neg(byIm)));
}

/** Overwrites f and g with r and s, where their squares would leave the range. */
function makeScaledRotation(x: i32, y: i32): f64 {
  const fUnit = largerPart(v128.load(x));
  const unit = max(fUnit, largerPart(v128.load(y)));
  const g = over(v128.load(y), unit);
  const direction = fUnit === 0 ? f64x2(1, 0) : over(v128.load(x), fUnit);
  const directionSize = sqrt(squaredModulus(direction));
  const phase = over(direction, directionSize);
  const fSize = directionSize * (fUnit / unit);
  const size = sqrt(fSize * fSize + squaredModulus(g));
  v128.store(x, f64x2.mul(f64x2.mul(phase, f64x2.splat(size)), f64x2.splat(unit)));
  v128.store(y, timesConjugate(phase, over(g, size)));
  return fSize / size;
}

/** Rotates the first entry of the vector y into that of x. */
export function annihilate(length: i32, x: i32, y: i32, step: i32): f64 {
  const f = v128.load(x);
  const g = v128.load(y);
  if (!v128.any_true(f64x2.ne(g, f64x2.splat(0)))) return 1;
  const fSquared = inline.always(squaredModulus(f));
  const lengthSquared = fSquared + inline.always(squaredModulus(g));
  let c: f64;
  if (fSquared > 1e-140 && lengthSquared < 1e140) {
    const product = sqrt(fSquared * lengthSquared); // c = |f|²/product, s = f·conj(g)/product, r = f/c
    c = fSquared / product;
    v128.store(x, over(f, c));
    v128.store(y, inline.always(timesConjugate(over(f, product), g)));
  } else {
    c = makeScaledRotation(x, y);
  }
  rotate(length - 1, x + step, step, y + step, step, false, c, load<f64>(y), load<f64>(y, 8));
  return c;
}

/**
 * As `annihilate`, but clears the entry, and gives the same rotation to two more pairs of vectors. Each is a length, an
 * address, the distance to its partner, a step, and whether s is conjugated for it.
 */
// biome-ignore format: one operand a line
export function annihilateInPencil(
  length: i32, x: i32, y: i32, step: i32,
  m: i32, p: i32, pGap: i32, pStep: i32, pFlip: bool,
  n: i32, q: i32, qGap: i32, qStep: i32, qFlip: bool,
): void {
  const c = annihilate(length, x, y, step);
  const sRe = load<f64>(y), sIm = load<f64>(y, 8);
  v128.store(y, f64x2.splat(0));
  rotate(m, p, pStep, p + pGap, pStep, false, c, sRe, pFlip ? -sIm : sIm);
  if (n > 0) rotate(n, q, qStep, q + qGap, qStep, false, c, sRe, qFlip ? -sIm : sIm);
}

/**
 * Rotates entry (i, j) of a Hermitian matrix's lower triangle into the one above it, and so rows and columns i − 1 and i.
 * Outside the columns from `start` and the rows up to `end` they must be zero.
 */
// biome-ignore format: one operand a line
export function annihilateHermitian(
  i: i32, j: i32, start: i32, end: i32,
  a: i32, down: i32, across: i32,
): f64 {
  const entry = a + i * down + j * across, rowStart = a + i * down + start * across;
  const c = annihilate(i - 1 - j, entry - down, entry, across);
  const s = v128.load(entry), sRe = load<f64>(entry), sIm = load<f64>(entry, 8);
  if (sRe === 0 && sIm === 0) return c;
  const last = a + i * (down + across), below = last - across, first = below - down;
  rotate(j - start, rowStart - down, across, rowStart, across, false, c, sRe, sIm);
  rotate(end - i - 1, below + down, down, last + down, down, false, c, sRe, -sIm);
  // G·B·Gᴴ for the 2 × 2 block B on the diagonal
  const difference = load<f64>(last) - load<f64>(first), sConjugate = v128.xor(s, conjugator(true));
  const mixed = inline.always(timesConjugate(v128.load(below), sConjugate));
  // Past 45° the diagonal entries start from each other's places, or a small one would be lost in a large one's rounding.
  const exchanged = c * c < 0.5;
  const top = load<f64>(exchanged ? last : first), bottom = load<f64>(exchanged ? first : last);
  const share = exchanged ? -c * c : sRe * sRe + sIm * sIm;
  const moved = share * difference + 2 * c * f64x2.extract_lane(mixed, 0);
  v128.store(first, pair(top + moved, 0));
  v128.store(last, pair(bottom - moved, 0));
  const turned = inline.always(timesConjugate(sConjugate, f64x2.sub(pair(c * difference, 0), mixed)));
  v128.store(below, f64x2.add(f64x2.mul(v128.load(below), f64x2.splat(c * c)), turned));
  return c;
}
