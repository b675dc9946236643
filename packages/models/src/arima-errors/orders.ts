// The orders of φ(B)Φ(Bˢ)(1 − B)ᵈ(1 − Bˢ)ᴰu = θ(B)Θ(Bˢ)e, and the polynomials that its coefficients make.

import { type Complex, complex } from "@argand/linalg";
import { abs } from "@argand/linalg/views";
import { multiplyInPlace, type Polynomial, rootsOf, withLeadingOne } from "../arima/polynomials.ts";
import type { Orders } from "../arima/types.ts";

export interface ErrorOrders {
  readonly errors: Orders;
  readonly seasonal: Orders;
  /** 1 if there are no seasons. */
  readonly period: number;
}

/** φ, θ, Φ or Θ: 1 + sign·Σ cⱼB^(lag·j), for the `count` coefficients from number `first`. */
export interface Factor {
  readonly name: string;
  readonly first: number;
  readonly count: number;
  readonly lag: number;
  readonly sign: number;
}

export const factorsOf = ({ errors: [p, , q], seasonal: [P, , Q], period }: ErrorOrders): Factor[] => [
  { name: "ar", first: 0, count: p, lag: 1, sign: -1 },
  { name: "ma", first: p, count: q, lag: 1, sign: 1 },
  { name: "sar", first: p + q, count: P, lag: period, sign: -1 },
  { name: "sma", first: p + q + P, count: Q, lag: period, sign: 1 },
];

export const armaNames = (orders: ErrorOrders): string[] =>
  factorsOf(orders).flatMap(({ name, count }) => Array.from({ length: count }, (_, j) => name + (j + 1)));

/** How many values the differences use up. */
export const lostRows = ({ errors, seasonal, period }: ErrorOrders): number =>
  errors[1] + period * seasonal[1];

/** The number of forecasts from which all later ones follow by the AR terms and differences alone. */
export function stateLength({ errors: [p, d, q], seasonal: [P, D, Q], period }: ErrorOrders): number {
  return Math.max(p + d + period * (P + D), q + period * Q + 1);
}

/** A factor as a polynomial in B^lag. */
export const factorPolynomial = ({ first, count, sign }: Factor, coefficients: Float64Array): Polynomial =>
  withLeadingOne(coefficients.subarray(2 * first, 2 * (first + count)).map((part) => sign * part + 0));

/** a(B^lag)·b(B) */
export function multiply(a: Polynomial, lag: number, b: Polynomial = withLeadingOne([])): Polynomial {
  const product = new Float64Array((a.length - 2) * lag + b.length);
  for (let at = 0; at < a.length; at++) product[(at & ~1) * lag + (at & 1)] = a[at];
  multiplyInPlace(product, b);
  return product;
}

/** (1 − B)ᵈ(1 − Bˢ)ᴰ·b(B) */
export function withDifferences(
  { errors, seasonal, period }: ErrorOrders,
  b = withLeadingOne([]),
): Polynomial {
  const product = new Float64Array(b.length + 2 * (errors[1] + period * seasonal[1]));
  product.set(b);
  for (const lag of [...Array(errors[1]).fill(2), ...Array(seasonal[1]).fill(2 * period)])
    for (let at = product.length - 1; at >= lag; at--) product[at] -= product[at - lag];
  return product;
}

export interface Polynomials {
  /** φ(B)Φ(Bˢ) */
  readonly ar: Polynomial;
  /** θ(B)Θ(Bˢ) */
  readonly ma: Polynomial;
  /** `ar` times the differences. */
  readonly integrated: Polynomial;
}

export function expand(orders: ErrorOrders, coefficients: Float64Array): Polynomials {
  const [phi, theta, Phi, Theta] = factorsOf(orders).map((factor) => factorPolynomial(factor, coefficients));
  const ar = multiply(Phi, orders.period, phi);
  return { ar, ma: multiply(Theta, orders.period, theta), integrated: withDifferences(orders, ar) };
}

/** The roots in B of the AR (−1) or MA (1) factors, smallest first. A root in Bˢ gives s of them, on a circle. */
export const rootsInB = (orders: ErrorOrders, coefficients: Float64Array, sign: number): Complex[] =>
  factorsOf(orders)
    .filter((factor) => factor.sign === sign)
    .flatMap((factor) =>
      rootsOf(factorPolynomial(factor, coefficients)).flatMap((root) =>
        Array.from({ length: factor.lag }, (_, k) => {
          const modulus = abs(root) ** (1 / factor.lag);
          const angle = (Math.atan2(root.im, root.re) + 2 * Math.PI * k) / factor.lag;
          return complex(modulus * Math.cos(angle), modulus * Math.sin(angle));
        }),
      ),
    )
    .sort((a, b) => abs(a) - abs(b));
