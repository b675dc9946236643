// The smooth part of the objective, ½‖Y − X·B‖², in the two forms that coordinate descent can work on
// (Friedman, Hastie and Tibshirani 2010). X's columns, and Y as a whole, have norm 1, or are zero.
import {
  addScaled,
  clone,
  copy,
  correlate,
  type DescentSystem,
  norm2,
  product,
  scale,
  subtractProduct,
  sumOfSquares,
  uninitialised,
  type View,
} from "@argand/linalg/views";
import { innerProduct, measureRows, modulus } from "./rows.ts";
import { loadStandardised, rowCount, type Sample, type Scaling, standardisedGram } from "./standardise.ts";

export interface Quadratic extends DescentSystem {
  /** Xᴴ·R, where R = Y − X·B. It is exact only where `refresh` says so. */
  readonly correlations: View;
  /** The modulus of each correlation as of the last `refresh`, or an estimate where that left it alone. */
  readonly pulls: Float64Array;
  /** Makes the correlations exact for the ascending `columns`, and for any other unless it is surely within level·limitⱼ. */
  refresh(columns: Int32Array, level: number, limits: Float64Array): void;
  /** ‖Y‖² − ‖R‖² */
  explained(b: View): number;
}

/** From [X Y]ᴴ·[X Y], which it takes over; X has p columns. An update costs p, whatever the number of rows. */
export function gramForm(gram: View, p: number): Quadratic {
  // Its last rows, Yᴴ·R, are updated along with the correlations.
  const [matrix, residual] = gram.splitColumns(p);
  const correlations = residual.rowRange(0, p);
  const atZero = clone(correlations);
  const pulls = measureRows(new Float64Array(p), correlations);
  return {
    gram: true,
    matrix,
    residual,
    correlations,
    pulls,
    refresh: () => measureRows(pulls, correlations),
    explained: (b) => innerProduct(b, atZero) + innerProduct(b, correlations),
  };
}

/**
 * From [X Y], which it takes over. An update costs n, and so does each correlation; a bound saves most of those.
 * If r = c·r₀ + e then xⱼᴴ·r is within ‖e‖ of c·xⱼᴴ·r₀, and along a path r mostly shrinks, so that e is small.
 */
function residualForm(data: View, p: number): Quadratic {
  const [x, residual] = data.splitColumns(p);
  const total = sumOfSquares(residual);
  const correlations = product(x.adjoint(), residual);
  const pulls = measureRows(new Float64Array(p), correlations);
  const reference = clone(residual);
  const errorBounds = new Float64Array(p);
  const doubtful = new Int32Array(p);

  function refresh(columns: Int32Array, level: number, limits: Float64Array): void {
    const c = Math.abs(innerProduct(reference, residual)) / (sumOfSquares(reference) || 1);
    scale(reference, c);
    addScaled(reference, residual, -1);
    const drift = norm2(reference);
    copy(reference, residual);
    let count = 0;
    for (let j = 0, k = 0; j < p; j++) {
      pulls[j] *= c;
      errorBounds[j] = c * errorBounds[j] + drift;
      if (k < columns.length && columns[k] === j) k++;
      else if (pulls[j] + errorBounds[j] <= level * limits[j]) continue;
      errorBounds[j] = 0;
      doubtful[count++] = j;
    }
    correlate(correlations, x, residual, doubtful.subarray(0, count));
    for (let k = 0; k < count; k++) pulls[doubtful[k]] = modulus(correlations, doubtful[k]);
  }
  const explained = (): number => total - sumOfSquares(residual);
  return { gram: false, matrix: x, residual, correlations, pulls, refresh, explained };
}

export const isTall = (sample: Sample): boolean => rowCount(sample) > sample.x.columns;

/** The form with the shorter columns, which is also the smaller. */
export function quadraticOf(sample: Sample, scaling: Scaling): Quadratic {
  const p = sample.x.columns;
  if (isTall(sample)) return gramForm(standardisedGram(sample, scaling), p);
  const data = uninitialised(rowCount(sample), scaling.scales.length);
  loadStandardised(data, sample, scaling);
  return residualForm(data, p);
}

/** Keeps the residual current when row j of B grows by `step`. */
export const moveResidual = ({ matrix, residual }: Quadratic, j: number, step: View): void =>
  subtractProduct(residual, matrix.column(j), step);
