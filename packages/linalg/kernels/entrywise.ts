// Each m × n operand is an address and two strides in bytes: `down` to the next row, `across` to the next
// column. Callers transpose so that `down` is the short one.
import { addTo, conjugator, multiplyAdd, pair, swapLanes, times } from "./lanes";

/** A ← re + i·im */
export function fill(m: i32, n: i32, a: i32, down: i32, across: i32, re: f64, im: f64): void {
  const value = pair(re, im);
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * across; i < m; i++, p += down) v128.store(p, value);
  }
}

/** A ← A·(re + i·im) */
export function scale(m: i32, n: i32, a: i32, down: i32, across: i32, re: f64, im: f64): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * across; i < m; i++, p += down) {
      v128.store(p, inline.always(times(v128.load(p), re, im)));
    }
  }
}

/** A ← A/(re + i·im), by Smith's rule, which never squares the divisor. */
export function divide(m: i32, n: i32, a: i32, down: i32, across: i32, re: f64, im: f64): void {
  const mostlyReal = abs(im) <= abs(re);
  const ratio = im === 0 ? 0 : mostlyReal ? im / re : re / im;
  const unit = abs(re) + abs(im) > 8e307 ? 0.5 : 1.0; // or the denominator could overflow
  const turnRe = mostlyReal ? unit : unit * ratio;
  const turnIm = mostlyReal ? -unit * ratio : -unit;
  const denominator = f64x2.splat(re * turnRe - im * turnIm);
  for (let j = 0; j < n && m > 0; j++) {
    let left = m;
    let p = a + j * across;
    do {
      v128.store(p, f64x2.div(inline.always(times(v128.load(p), turnRe, turnIm)), denominator));
      p += down;
    } while (--left > 0);
  }
}

/** A ← B */
// biome-ignore format: one operand a line
export function copy(
  m: i32, n: i32,
  a: i32, aDown: i32, aAcross: i32,
  b: i32, bDown: i32, bAcross: i32, conjugated: bool,
): void {
  const mask = conjugator(conjugated);
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * aAcross, q = b + j * bAcross; i < m; i++, p += aDown, q += bDown) {
      v128.store(p, v128.xor(v128.load(q), mask));
    }
  }
}

/** A ← B, for real matrices. */
// biome-ignore format: one operand a line
export function copyReal(
  m: i32, n: i32,
  a: i32, aDown: i32, aAcross: i32,
  b: i32, bDown: i32, bAcross: i32,
): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * aAcross, q = b + j * bAcross; i < m; i++, p += aDown, q += bDown) {
      store<f64>(p, load<f64>(q));
    }
  }
}

/** A ↔ B */
// biome-ignore format: one operand a line
export function swap(
  m: i32, n: i32,
  a: i32, aDown: i32, aAcross: i32,
  b: i32, bDown: i32, bAcross: i32, conjugated: bool,
): void {
  const mask = conjugator(conjugated);
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * aAcross, q = b + j * bAcross; i < m; i++, p += aDown, q += bDown) {
      const held = v128.load(p);
      v128.store(p, v128.xor(v128.load(q), mask));
      v128.store(q, v128.xor(held, mask));
    }
  }
}

/** A ← A + B·(re + i·im) */
// biome-ignore format: one operand a line
export function addScaled(
  m: i32, n: i32,
  a: i32, aDown: i32, aAcross: i32,
  b: i32, bDown: i32, bAcross: i32, conjugated: bool,
  re: f64, im: f64,
): void {
  const mask = conjugator(conjugated);
  const straight = v128.xor(f64x2.splat(re), mask);
  const crossed = pair(conjugated ? im : -im, im);
  for (let j = 0; j < n; j++) {
    let p = a + j * aAcross;
    let q = b + j * bAcross;
    if (im === 0) {
      for (let i = 0; i < m; i++, p += aDown, q += bDown) addTo(p, f64x2.mul(v128.load(q), straight));
    } else {
      for (let i = 0; i < m; i++, p += aDown, q += bDown) {
        const z = v128.load(q);
        addTo(p, multiplyAdd(swapLanes(z), crossed, f64x2.mul(z, straight)));
      }
    }
  }
}

/** Row i of A is multiplied by the i-th of the real `factors`. */
export function scaleRows(m: i32, n: i32, a: i32, down: i32, across: i32, factors: i32): void {
  for (let j = 0; j < n; j++) {
    for (let i = 0, p = a + j * across; i < m; i++, p += down) {
      v128.store(p, f64x2.mul(v128.load(p), v128.load64_splat(factors + 8 * i)));
    }
  }
}

/** So many columns stay in the cache, and their misses overlap. */
const COLUMNS_AT_ONCE = 16;

/** Step i exchanges row i with the row `distances[i]` below it. */
// biome-ignore format: one operand a line
export function swapRows(
  steps: i32, n: i32,
  a: i32, down: i32, across: i32,
  distances: i32, backward: bool,
): void {
  for (let j = 0; j < n; j += COLUMNS_AT_ONCE) {
    const columns = min(COLUMNS_AT_ONCE, n - j);
    for (let step = 0; step < steps; step++) {
      const i = backward ? steps - 1 - step : step;
      const row = a + i * down + j * across;
      const other = row + load<i32>(distances + 4 * i) * down;
      if (other !== row) inline.always(swap(columns, 1, row, across, 0, other, across, 0, false));
    }
  }
}
