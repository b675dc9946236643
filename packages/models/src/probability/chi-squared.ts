import gammainc from "@stdlib/math-base-special-gammainc";

/** The x with P(χ² ≤ x) = `probability` on `df` degrees of freedom, which need not be whole. */
export function chiSquaredQuantile(probability: number, df: number): number {
  let [low, high] = [2 ** -400, 4 * df + 200];
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (gammainc(middle / 2, df / 2) < probability) low = middle;
    else high = middle;
  }
  return high;
}
