// Polynomials in the backshift operator B, as (re, im) pairs from the constant term up. That term is always 1.

import { type Complex, complex } from "@argand/linalg";
import {
  abs,
  absSquared,
  conjugate,
  EPSILON,
  isFiniteComplex,
  isZero,
  minus,
  ONE,
  over,
  overReal,
  plus,
  reciprocal,
  times,
  ZERO,
} from "@argand/linalg/views";
import { toComplexes } from "../estimate/parts.ts";

export type Polynomial = Float64Array;

/** 1 + c₁B + c₂B² + …, from the pairs of c. */
export function withLeadingOne(c: ArrayLike<number>): Polynomial {
  const polynomial = new Float64Array(c.length + 2);
  polynomial[0] = 1;
  polynomial.set(c, 2);
  return polynomial;
}

/** Overwrites a series v with c(B)·v, taking values before its start as 0. */
export function multiplyInPlace(v: Float64Array, c: Polynomial): void {
  for (let at = v.length - 2; at > 0; at -= 2) {
    for (let j = 2; j < c.length && j <= at; j += 2) {
      v[at] += c[j] * v[at - j] - c[j + 1] * v[at - j + 1];
      v[at + 1] += c[j] * v[at - j + 1] + c[j + 1] * v[at - j];
    }
  }
}

/** Overwrites v with the u that solves c(B)·u = v. The first `known` values are u's already; earlier ones are 0. */
export function divideInPlace(v: Float64Array, c: Polynomial, known = 0): void {
  for (let at = 2 * known; at < v.length; at += 2) {
    let re = v[at];
    let im = v[at + 1];
    for (let j = 2; j < c.length && j <= at; j += 2) {
      re -= c[j] * v[at - j] - c[j + 1] * v[at - j + 1];
      im -= c[j] * v[at - j + 1] + c[j + 1] * v[at - j];
    }
    v[at] = re;
    v[at + 1] = im;
  }
}

/** (1 − B)ᵈ·v, as a new series of `length` numbers. */
export function differenced(v: Float64Array, d: number, length = v.length): Float64Array {
  const result = new Float64Array(length);
  result.set(v);
  for (let pass = 0; pass < d; pass++) for (let at = length - 1; at >= 2; at--) result[at] -= result[at - 2];
  return result;
}

/** Whether every root lies outside the unit circle, by Schur and Cohn's recursion. */
export function isStable(polynomial: Polynomial): boolean {
  let c = toComplexes(polynomial);
  for (let degree = c.length - 1; degree > 0; degree--) {
    const [last, previous] = [c[degree], c];
    const shrink = 1 - absSquared(last);
    if (!(shrink > 0)) return false;
    c = previous
      .slice(0, degree)
      .map((value, j) => overReal(minus(value, times(last, conjugate(previous[degree - j]))), shrink));
  }
  return true;
}

const MOST_SWEEPS = 500;

/** f(z)/f′(z) for f = c₀zⁿ + c₁zⁿ⁻¹ + …, or 0 once f(z) is within the rounding error of Horner's rule. */
function newtonCorrection(c: readonly Complex[], z: Complex): Complex {
  const modulus = abs(z);
  let [value, slope, bound] = [ZERO, ZERO, 0];
  for (const coefficient of c) {
    slope = plus(times(slope, z), value);
    value = plus(times(value, z), coefficient);
    bound = bound * modulus + abs(value);
  }
  return abs(value) <= 4 * EPSILON * bound ? ZERO : over(value, slope);
}

/**
 * The roots, smallest first, by Aberth's simultaneous iteration (Aberth 1973). It runs on their reciprocals,
 * which for a stable polynomial lie in the unit disc, where powers cannot overflow.
 */
export function rootsOf(polynomial: Polynomial): Complex[] {
  const c = toComplexes(polynomial);
  while (isZero(c[c.length - 1])) c.pop();
  const degree = c.length - 1;
  const radius = abs(c[degree]) ** (1 / degree);
  const z = Array.from({ length: degree }, (_, k) => {
    const angle = (2 * Math.PI * k + 1) / degree; // off the axes, which a real polynomial would never leave
    return complex(radius * Math.cos(angle), radius * Math.sin(angle));
  });
  for (let sweep = 0, moved = true; moved && sweep < MOST_SWEEPS; sweep++) {
    moved = false;
    for (let k = 0; k < degree; k++) {
      const newton = newtonCorrection(c, z[k]);
      if (isZero(newton)) continue;
      const repulsion = z.reduce(
        (sum, other, j) => (j === k ? sum : plus(sum, reciprocal(minus(z[k], other)))),
        ZERO,
      );
      const step = over(newton, minus(ONE, times(newton, repulsion)));
      z[k] = isFiniteComplex(step) ? minus(z[k], step) : times(z[k], complex(0.5, 0.5));
      moved = true;
    }
  }
  return z.map(reciprocal).sort((a, b) => abs(a) - abs(b));
}

/** The modulus of the root nearest to 0; infinite if there is none. */
export const leastRoot = (polynomial: Polynomial): number => Math.min(...rootsOf(polynomial).map(abs));
