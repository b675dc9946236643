import { ArgandError, type Complex, complex } from "@argand/linalg";
import { abs, absSquared, isFiniteComplex, minus, overReal } from "@argand/linalg/views";
import type { ColumnInput } from "@argand/tables";
import {
  asComplex,
  checkOptions,
  finiteComplex,
  finiteNumber,
  randomSeed,
  trueOrFalse,
} from "@argand/tables/options";
import { formatCount, quote } from "@argand/tables/print";
import erfc from "@stdlib/math-base-special-erfc";
import { toComplexes } from "../estimate/parts.ts";
import { type Spread, stretch, whiten } from "../estimate/spread.ts";
import { seededRandom } from "../probability/random.ts";
import { readValues } from "./values.ts";

/** The parameters of a complex normal distribution. */
export interface NormalOptions {
  /** The mean. Defaults to 0. */
  readonly mu?: Complex | number | undefined;
  /** The variance E|z − μ|². Defaults to 1. */
  readonly sigma2?: number | undefined;
  /** The pseudo-variance E(z − μ)², of modulus at most `sigma2`. Defaults to 0. */
  readonly varsigma2?: Complex | number | undefined;
}

const MOST_DRAWS = 10_000_000;
/** The standard normal density underflows beyond this. */
const REACH = 39;

const normalShape = () => ({
  mu: finiteComplex(),
  sigma2: finiteNumber({ above: 0 }),
  varsigma2: finiteComplex(),
});

function distribution({ mu = 0, sigma2 = 1, varsigma2 = 0 }: NormalOptions): {
  mean: Complex;
  spread: Spread;
} {
  const rho = overReal(asComplex(varsigma2), sigma2);
  if (abs(rho) > 1 + 4 * Number.EPSILON)
    throw new ArgandError("option", `The modulus of varsigma2 must be at most sigma2, which is ${sigma2}.`);
  // The parts have the covariance ½σ²·[1 + Re ρ, Im ρ; Im ρ, 1 − Re ρ].
  const a = Math.sqrt(Math.max(0, 1 + rho.re));
  const spread =
    a === 0
      ? { a, b: Math.SQRT2, c: 0 }
      : { a, b: rho.im / a, c: Math.sqrt(Math.max(0, 1 - absSquared(rho))) / a };
  return { mean: asComplex(mu), spread: stretch(spread, Math.sqrt(sigma2) * Math.SQRT1_2) };
}

/** The options of `dcnorm`. */
export interface DensityOptions extends NormalOptions {
  /** Gives the density's logarithm. Defaults to false. */
  readonly log?: boolean | undefined;
}

/** The options of `rcnorm`. */
export interface DrawOptions extends NormalOptions {
  /** Defaults to 1. */
  readonly seed?: number | undefined;
}

/** The complex normal density at a point, or its logarithm. */
export function dcnorm(x: Complex | number, options?: DensityOptions): number;
/** The density at each value; null where it is missing. */
export function dcnorm(x: ColumnInput, options?: DensityOptions): (number | null)[];
export function dcnorm(
  x: Complex | number | ColumnInput,
  given?: DensityOptions,
): number | (number | null)[] {
  const options = checkOptions({ ...normalShape(), log: trueOrFalse() }, given, "dcnorm");
  const { mean, spread } = distribution(options);
  if (spread.c === 0)
    throw new ArgandError(
      "option",
      "Where the modulus of varsigma2 equals sigma2 the values lie on a line, and have no density.",
    );
  const constant = Math.log(2 * Math.PI * spread.a) + Math.log(spread.c);
  function density(value: Complex): number {
    const log = -absSquared(whiten(spread, minus(value, mean))) / 2 - constant;
    return options.log ? log : Math.exp(log);
  }
  const point = asComplex(x);
  if (typeof point.re !== "number")
    return toComplexes(readValues(x as ColumnInput)).map((value) =>
      Number.isNaN(value.re) ? null : density(value),
    );
  if (!isFiniteComplex(point)) throw new ArgandError("data", "dcnorm takes a finite point.");
  return density(point);
}

