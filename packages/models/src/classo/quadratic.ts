// The smooth part of the objective, ½‖y − X·b‖², in the two forms that coordinate descent can work on
// (Friedman, Hastie and Tibshirani 2010). X's columns and y have norm 1, or are zero.
import {
  addScaled,
  clone,
  copy,
  correlate,
  type DescentSystem,
  dot,
  norm2,
  product,
  scale,
  sumOfSquares,
  uninitialised,
  type View,
} from "@argand/linalg/views";
import { loadStandardised, rowCount, type Sample, type Scaling, standardisedGram } from "./standardise.ts";

export interface Quadratic extends DescentSystem {
  /** Xᴴ·r, where r = y − X·b. It is exact only where `refresh` says so. */
  readonly correlations: View;
  /** Makes the correlation of each column with bⱼ = 0 exact, unless it is surely within level·limitⱼ. */
  refresh(b: View, level: number, limits: Float64Array): void;
  /** ‖y‖² − ‖r‖² */
  explained(b: View): number;
}

/** From [X y]ᴴ·[X y], which it takes over. An update costs p, whatever the number of rows. */
export function gramForm(gram: View): Quadratic {
  const p = gram.rows - 1;
  // Its last entry, yᴴ·r, is updated along with the correlations.
  const residual = gram.column(p);
  const [atZero, correlations] = [clone(gram.column(p, 0, p)), residual.rowRange(0, p)];
  return {
    gram: true,
    matrix: gram.columnRange(0, p),
    residual,
    correlations,
    refresh() {},
    explained: (b) => dot(b, atZero).re + dot(b, correlations).re,
  };
}

/**
 * From [X y], which it takes over. An update costs n, and so does each correlation; a bound saves most of those.
 * If r = c·r₀ + e then xⱼᴴ·r is within ‖e‖ of c·xⱼᴴ·r₀, and along a path r mostly shrinks, so that e is small.
 */
function residualForm(data: View): Quadratic {
  const p = data.columns - 1;
  const [x, residual] = data.splitColumns(p);
  const total = sumOfSquares(residual);
  const correlations = product(x.adjoint(), residual);
  const reference = clone(residual);
  const errorBounds = new Float64Array(p);
  const doubtful = new Int32Array(p);

  function refresh(b: View, level: number, limits: Float64Array): void {
    const c = Math.abs(dot(reference, residual).re) / (sumOfSquares(reference) || 1);
    scale(correlations, c);
    scale(reference, c);
    addScaled(reference, residual, -1);
    const drift = norm2(reference);
    copy(reference, residual);
    let count = 0;
    for (let j = 0; j < p; j++) {
      errorBounds[j] = c * errorBounds[j] + drift;
      if (modulus(correlations, j) + errorBounds[j] <= level * limits[j] || isActive(b, j)) continue;
      errorBounds[j] = 0;
      doubtful[count++] = j;
    }
    correlate(correlations, x, residual, doubtful.subarray(0, count));
  }
  const explained = (): number => total - sumOfSquares(residual);
  return { gram: false, matrix: x, residual, correlations, refresh, explained };
}

export const isTall = (sample: Sample): boolean => rowCount(sample) > sample.x.columns;

/** The form with the shorter columns, which is also the smaller. */
export function quadraticOf(sample: Sample, scaling: Scaling): Quadratic {
  if (isTall(sample)) return gramForm(standardisedGram(sample, scaling));
  const data = uninitialised(rowCount(sample), sample.x.columns + 1);
  loadStandardised(data, sample, scaling);
  return residualForm(data);
}

export const isActive = (b: View, j: number): boolean => b.re(j) !== 0 || b.im(j) !== 0;

/** |vⱼ|, for the standardised problem, where squares are in range. */
export const modulus = (v: View, j: number): number => Math.sqrt(v.re(j) ** 2 + v.im(j) ** 2);
