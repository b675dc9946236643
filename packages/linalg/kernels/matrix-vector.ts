// y ← y + α·A·x, reading A once. There is a loop for each way A may lie in memory. Both work with
// conj(A)·x = conj(A·conj(x)), so that conjugation stays out of the inner loop, and with
// a·x = a·Re x + i·a·Im x, so that the inner loop needs one shuffle at most.
import { addTo, conjugator, multiplyAdd, plusITimes, swapLanes, times } from "./lanes";

/** So many rows of a thin matrix stay in the cache. */
const PIECE = 256;

function splatRe(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 0, 0);
}

function splatIm(z: v128): v128 {
  return v128.shuffle<f64>(z, z, 1, 1);
}

/** α·x, conjugated before and after as the masks say. */
function weight(x: i32, before: v128, re: f64, im: f64, after: v128): v128 {
  return v128.xor(inline.always(times(v128.xor(v128.load(x), before), re, im)), after);
}

/** Adds multiples of A's columns to y, four at a time, then two and one. */
// biome-ignore format: one operand a line
function addColumns(
  m: i32, k: i32,
  y: i32, yStep: i32,
  a: i32, down: i32, across: i32, aConjugated: bool,
  x: i32, xStep: i32, xConjugated: bool,
  re: f64, im: f64,
): void {
  if (m <= 0) return;
  const aMask = conjugator(aConjugated);
  const xMask = conjugator(xConjugated);
  // a·w = a·re + swap(a·im), where the two factors carry all the signs.
  const imMask = v128.xor(conjugator(true), swapLanes(aMask));
  let j = 0;
  for (; j + 4 <= k; j += 4) {
    const w0 = weight(x + j * xStep, xMask, re, im, aMask);
    const w1 = weight(x + (j + 1) * xStep, xMask, re, im, aMask);
    const w2 = weight(x + (j + 2) * xStep, xMask, re, im, aMask);
    const w3 = weight(x + (j + 3) * xStep, xMask, re, im, aMask);
    const re0 = v128.xor(splatRe(w0), aMask), im0 = v128.xor(splatIm(w0), imMask);
    const re1 = v128.xor(splatRe(w1), aMask), im1 = v128.xor(splatIm(w1), imMask);
    const re2 = v128.xor(splatRe(w2), aMask), im2 = v128.xor(splatIm(w2), imMask);
    const re3 = v128.xor(splatRe(w3), aMask), im3 = v128.xor(splatIm(w3), imMask);
    let left = m, p = a + j * across, q = y;
    do {
      const a0 = v128.load(p), a1 = v128.load(p + across);
      let byRe = multiplyAdd(a1, re1, f64x2.mul(a0, re0));
      let byIm = multiplyAdd(a1, im1, f64x2.mul(a0, im0));
      const a2 = v128.load(p + 2 * across), a3 = v128.load(p + 3 * across);
      byRe = multiplyAdd(a3, re3, multiplyAdd(a2, re2, byRe));
      byIm = multiplyAdd(a3, im3, multiplyAdd(a2, im2, byIm));
      addTo(q, f64x2.add(byRe, swapLanes(byIm)));
      p += down; q += yStep;
    } while (--left > 0);
  }
  if (j + 2 <= k) {
    const w0 = weight(x + j * xStep, xMask, re, im, aMask);
    const w1 = weight(x + (j + 1) * xStep, xMask, re, im, aMask);
    const re0 = v128.xor(splatRe(w0), aMask), im0 = v128.xor(splatIm(w0), imMask);
    const re1 = v128.xor(splatRe(w1), aMask), im1 = v128.xor(splatIm(w1), imMask);
    let left = m, p = a + j * across, q = y;
    do {
      const a0 = v128.load(p), a1 = v128.load(p + across);
      const byIm = multiplyAdd(a1, im1, f64x2.mul(a0, im0));
      addTo(q, multiplyAdd(a1, re1, multiplyAdd(a0, re0, swapLanes(byIm))));
      p += down; q += yStep;
    } while (--left > 0);
    j += 2;
  }
  if (j < k) {
    const w = inline.always(weight(x + j * xStep, xMask, re, im, aMask));
    const wRe = v128.xor(splatRe(w), aMask), wIm = v128.xor(splatIm(w), imMask);
    let left = m, p = a + j * across, q = y;
    do {
      const z = v128.load(p);
      addTo(q, multiplyAdd(z, wRe, swapLanes(f64x2.mul(z, wIm))));
      p += down; q += yStep;
    } while (--left > 0);
  }
}

