// Where neighbouring rows have like errors, random folds let a model learn the errors that it is then tested on.
import { option, type Phrase, phrase } from "@argand/linalg/views";
import { formatNumber } from "@argand/tables/print";
import { type AnyPath, pathStateOf } from "./fit.ts";
import { eachAt, fittedValues } from "./model.ts";
import type { Sample, Scaling } from "./standardise.ts";

/** Enough rows to judge by. */
export const NEIGHBOUR_ROWS = 5000;
/** The least |ρ| that matters. */
const NOTABLE = 0.25;
/** n·|ρ|² passes this in under 1% of independent samples, real or complex. */
const SIGNIFICANT = 7;

/** |ρ| at lag 1 of the first weighted residuals about their mean, pooled over the responses. */
function residualCorrelation(
  { x, y }: Sample,
  scaling: Scaling,
  path: AnyPath,
  lambda: number,
  rows: number,
): number {
  const unit = scaling.scales[x.columns];
  const roots = scaling.rootWeights.subarray(0, rows);
  const total = roots.reduce((sum, root) => sum + root * root, 0);
  let [re, im, squares] = [0, 0, 0];
  for (const [l, point] of eachAt(pathStateOf(path, "cvClasso").model(), lambda).entries()) {
    const fitted = fittedValues(point, x, rows);
    const [a, b] = (["re", "im"] as const).map((part, offset) => {
      const errors = roots.map((_, i) => (y[2 * (l * x.rows + i) + offset] - fitted[i][part]) / unit);
      const mean = errors.reduce((sum, error, i) => sum + roots[i] ** 2 * error, 0) / total;
      return errors.map((error, i) => roots[i] * (error - mean));
    });
    for (let i = 0; i < rows; i++) squares += a[i] ** 2 + b[i] ** 2;
    for (let i = 1; i < rows; i++) {
      re += a[i] * a[i - 1] + b[i] * b[i - 1];
      im += b[i] * a[i - 1] - a[i] * b[i - 1];
    }
  }
  return Math.hypot(re, im) / squares || 0;
}

/** For random folds, whose best model is the path's at `lambda`. */
export function neighbourWarnings(sample: Sample, scaling: Scaling, path: AnyPath, lambda: number): Phrase[] {
  const rows = Math.min(sample.x.rows, NEIGHBOUR_ROWS);
  const size = residualCorrelation(sample, scaling, path, lambda, rows);
  if (size < NOTABLE || rows * size * size < SIGNIFICANT) return [];
  return [
    phrase`The residuals of neighbouring rows are correlated (${formatNumber(size, 2)}), so random folds understate the error and may choose unrelated terms. Use ${option("contiguous")}.`,
  ];
}
