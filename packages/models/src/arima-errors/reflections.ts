// A polynomial's reflection coefficients (Levinson 1947; Durbin 1960), and the autocovariances that they give.
// `star` is −1 for sums of u·conj(v), and 1 for sums of u·v.

import type { Polynomial } from "../arima/polynomials.ts";

/** aⱼ ← (aⱼ + κ·star(aₖ₋ⱼ))·factor for 0 < j < k. */
function mix(a: Polynomial, k: number, re: number, im: number, star: number, fRe = 1, fIm = 0): void {
  if (re === 0 && im === 0) return; // as most of a seasonal polynomial's are
  for (let i = 2, j = 2 * k - 2; i <= j; i += 2, j -= 2) {
    const iRe = a[i] + re * a[j] - im * star * a[j + 1];
    const iIm = a[i + 1] + im * a[j] + re * star * a[j + 1];
    const jRe = a[j] + re * a[i] - im * star * a[i + 1];
    const jIm = a[j + 1] + im * a[i] + re * star * a[i + 1];
    a[i] = iRe * fRe - iIm * fIm;
    a[i + 1] = iRe * fIm + iIm * fRe;
    a[j] = jRe * fRe - jIm * fIm;
    a[j + 1] = jRe * fIm + jIm * fRe;
  }
}

/** Overwrites a polynomial with 1, κ₁, κ₂, …, and returns Π 1/(1 − κ·star(κ)). It is stable if all |κ| < 1. */
export function toReflections(a: Polynomial, star = -1): [re: number, im: number] {
  let [productRe, productIm] = [1, 0];
  for (let k = a.length / 2 - 1; k > 0; k--) {
    const re = a[2 * k];
    const im = a[2 * k + 1];
    const shrinkRe = 1 - re * re + star * im * im;
    const shrinkIm = -(1 + star) * re * im;
    const size = star < 0 && shrinkRe <= 0 ? Number.NaN : shrinkRe ** 2 + shrinkIm ** 2;
    const fRe = shrinkRe / size;
    const fIm = -shrinkIm / size;
    mix(a, k, -re, -im, star, fRe, fIm);
    [productRe, productIm] = [productRe * fRe - productIm * fIm, productRe * fIm + productIm * fRe];
  }
  return [productRe, productIm];
}

/** The inverse of `toReflections`. */
export function fromReflections(a: Polynomial): void {
  for (let k = 1; 2 * k < a.length; k++) mix(a, k, a[2 * k], a[2 * k + 1], -1);
}

/** Σⱼ ψⱼ₊ₖ·star(ψⱼ) for k below `count`, where ψ(B) = ma(B)/ar(B). NaN unless `ar` is stationary. */
export function autocovariances(ar: Polynomial, ma: Polynomial, count: number, star: number): Float64Array {
  // First those of 1/ar(B), by the Yule–Walker equation of each order in turn.
  const a = ar.slice();
  const g = new Float64Array(2 * count + ma.length);
  g.set(toReflections(a, star));
  for (let at = 2; at < g.length; at += 2) {
    if (at < a.length) mix(a, at / 2, a[at], a[at + 1], star);
    for (let j = 2; j <= at && j < a.length; j += 2) {
      g[at] -= a[j] * g[at - j] - a[j + 1] * g[at - j + 1];
      g[at + 1] -= a[j] * g[at - j + 1] + a[j + 1] * g[at - j];
    }
  }
  const sums = new Float64Array(2 * count);
  const terms: number[] = [];
  for (let j = 0; j < ma.length; j += 2) if (ma[j] !== 0 || ma[j + 1] !== 0) terms.push(j);
  for (const i of terms) {
    for (const j of terms) {
      const re = ma[i] * ma[j] - star * ma[i + 1] * ma[j + 1];
      const im = ma[i + 1] * ma[j] + star * ma[i] * ma[j + 1];
      for (let at = 0; at < sums.length; at += 2) {
        const lag = at - i + j;
        const gRe = g[Math.abs(lag)];
        const gIm = lag < 0 ? star * g[1 - lag] : g[lag + 1];
        sums[at] += re * gRe - im * gIm;
        sums[at + 1] += re * gIm + im * gRe;
      }
    }
  }
  return sums;
}
