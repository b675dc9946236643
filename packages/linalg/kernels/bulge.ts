import { pair } from "./lanes";
import { rotate } from "./rotation";

/**
 * Chases a one-entry bulge down a Hessenberg matrix by rotations of the rows from `from` up to `to`, and logs them.
 * Only the given rows and columns change; the bulge may start in column −1. Returns how many rotations it made: it
 * stops early at a pair of entries whose squares would need scaling.
 */
// biome-ignore format: one operand a line
export function chaseBulge(
  from: i32, to: i32,
  rows: i32, columns: i32,
  h: i32, down: i32, across: i32,
  log: i32,
): i32 {
  for (let i = from, entry = log; i < to; i++, entry += 32) {
    const corner = h + i * (down + across), f = corner - across, g = f + down;
    const fRe = load<f64>(f), fIm = load<f64>(f, 8), gRe = load<f64>(g), gIm = load<f64>(g, 8);
    const fSquared = fRe * fRe + fIm * fIm, lengthSquared = fSquared + (gRe * gRe + gIm * gIm);
    if (!(fSquared > 1e-140 && lengthSquared < 1e140)) return i - from;
    const product = sqrt(fSquared * lengthSquared); // c = |f|²/product, s = f·conj(g)/product, r = f/c
    const c = fSquared / product;
    const sRe = (fRe * gRe + fIm * gIm) / product, sIm = (fIm * gRe - fRe * gIm) / product;
    v128.store(f, pair(fRe / c, fIm / c));
    v128.store(g, f64x2.splat(0));
    rotate(columns - i, corner, across, corner + down, across, false, c, sRe, sIm);
    rotate(min(i + 3, rows), h + i * across, down, h + (i + 1) * across, down, false, c, sRe, -sIm);
    v128.store(entry, pair(f64(i), c));
    v128.store(entry, pair(sRe, sIm), 16);
  }
  return to - from;
}
