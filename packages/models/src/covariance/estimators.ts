// The one table of covariance estimators, and the options that choose among them.

import { ArgandError } from "@argand/linalg";
import { option, type Phrase, phrase, theOption } from "@argand/linalg/views";
import { isTextOrList } from "@argand/tables";
import { callback, narrowed, oneOf, randomSeed, such, wholeNumber } from "@argand/tables/options";
import { formatCount } from "@argand/tables/print";
import type { Estimate } from "../estimate/estimate.ts";
import { BOOTSTRAP, FEWEST_RESAMPLES, MOST_RESAMPLES } from "./bootstrap.ts";
import { CLUSTER } from "./cluster.ts";
import {
  type CovarianceEstimator,
  isRobust,
  noCovariance,
  type RowSource,
  type Uncertainty,
  type UncertaintyOptions,
} from "./estimator.ts";
import { HAC } from "./hac.ts";
import { HC3 } from "./hc3.ts";
import { MODEL_BASED } from "./model-based.ts";
import { NEWEY_WEST } from "./newey-west.ts";
import { RESAMPLING } from "./resampling.ts";
import { asEstimator, type Sandwich } from "./sandwich.ts";

export const COVARIANCES = ["HC3", "HAC"] as const;

/** Those that one more pass over the rows is enough for. */
export const SANDWICHES: readonly Sandwich[] = [HC3, HAC, NEWEY_WEST, CLUSTER];

/** The first that applies is used. */
const estimators = (): CovarianceEstimator[] => [
  RESAMPLING,
  ...SANDWICHES.map(asEstimator),
  MODEL_BASED,
  BOOTSTRAP,
];

function refuse(reason: Phrase): never {
  throw new ArgandError("option", reason);
}

/** `rows` is null if they were only accumulated. */
export function uncertaintyOf(
  estimate: Estimate,
  options: UncertaintyOptions,
  rows: RowSource | null,
): Uncertainty {
  const estimator = estimators().find(({ applies }) => applies(estimate, options));
  if (!estimator) return noCovariance(estimate);
  if (!estimator.needsRows) return estimator.estimate(estimate);
  if (rows) return estimator.estimate(estimate, options, rows);
  refuse(
    phrase`${option("covariance")} and ${option("cluster")} need every row, but this fit holds only their summary.`,
  );
}

/** Refuses options that contradict each other or have no effect; and, given the number of rows, too many lags. */
export function checkCovariance(options: UncertaintyOptions, rows = Infinity): void {
  const { covariance, lags, cluster, bootstrap } = options;
  if (lags !== undefined && covariance !== "HAC")
    refuse(phrase`${theOption("lags")} needs ${option("covariance", "HAC")}.`);
  if (cluster !== undefined && covariance !== undefined)
    refuse(
      phrase`${theOption("cluster")} is a covariance of its own, so it cannot go with ${option("covariance")}.`,
    );
  if (bootstrap === 0 && isRobust(options)) {
    refuse(
      phrase`${theOption(covariance ? "covariance" : "cluster")} asks for standard errors, and ${option("bootstrap", 0)} skips them. Leave one out.`,
    );
  }
  if (lags !== undefined && lags > rows - 2)
    refuse(
      phrase`${theOption("lags")} must be at most ${formatCount(rows - 2)}, two fewer than the rows, not ${lags}.`,
    );
}

export const uncertaintyOptionsShape = () => ({
  covariance: oneOf(COVARIANCES),
  lags: wholeNumber({ least: 0 }),
  cluster: such<NonNullable<UncertaintyOptions["cluster"]>>(
    isTextOrList,
    "a column's name or an array of labels",
  ),
  bootstrap: narrowed(
    wholeNumber({ most: MOST_RESAMPLES }),
    (count) => count === 0 || count >= FEWEST_RESAMPLES,
    `0, or at least ${FEWEST_RESAMPLES}`,
  ),
  seed: randomSeed(),
  onProgress: callback<UncertaintyOptions["onProgress"]>(),
});
