import { type Dense, stage, withScratch } from "@argand/linalg/views";
import { counted } from "@argand/tables/print";
import { triangularRows } from "../estimate/condense.ts";
import type { Estimate } from "../estimate/estimate.ts";
import type { Replicate } from "../estimate/resample.ts";
import { seededRandom } from "../probability/random.ts";
import {
  type CovarianceEstimator,
  noCovariance,
  type Uncertainty,
  type UncertaintyOptions,
} from "./estimator.ts";

/** Fewer points could not span an ellipse. */
export const FEWEST_RESAMPLES = 3;
export const MOST_RESAMPLES = 1_000_000;
/** How many draws each resample gets, on average, to come out with independent columns. */
const DRAWS = 10;
const HOPELESS =
  "There are no standard errors: nearly every bootstrap resample had aliased columns, as happens with few rows or rare factor levels.";

/** A root of the sample covariance of the replicates' coefficients. */
function sampleRoot(replicates: readonly Replicate[]): Dense {
  const [rows, parts] = [replicates.length, replicates[0].beta.length];
  const data = new Float64Array(rows * parts);
  for (let k = 0; k < parts; k++) {
    const mean = replicates.reduce((sum, { beta }) => sum + beta[k] / rows, 0);
    replicates.forEach(({ beta }, i) => {
      data[2 * ((k >> 1) * rows + i) + (k & 1)] = (beta[k] - mean) / Math.sqrt(rows - 1);
    });
  }
  return withScratch(() => triangularRows(stage({ rows, columns: parts / 2, data })));
}

/** The covariance of `total` replicates (Efron 1979), unless too many cannot be fitted. */
export function bootstrap(
  estimate: Estimate,
  { bootstrap: total = 200, seed = 1, onProgress }: UncertaintyOptions,
): Uncertainty {
  const random = seededRandom(seed);
  const replicates: Replicate[] = [];
  let [aliased, stopped] = [0, false];
  while (replicates.length < total && !stopped) {
    const fitted = estimate.refit?.(random);
    if (fitted) {
      replicates.push(fitted);
      stopped = onProgress?.({ done: replicates.length, total }) === false;
    } else if (++aliased > DRAWS * total) return { ...noCovariance(estimate), warnings: [HOPELESS] };
  }
  const done = replicates.length;
  const unfinished = replicates.filter(({ converged }) => !converged).length;
  const warnings = [
    done < total && `onProgress stopped the bootstrap after ${counted(done, "resample")}.`,
    aliased > 0 && `The bootstrap replaced ${counted(aliased, "resample")} with aliased columns.`,
    unfinished > 0 && `The fit did not converge on ${counted(unfinished, "bootstrap resample")}.`,
  ].filter((warning) => warning !== false);
  if (done < FEWEST_RESAMPLES) return { ...noCovariance(estimate), warnings };
  return { ...noCovariance(estimate), root: sampleRoot(replicates), resamples: done, warnings };
}

export const BOOTSTRAP: CovarianceEstimator = {
  needsRows: true,
  applies: ({ refit }, options) => refit !== null && options.bootstrap !== 0,
  estimate: bootstrap,
};
