import studentCdf from "@stdlib/stats-base-dists-t-cdf";

/** P(|T| > |t|) for Student's T with `df` degrees of freedom, to full relative accuracy however small. */
export const studentPValue = (t: number, df: number): number => 2 * studentCdf(-Math.abs(t), df);

/** The t with P(T ≤ t) = `probability`. We invert the distribution function, as a library's inverse doubles its size. */
export function studentQuantile(probability: number, df: number): number {
  if (probability === 0.5) return 0;
  const tail = Math.min(probability, 1 - probability);
  let [low, high] = [2 ** -64, 2 ** 500];
  // Bisecting the logarithm closes this range to one rounding error in 62 steps.
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (studentCdf(-middle, df) > tail) low = middle;
    else high = middle;
  }
  return probability < 0.5 ? -high : high;
}

/** P(F > f) for Fisher's F with 2 and `df` degrees of freedom. */
export const fisher2PValue = (f: number, df: number): number =>
  Math.exp((-df / 2) * Math.log1p((2 * f) / df));

/** The f with P(F ≤ f) = `probability`, for 2 and `df` degrees of freedom. */
export const fisher2Quantile = (probability: number, df: number): number =>
  (df / 2) * Math.expm1((-2 / df) * Math.log1p(-probability));
