// The one table of covariance estimators, and the options that choose among them.

import { callback } from "@argand/tables/options";
import * as z from "zod/mini";
import type { Estimate } from "../estimate/estimate.ts";
import { BOOTSTRAP, FEWEST_RESAMPLES, MOST_RESAMPLES } from "./bootstrap.ts";
import {
  type CovarianceEstimator,
  noCovariance,
  type Uncertainty,
  type UncertaintyOptions,
} from "./estimator.ts";
import { MODEL_BASED } from "./model-based.ts";

/** The first that applies is used. */
const ESTIMATORS: readonly CovarianceEstimator[] = [MODEL_BASED, BOOTSTRAP];

export const uncertaintyOf = (estimate: Estimate, options: UncertaintyOptions): Uncertainty =>
  ESTIMATORS.find(({ applies }) => applies(estimate, options))?.estimate(estimate, options) ??
  noCovariance(estimate);

export const uncertaintyOptionsShape = () => ({
  bootstrap: z.optional(
    z.int().check(
      z.lte(MOST_RESAMPLES),
      z.refine((count) => count === 0 || count >= FEWEST_RESAMPLES, `0, or at least ${FEWEST_RESAMPLES}`),
    ),
  ),
  seed: z.optional(z.int32()),
  onProgress: z.optional(callback<UncertaintyOptions["onProgress"]>()),
});
