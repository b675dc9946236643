// Degrees of freedom as the divergence of the fitted values in y (Stein's estimate), in real parameters.
// Each active term has a radial direction, along its coefficient, and a tangential one. With Z their real columns
// and P the penalty's curvature along them, df = tr[(ZᵀZ + P)⁻¹·ZᵀZ] = m − tr[(I + S)⁻¹], where W = Z·P^−½ and
// S is the smaller of WᵀW and WWᵀ, of order m.

import type { Complex } from "@argand/linalg";
import {
  addLowerProduct,
  choleskyInPlace,
  conjugate,
  fill,
  invertLowerInPlace,
  reciprocal,
  sumOfSquares,
  times,
  timesReal,
  uninitialised,
  type View,
  withScratch,
  zeros,
} from "@argand/linalg/views";
import type { SparseCoefficients } from "./model.ts";
import type { Problem } from "./problem.ts";
import { isTall } from "./quadratic.ts";
import { loadStandardised, standardisedGram } from "./standardise.ts";

/** Stands in for no curvature, so that dependent columns count once and the factorization exists. */
const LEAST_CURVATURE = 1e-9;

/** A column of W is the standardised column `term` times `factor`. */
interface Direction {
  readonly term: number;
  readonly factor: Complex;
}

function directionsOf(
  { settings, scaling }: Problem,
  parts: number,
  lambda: number,
  beta: SparseCoefficients,
): Direction[] {
  const { alpha, penaltyFactor, standardize } = settings;
  const { scales } = scaling;
  const yScale = scales[penaltyFactor.length];
  return beta.indices.flatMap((term, at) => {
    const size = Math.hypot(beta.re[at], beta.im[at]);
    if (size === 0) return [];
    const [re, im] = [beta.re[at] / size, beta.im[at] / size];
    const [strength, unit] = [lambda * penaltyFactor[term], standardize ? 1 : 1 / scales[term]];
    const ridge = (strength / yScale) * (1 - alpha) * unit * unit + LEAST_CURVATURE;
    // The modulus is straight along its own ray, and has curvature 1/|β| across it.
    const turning = (strength * alpha * unit) / (size * scales[term]);
    return [
      { term, factor: timesReal({ re, im }, 1 / Math.sqrt(ridge)) },
      { term, factor: timesReal({ re: -im, im: re }, 1 / Math.sqrt(ridge + turning)) },
    ].slice(0, parts);
  });
}

/** The lower triangle of Re(conj(fᵢ)·Aᵢⱼ·fⱼ), for the directions' factors f and terms. If A is XᴴX, that is WᵀW. */
function fromGram(a: View, directions: readonly Direction[]): View {
  const s = zeros(directions.length, directions.length);
  for (let j = 0; j < directions.length; j++) {
    const { term: column, factor: right } = directions[j];
    for (let i = j; i < directions.length; i++) {
      const { term, factor: left } = directions[i];
      const re = a.re(term, column);
      const im = a.im(term, column);
      s.setParts(
        i,
        j,
        (left.re * re + left.im * im) * right.re - (left.re * im - left.im * re) * right.im,
        0,
      );
    }
  }
  return s;
}

/** The lower triangle of the smaller of WᵀW and WWᵀ. */
function fromRows(x: View, directions: readonly Direction[], parts: number): View {
  const w = uninitialised(parts * x.rows, directions.length);
  for (const [j, { term, factor }] of directions.entries()) {
    for (let i = 0; i < x.rows; i++) {
      const { re, im } = times(x.get(i, term), factor);
      w.setParts(i, j, re, 0);
      if (parts === 2) w.setParts(x.rows + i, j, im, 0);
    }
  }
  const wide = w.rows < w.columns ? w : w.transpose();
  const s = zeros(wide.rows, wide.rows);
  addLowerProduct(s, wide, wide.transpose());
  return s;
}

/** m − tr[(I + S)⁻¹] = m − ‖L⁻¹‖², where L·Lᵀ = I + S. */
function divergence(s: View): number {
  for (let j = 0; j < s.rows; j++) s.setParts(j, j, 1 + s.re(j, j), 0);
  choleskyInPlace(s);
  invertLowerInPlace(s);
  return s.rows - sumOfSquares(s);
}

/** Below this share of a real parameter, the stand-in curvature has no say in the count. */
const UNNOTICED = 1e-4;

/** Writes the lower triangle of (XᴴX)⁻¹ for these columns. Returns false if they are nearly dependent. */
function invertGram(inverse: View, gram: View, terms: readonly number[]): boolean {
  return withScratch(() => {
    const l = zeros(terms.length, terms.length);
    for (let j = 0; j < terms.length; j++)
      for (let i = j; i < terms.length; i++)
        l.setParts(i, j, gram.re(terms[i], terms[j]), gram.im(terms[i], terms[j]));
    if (choleskyInPlace(l) >= 0) return false;
    invertLowerInPlace(l);
    const corner = inverse.block(0, 0, l.rows, l.rows);
    fill(corner, 0);
    addLowerProduct(corner, l.adjoint(), l);
    return sumOfSquares(l) * LEAST_CURVATURE < UNNOTICED;
  });
}

/**
 * The lasso curves only its k tangential directions, so df = 2k − divergence(P^½·(ZᵀZ)⁻¹·P^½) over those alone. That
 * halves the order, and one inverse serves for as long as the terms stay the same. Null for dependent terms.
 */
function lassoFreedom(
  gram: View,
  most: number,
): (terms: readonly number[], directions: Direction[]) => number | null {
  const inverse = uninitialised(most, most);
  let inverted: readonly number[] | undefined;
  let isIndependent = false;
  return (terms, directions) => {
    if (terms !== inverted) isIndependent = invertGram(inverse, gram, terms);
    inverted = terms;
    if (!isIndependent || directions.length !== 2 * terms.length) return null;
    // A factor is its direction times P^−½.
    const tangents = terms.map((_, term) => ({
      term,
      factor: conjugate(reciprocal(directions[2 * term + 1].factor)),
    }));
    return withScratch(() => directions.length - divergence(fromGram(inverse, tangents)));
  };
}

/** A function of a point of the path, not counting the intercept. `parts` is 1 for real data. Use it inside `withScratch`. */
export function freedomOf(
  problem: Problem,
  parts: number,
): (lambda: number, beta: SparseCoefficients) => number {
  const { design, scaling, settings } = problem;
  const tall = isTall(design);
  const source = tall ? standardisedGram(design, scaling) : uninitialised(design.x.rows, design.x.columns);
  if (!tall) loadStandardised(source, design, scaling);
  const shortcut =
    tall && parts === 2 && settings.alpha === 1 ? lassoFreedom(source, design.x.columns) : null;
  return (lambda, beta) => {
    const directions = directionsOf(problem, parts, lambda, beta);
    if (directions.length === 0) return 0;
    return (
      shortcut?.(beta.indices, directions) ??
      withScratch(() => divergence(tall ? fromGram(source, directions) : fromRows(source, directions, parts)))
    );
  };
}
