// A model of the errors with all its coefficients known, as the filter's gains need it.

import type { Polynomial } from "../arima/polynomials.ts";
import { conjugateRoot, directSquare, type Spread } from "../estimate/spread.ts";
import { type ErrorOrders, expand, type Polynomials, stateLength, withDifferences } from "./orders.ts";
import { combine, pack, quotient, type Recursion, recursionOf, scaled, turn } from "./recursion.ts";
import { autocovariances } from "./reflections.ts";

export const CIRCULAR: Spread = { a: 1, b: 0, c: 1 };

export interface Process extends Polynomials {
  readonly parts: number;
  /** How many numbers the state has. */
  readonly size: number;
  /** Σ, up to a factor. */
  readonly shape: Spread;
  /** Of `integrated`. */
  readonly recursion: Recursion;
  readonly differences: Recursion;
}

export function processOf(
  orders: ErrorOrders,
  coefficients: Float64Array,
  parts: number,
  shape: Spread,
): Process {
  const polynomials = expand(orders, coefficients);
  return {
    ...polynomials,
    parts,
    size: parts * stateLength(orders),
    shape,
    recursion: recursionOf(polynomials.integrated, parts),
    differences: recursionOf(withDifferences(orders), parts),
  };
}

export const ONE_ALONE: Polynomial = /* @__PURE__ */ Float64Array.of(1, 0);

/** How the state moves with each part of a whitened error that passes through top(B)/bottom(B). */
export function responses(
  { parts, size }: Process,
  top: Polynomial,
  bottom: Recursion,
  { a, b, c }: Spread,
): Float64Array[] {
  const psi = quotient(pack(top, parts), bottom, size);
  return parts === 1 ? [psi] : [turn(psi, a, b), turn(psi, 0, c)];
}

/** The covariance of the differenced series, from now to a step past the state, with each part of its value now. */
export function stationaryColumns({ ar, ma, parts, size, shape }: Process): Float64Array[] {
  const moments = (star: number) => autocovariances(ar, ma, size / parts + 1, star);
  if (parts === 1) return [pack(moments(-1), 1)];
  const { re, im } = directSquare(shape);
  const [conjugate, direct] = [moments(-1), turn(moments(1), re, im)];
  const variance = conjugateRoot(shape) ** 2;
  return [
    combine(variance / 2, conjugate, 0.5, direct),
    turn(combine(variance / 2, conjugate, -0.5, direct), 0, 1),
  ];
}

/** The first columns of a Cholesky factor, from those of the matrix. */
export function choleskyColumns([first, second]: readonly Float64Array[]): Float64Array[] {
  const root = scaled(first[0] ** -0.5, first);
  if (!second) return [root];
  const scale = (second[1] - root[1] ** 2) ** -0.5;
  return [root, combine(scale, second, -scale * root[1], root)];
}
