import {
  clearBelowDiagonal,
  clone,
  conjugate,
  copy,
  formQInPlace,
  makeReflector,
  norm2,
  powerOfTwoNear,
  product,
  qrInPlace,
  reflect,
  scale,
  solveUpperInPlace,
  stage,
  subtractProduct,
  uninitialised,
  type View,
  withScratch,
} from "@argand/linalg/views";
import type { Condensed } from "./condense.ts";
import { stageVector } from "./parts.ts";
import { NEGLIGIBLE } from "./spread.ts";

/**
 * Condensed rows in the arena, as y = Q·γ + e with X = Q·R and γ = R·β/unit. Losses search for γ, so neither
 * the units nor the conditioning of the data reach them.
 */
export interface Basis {
  readonly x: View;
  readonly q: View;
  readonly r: View;
  /** The response over `unit`. */
  readonly y: View;
  /** A power of two near the response's norm. */
  readonly unit: number;
  readonly count: number;
}

/** The thin factors of A = Q·R, as new matrices. */
export function thinQr(a: View): { q: View; r: View } {
  const q = clone(a);
  const taus = uninitialised(a.columns);
  qrInPlace(q, taus);
  const r = clone(q.rowRange(0, a.columns));
  clearBelowDiagonal(r);
  formQInPlace(q, taus);
  return { q, r };
}

export function basisOf({ factor, count }: Condensed): Basis {
  const rows = stage(factor);
  const p = factor.columns - 2;
  const [x, y] = [rows.columnRange(0, p), rows.column(p)];
  const unit = powerOfTwoNear(norm2(y));
  scale(y, 1 / unit);
  return { x, ...thinQr(x), y, unit, count };
}

/** The first column that is a combination of those before it, or −1. */
export function firstAliased({ x, r }: Basis): number {
  for (let j = 0; j < x.columns; j++) if (!(Math.abs(r.re(j, j)) > NEGLIGIBLE * norm2(x.column(j)))) return j;
  return -1;
}

/**
 * Reduces the first columns of `a` in order, passing over each whose remainder is negligible beside its entry
 * in `sizes`. Returns the k others. Below row k, any further column then holds its residual on them.
 */
export function reduceIndependent(a: View, sizes: readonly number[]): number[] {
  const kept: number[] = [];
  sizes.forEach((size, j) => {
    const remainder = a.column(j, kept.length);
    if (!(norm2(remainder) > NEGLIGIBLE * size)) return;
    const tau = makeReflector(remainder);
    reflect(a.from(kept.length, j + 1), remainder.from(1), conjugate(tau));
    kept.push(j);
  });
  return kept;
}

export const columnNorms = (a: View): number[] =>
  Array.from({ length: a.columns }, (_, j) => norm2(a.column(j)));

/** The columns of X that are not combinations of earlier ones. */
export function independentColumns({ factor }: Condensed): number[] {
  return withScratch(() => {
    const x = stage(factor).columnRange(0, factor.columns - 2);
    return reduceIndependent(x, columnNorms(x));
  });
}

/** The least-squares γ. */
export const projection = ({ q, y }: Pick<Basis, "q" | "y">): View => product(q.adjoint(), y);

/** y − Q·γ, as a new vector or in `e`. */
export function residualAt({ q, y }: Pick<Basis, "q" | "y">, gamma: View, e = uninitialised(y.rows)): View {
  copy(e, y);
  subtractProduct(e, q, gamma);
  return e;
}

/** The β of each column of γ. */
export function toCoefficients({ r, unit }: Basis, gamma: View): View {
  const beta = clone(gamma);
  solveUpperInPlace(r, beta);
  scale(beta, unit);
  return beta;
}

/** The γ of a β given as (re, im) pairs. */
export function fromCoefficients({ r, unit }: Basis, beta: Float64Array): View {
  const gamma = product(r, stageVector(beta));
  scale(gamma, 1 / unit);
  return gamma;
}
