// Student's t is written here, and tested against stdlib's, because that one would add 26 kB (gzipped) to every
// bundle and its load time to every command.

/** Γ(a + ½)/Γ(a): by recurrence up to where Stirling's series is exact, and then by that series. */
function halfGammaRatio(a: number): number {
  if (a < 30) return (halfGammaRatio(a + 1) * a) / (a + 0.5);
  const r = 1 / (a * a);
  return Math.sqrt(a) * Math.exp((-1 / 8 + r * (1 / 192 + r * (-1 / 640 + (r * 17) / 14336))) / a);
}

const MOST_TERMS = 100_000;

/** 1 + d₁/(1 + d₂/(1 + …)) in Iₓ(a, b) = xᵃ(1 − x)ᵇ/(a·B(a, b)·fraction), by Lentz's method. */
function betaFraction(x: number, a: number, b: number): number {
  let [value, upper, lower] = [1, 1, 0];
  for (let k = 1; k < MOST_TERMS; k += 2) {
    const m = (k + 1) / 2;
    const previous = value;
    const odd = (-(a + m - 1) * (a + b + m - 1) * x) / ((a + k - 1) * (a + k));
    const even = (m * (b - m) * x) / ((a + k) * (a + k + 1));
    for (const d of [odd, even]) {
      upper = 1 + d / upper;
      lower = 1 / (1 + d * lower);
      value *= upper * lower;
    }
    if (!(Math.abs(value / previous - 1) > 2 * Number.EPSILON)) break;
  }
  return value;
}

/** P(|T| > |t|) for Student's T with `df` degrees of freedom. A small value keeps its relative accuracy. */
export function studentPValue(t: number, df: number): number {
  const a = df / 2;
  const odds = (t * t) / df;
  const [x, y] = [1 / (1 + odds), 1 / (1 + 1 / odds)]; // the p-value is Iₓ(a, ½) = 1 − I_y(½, a)
  const front = Math.exp(-a * Math.log1p(odds)) * Math.sqrt(y / Math.PI) * halfGammaRatio(a);
  if (y > 1.5 / (a + 2.5)) return front / (a * betaFraction(x, a, 0.5));
  return 1 - (2 * front) / betaFraction(y, 0.5, a);
}

/** The t with P(T ≤ t) = `probability`. */
export function studentQuantile(probability: number, df: number): number {
  if (probability === 0.5) return 0;
  const tail = Math.min(probability, 1 - probability);
  let [low, high] = [2 ** -64, 2 ** 500];
  // Bisecting the logarithm closes this range to one rounding error in 62 steps.
  for (let step = 0; step < 64; step++) {
    const middle = Math.sqrt(low * high);
    if (studentPValue(middle, df) > 2 * tail) low = middle;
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
