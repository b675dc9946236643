import type { Complex } from "@argand/linalg";
import { hypot, powerOfTwoNear, sqrt, timesReal } from "@argand/linalg/views";
import type { Covariance, Ellipse } from "./types.ts";

/**
 * The covariance of a complex z, as its Cholesky factor: z = (a + bi)·u + ci·v for uncorrelated u and v of
 * unit variance. Unlike the covariance it has z's own units, so it does not overflow or lose a thin direction.
 */
export interface Spread {
  readonly a: number;
  readonly b: number;
  readonly c: number;
}

/** The spread whose covariance is EᵀE, for the (re, im) rows of E. */
export function spreadOf(pairs: ArrayLike<number>): Spread {
  let largest = 0;
  for (let i = 0; i < pairs.length; i++) largest = Math.max(largest, Math.abs(pairs[i]));
  const unit = powerOfTwoNear(largest);
  let [squares, products, rest] = [0, 0, 0];
  for (let i = 0; i < pairs.length; i += 2) {
    squares += (pairs[i] / unit) ** 2;
    products += (pairs[i] / unit) * (pairs[i + 1] / unit);
  }
  const slope = squares > 0 ? products / squares : 0;
  for (let i = 0; i < pairs.length; i += 2) rest += ((pairs[i + 1] - slope * pairs[i]) / unit) ** 2;
  const a = unit * Math.sqrt(squares);
  return { a, b: slope * a, c: unit * Math.sqrt(rest) };
}

/** The spread after multiplying the real part by `re` and the imaginary part by `im`. */
export const stretch = ({ a, b, c }: Spread, re: number, im = re): Spread => ({
  a: a * re,
  b: b * im,
  c: c * im,
});

/** The spread of a sum of two independent terms. */
export const addSpreads = (s: Spread, t: Spread): Spread => spreadOf([s.a, s.b, 0, s.c, t.a, t.b, 0, t.c]);

export const covarianceOf = ({ a, b, c }: Spread): Covariance => [
  [a * a, a * b],
  [a * b, b * b + c * c],
];

/** The standard deviation of each part. */
export const deviations = ({ a, b, c }: Spread): Complex => ({ re: a, im: hypot(b, c) });

/** √E|z|² */
export const conjugateRoot = ({ a, b, c }: Spread): number => hypot(a, hypot(b, c));

/** E[z²] */
export const directSquare = ({ a, b, c }: Spread): Complex => ({ re: a * a - b * b - c * c, im: 2 * a * b });

/** √E[z²] */
export function directRoot(spread: Spread): Complex {
  const unit = powerOfTwoNear(conjugateRoot(spread));
  return timesReal(sqrt(directSquare(stretch(spread, 1 / unit))), unit);
}

/** The standard deviations along the principal axes, and the direction of the larger. */
export function principalAxes(spread: Spread): Omit<Ellipse, "center"> {
  const { re, im } = directRoot(spread);
  const major = hypot(conjugateRoot(spread), hypot(re, im)) * Math.SQRT1_2;
  return { major, minor: major > 0 ? (spread.a / major) * spread.c : 0, angle: Math.atan2(im, re) };
}

/** The (u, v) behind a value of z. */
export const whiten = ({ a, b, c }: Spread, { re, im }: Complex): Complex => ({
  re: re / a,
  im: (im - b * (re / a)) / c,
});

/** The spread after multiplying by a complex number. */
export const multiplySpread = ({ a, b, c }: Spread, { re, im }: Complex): Spread =>
  spreadOf([a * re - b * im, a * im + b * re, -c * im, c * re]);

/** What is left of a quantity counts as rounding error below this share of its size. */
export const NEGLIGIBLE = 1e-11;

/** Whether values lie on a line, as real ones do. `size` is that of the numbers whose rounding they carry. */
export const isOnLine = ({ major, minor }: Pick<Ellipse, "major" | "minor">, size = major): boolean =>
  minor <= NEGLIGIBLE * size;
