import { annihilate } from "./annihilate";
import { pair } from "./lanes";
import { rotate } from "./rotation";

/**
 * Chases a one-entry bulge down a Hessenberg matrix by rotations of the rows from `from` up to `to`, and logs them.
 * Only the given rows and columns change; the bulge may start in column −1.
 */
// biome-ignore format: one operand a line
export function chaseBulge(
  from: i32, to: i32,
  rows: i32, columns: i32,
  h: i32, down: i32, across: i32,
  log: i32,
): void {
  for (let i = from, entry = log; i < to; i++, entry += 32) {
    const bulge = h + (i + 1) * down + (i - 1) * across;
    const c = annihilate(columns - i + 1, bulge - down, bulge, across);
    const sRe = load<f64>(bulge), sIm = load<f64>(bulge, 8);
    v128.store(bulge, f64x2.splat(0));
    rotate(min(i + 3, rows), h + i * across, down, h + (i + 1) * across, down, false, c, sRe, -sIm);
    v128.store(entry, pair(f64(i), c));
    v128.store(entry, pair(sRe, sIm), 16);
  }
}
