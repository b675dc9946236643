import { type Complex, complex } from "@argand/linalg";
import { plus, times, ZERO } from "@argand/linalg/views";
import { rcnorm } from "../normal.ts";

/** The pseudo-variances of errors of variance 1. */
export const SHAPES = { circular: ZERO, elongated: complex(0.57, 0.76) };

export const noise = (n: number, seed: number, varsigma2 = SHAPES.elongated): Complex[] =>
  rcnorm(n, { seed, varsigma2 });

/** zₜ = φ·zₜ₋₁ + eₜ + θ·eₜ₋₁ */
export function arma(errors: readonly Complex[], phi: Complex, theta = ZERO): Complex[] {
  let last = ZERO;
  return errors.map((e, t) => {
    last = plus(times(phi, last), plus(e, times(theta, errors[t - 1] ?? ZERO)));
    return last;
  });
}

/** A real series whose statistics were computed in R. */
export const REAL = [2.1, 3.4, 1.2, 5.6, 4.4, 6.1, 5.0, 7.9, 6.3, 9.4, 7.7, 8.1];
