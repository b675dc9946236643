// Short loops on real vectors that lie outside the arena, as plain arrays.

const SLAB_NUMBERS = 2 ** 11;
let slab: ArrayBuffer | undefined;
let left = 0;

/**
 * Zeros that no user will hold. A buffer of its own costs a short array as much as a small job's arithmetic, so those
 * are cut from a shared one, and no part of that is used twice.
 */
export function workArray(length: number): Float64Array {
  // The engine keeps the very shortest on its heap, at no such cost.
  if (length <= 8 || length > SLAB_NUMBERS / 8) return new Float64Array(length);
  if (!slab || length > left) [slab, left] = [new ArrayBuffer(8 * SLAB_NUMBERS), SLAB_NUMBERS];
  left -= length;
  return new Float64Array(slab, 8 * left, length);
}

/** The largest |xᵢ|, or NaN if there is one. */
export function largestOf(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

export function innerProduct(x: Float64Array, y: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) sum += x[i] * y[i];
  return sum;
}

/** x ← x + α·y */
export function addMultiple(x: Float64Array, y: Float64Array, alpha: number): void {
  for (let i = 0; i < x.length; i++) x[i] += alpha * y[i];
}

/** x/divisor, as a new `workArray`. */
export function dividedBy(x: Float64Array, divisor: number): Float64Array {
  const quotients = workArray(x.length);
  for (let i = 0; i < x.length; i++) quotients[i] = x[i] / divisor;
  return quotients;
}

/** x ← x/‖x‖₂ */
export function normalise(x: Float64Array): void {
  const factor = 1 / Math.sqrt(innerProduct(x, x));
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** A source of numbers in (−1, 1) without pattern, the same on every run (Park and Miller's generator). */
export function noise(): () => number {
  let state = 20011;
  return () => {
    state = (state * 16807) % 2147483647;
    return state / 2 ** 30 - 1;
  };
}