/** Adds α times a finished dot product to an entry of y. */
function addDot(y: i32, byRe: v128, byIm: v128, flip: bool, aMask: v128, re: f64, im: f64): void {
  const sum = inline.always(plusITimes(byRe, flip ? f64x2.neg(byIm) : byIm));
  addTo(y, inline.always(times(v128.xor(sum, aMask), re, im)));
}

/** Adds to y the dot products of x with A's rows, four at a time. */
// biome-ignore format: one operand a line
function addRowDots(
  m: i32, k: i32,
  y: i32, yStep: i32,
  a: i32, down: i32, across: i32, aConjugated: bool,
  x: i32, xStep: i32, xConjugated: bool,
  re: f64, im: f64,
): void {
  const aMask = conjugator(aConjugated);
  const flip = aConjugated !== xConjugated;
  const zero = f64x2.splat(0);
  let i = 0;
  for (; i + 4 <= m; i += 4) {
    let re0 = zero, re1 = zero, re2 = zero, re3 = zero;
    let im0 = zero, im1 = zero, im2 = zero, im3 = zero;
    for (let j = 0, p = a + i * down, q = x; j < k; j++, p += across, q += xStep) {
      const xRe = v128.load64_splat(q), xIm = v128.load64_splat(q, 8);
      const a0 = v128.load(p), a1 = v128.load(p + down);
      const a2 = v128.load(p + 2 * down), a3 = v128.load(p + 3 * down);
      re0 = multiplyAdd(a0, xRe, re0); im0 = multiplyAdd(a0, xIm, im0);
      re1 = multiplyAdd(a1, xRe, re1); im1 = multiplyAdd(a1, xIm, im1);
      re2 = multiplyAdd(a2, xRe, re2); im2 = multiplyAdd(a2, xIm, im2);
      re3 = multiplyAdd(a3, xRe, re3); im3 = multiplyAdd(a3, xIm, im3);
    }
    addDot(y + i * yStep, re0, im0, flip, aMask, re, im);
    addDot(y + (i + 1) * yStep, re1, im1, flip, aMask, re, im);
    addDot(y + (i + 2) * yStep, re2, im2, flip, aMask, re, im);
    addDot(y + (i + 3) * yStep, re3, im3, flip, aMask, re, im);
  }
  for (; i < m; i++) {
    // Two running sums, so that each addition need not wait for the one before.
    let re0 = zero, re1 = zero, im0 = zero, im1 = zero;
    let p = a + i * down, q = x;
    for (let j = 1; j < k; j += 2, p += 2 * across, q += 2 * xStep) {
      const a0 = v128.load(p), a1 = v128.load(p + across);
      re0 = multiplyAdd(a0, v128.load64_splat(q), re0);
      im0 = multiplyAdd(a0, v128.load64_splat(q, 8), im0);
      re1 = multiplyAdd(a1, v128.load64_splat(q + xStep), re1);
      im1 = multiplyAdd(a1, v128.load64_splat(q + xStep, 8), im1);
    }
    if (k & 1) {
      re0 = multiplyAdd(v128.load(p), v128.load64_splat(q), re0);
      im0 = multiplyAdd(v128.load(p), v128.load64_splat(q, 8), im0);
    }
    addDot(y + i * yStep, f64x2.add(re0, re1), f64x2.add(im0, im1), flip, aMask, re, im);
  }
}

/** C ← C + α·A·B where i − j ≥ `lowest`, a column at a time: for products too thin to repay packing. */
// biome-ignore format: one operand a line
export function multiplyDirect(
  m: i32, n: i32, k: i32,
  c: i32, cDown: i32, cAcross: i32,
  a: i32, aDown: i32, aAcross: i32, aConjugated: bool,
  b: i32, bDown: i32, bAcross: i32, bConjugated: bool,
  re: f64, im: f64, lowest: i32,
): void {
  const byRows = k > 1 && (m === 1 || abs(aAcross) < abs(aDown));
  // A long A is taken in pieces that stay in the cache while every column uses them.
  const height = n > 1 && !byRows ? PIECE : m, depth = n > 1 && byRows ? PIECE : k;
  for (let top = 0; top < m; top += height) {
    for (let l = 0; l < k; l += depth) {
      const end = min(top + height, m), terms = min(depth, k - l);
      for (let j = 0; j < n; j++) {
        const i = max(top, j + lowest);
        const y = c + i * cDown + j * cAcross, rows = a + i * aDown + l * aAcross, x = b + l * bDown + j * bAcross;
        if (byRows) addRowDots(end - i, terms, y, cDown, rows, aDown, aAcross, aConjugated, x, bDown, bConjugated, re, im);
        else addColumns(end - i, terms, y, cDown, rows, aDown, aAcross, aConjugated, x, bDown, bConjugated, re, im);
      }
    }
  }
}
