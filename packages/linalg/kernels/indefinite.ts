// The short steps of diagonal pivoting, whose cost would otherwise be that of their calls.
import { copy, divide, swap } from "./entrywise";
import { conjugator, product, quotient } from "./lanes";

/** Exchanges rows p and q, and columns p and q, in the lower triangle of order n, for p < q. */
// biome-ignore format: one exchange a line
export function swapRowsAndColumns(n: i32, p: i32, q: i32, a: i32, down: i32, across: i32, hermitian: bool): void {
  const first = a + p * (down + across), second = a + q * (down + across), corner = first + (q - p) * down;
  swap(p, 1, a + p * down, across, 0, a + q * down, across, 0, false);
  swap(1, 1, first, 0, 0, second, 0, 0, false);
  swap(q - p - 1, 1, first + down, down, 0, corner + across, across, 0, hermitian);
  copy(1, 1, corner, 0, 0, corner, 0, 0, hermitian);
  swap(n - q - 1, 1, corner + down, down, 0, second + down, down, 0, false);
}

/** B ← D⁻¹·B for a 2 × 2 D, pivoting on its subdiagonal entry. B must have a column. */
// biome-ignore format: one operand a line
export function solvePair(
  n: i32, b: i32, bDown: i32, bAcross: i32,
  d: i32, dDown: i32, dAcross: i32, conjugated: bool, hermitian: bool,
): void {
  const mask = conjugator(conjugated);
  const lower = v128.xor(v128.load(d + dDown), mask), upper = v128.xor(lower, conjugator(hermitian));
  const held = v128.load(b);
  const p = quotient(v128.xor(v128.load(d), mask), upper, b);
  const q = quotient(v128.xor(v128.load(d + dDown + dAcross), mask), lower, b);
  const inverse = quotient(f64x2(1, 0), f64x2.sub(f64x2(1, 0), product(p, q)), b);
  v128.store(b, held);
  divide(n, 1, b, bAcross, 0, f64x2.extract_lane(upper, 0), f64x2.extract_lane(upper, 1)); // p·x₁ + x₂
  divide(n, 1, b + bDown, bAcross, 0, f64x2.extract_lane(lower, 0), f64x2.extract_lane(lower, 1)); // x₁ + q·x₂
  for (let j = 0, top = b; j < n; j++, top += bAcross) {
    const second = v128.load(top + bDown);
    const x2 = inline.always(product(f64x2.sub(v128.load(top), inline.always(product(second, p))), inverse));
    v128.store(top, f64x2.sub(second, inline.always(product(x2, q))));
    v128.store(top + bDown, x2);
  }
}
