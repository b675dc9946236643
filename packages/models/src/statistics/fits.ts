// What the tests read from a fit.

import { ArgandError } from "@argand/linalg";
import type { Sample } from "../fit/diagnostics.ts";
import { regressionStateOf } from "../fit/state.ts";
import type { RegressionFit } from "../fit/types.ts";
import type { Values } from "./values.ts";

/** Residuals this small, relative to the fitted values, are rounding error. */
const EXACT_FIT = 1e-13;

export function requireErrors({ y, means, weights }: Sample): void {
  let [residual, fitted] = [0, 0];
  for (let at = 0; at < y.length; at++) {
    if (weights?.[at >> 1] === 0) continue;
    residual = Math.max(residual, Math.abs(y[at] - means[at]));
    fitted = Math.max(fitted, Math.abs(means[at]));
  }
  if (residual > EXACT_FIT * fitted) return;
  throw new ArgandError("model", "The fit is exact, so its residuals hold nothing to test.");
}

/** √w·e in each row of the data, up to the last one fitted. A row that was left out, or has weight 0, is missing. */
export function residualValues(fit: RegressionFit): Values {
  const sample = regressionStateOf(fit, "A test").sample();
  requireErrors(sample);
  const { y, means, weights, partWeights, kept } = sample;
  const values = new Float64Array(2 * (kept[kept.length - 1] + 1)).fill(Number.NaN);
  for (let at = 0; at < y.length; at++) {
    const weight = weights?.[at >> 1] ?? 1;
    if (weight > 0)
      values[2 * kept[at >> 1] + (at & 1)] = Math.sqrt(partWeights?.[at] ?? weight) * (y[at] - means[at]);
  }
  return values;
}