/** P(low < u < high) for a standard normal u, from the nearer tail. */
function between(low: number, high: number): number {
  if (!(low < high)) return 0;
  const [from, to] = low > -high ? [low, high] : [-high, -low];
  return (erfc(from * Math.SQRT1_2) - erfc(to * Math.SQRT1_2)) / 2;
}

/** The tanh-sinh rule, whose nodes crowd towards the ends and so resolve a sharp step there. */
function integrate(f: (u: number) => number, from: number, to: number): number {
  const [step, half] = [1 / 32, (to - from) / 2];
  let sum = 0;
  for (let t = -3.25; t <= 3.25; t += step) {
    const s = (Math.PI / 2) * Math.sinh(t);
    sum += (f(from + half * (1 + Math.tanh(s))) * Math.cosh(t)) / Math.cosh(s) ** 2;
  }
  return (Math.PI / 2) * step * half * sum;
}

/** A corner of a rectangle. An infinite number stands for both parts; a finite one would be ambiguous. */
function corner(value: unknown, name: string): Complex {
  if (value === Infinity || value === -Infinity) return complex(value, value);
  const { re, im } = Object(value);
  if ([re, im].every((part) => typeof part === "number" && !Number.isNaN(part))) return { re, im };
  throw new ArgandError(
    "option",
    `The ${name} corner of pcnorm must be { re, im } or ±Infinity, not ${quote(value)}.`,
  );
}

/** The probability of the rectangle with these corners, whose parts may be infinite. */
export function pcnorm(lower: Complex | number, upper: Complex | number, options?: NormalOptions): number {
  const { mean, spread } = distribution(checkOptions(normalShape(), options, "pcnorm"));
  const [low, high] = [minus(corner(lower, "lower"), mean), minus(corner(upper, "upper"), mean)];
  if (low.re > high.re || low.im > high.im)
    throw new ArgandError(
      "option",
      "The lower corner of pcnorm must not exceed the upper one in either part.",
    );
  // z − μ = (a + bi)·u + ci·v, for independent standard normal u and v.
  const { a, b, c } = spread;
  const allowed = (from: number, to: number, slope: number): number[] => {
    if (slope === 0) return from <= 0 && 0 <= to ? [-Infinity, Infinity] : [0, 0];
    return slope > 0 ? [from / slope, to / slope] : [to / slope, from / slope];
  };
  const [[from, to], steps] = [allowed(low.re, high.re, a), allowed(low.im, high.im, b)];
  if (c === 0) return between(Math.max(from, steps[0]), Math.min(to, steps[1]));
  if (b === 0) return between(from, to) * between(low.im / c, high.im / c);
  const integrand = (u: number) =>
    Math.exp((-u * u) / 2) * between((low.im - b * u) / c, (high.im - b * u) / c);
  const grid = Array.from({ length: REACH + 1 }, (_, k) => 2 * k - REACH);
  const cuts = [from, to, ...steps, ...grid]
    .filter((u) => from <= u && u <= to && Math.abs(u) <= REACH)
    .sort((u, v) => u - v);
  const integral = cuts.slice(1).reduce((sum, end, k) => sum + integrate(integrand, cuts[k], end), 0);
  return Math.min(1, integral / Math.sqrt(2 * Math.PI));
}

/** Draws that depend only on `seed`, which defaults to 1. */
export function rcnorm(count: number, given?: DrawOptions): Complex[] {
  const options = checkOptions({ ...normalShape(), seed: randomSeed() }, given, "rcnorm");
  if (!Number.isInteger(count) || count < 0 || count > MOST_DRAWS)
    throw new ArgandError(
      "option",
      `rcnorm makes from 0 to ${formatCount(MOST_DRAWS)} draws, not ${quote(count)}.`,
    );
  const { mean, spread } = distribution(options);
  const { normal } = seededRandom(options.seed ?? 1);
  return Array.from({ length: count }, () => {
    const u = normal();
    return complex(mean.re + spread.a * u, mean.im + spread.b * u + spread.c * normal());
  });
}
