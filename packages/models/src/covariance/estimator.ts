// What every estimator of the coefficients' covariance takes and gives.

import type { Dense, Phrase } from "@argand/linalg/views";
import type { Estimate } from "../estimate/estimate.ts";
export interface UncertaintyOptions {
  /** The resamples behind the covariance of MAE, HAM, Huber or a custom loss. Defaults to 200; 0 skips them. */
  readonly bootstrap?: number | undefined;
  /** Seeds the bootstrap and the search for a custom loss's minimum. Defaults to 1. */
  readonly seed?: number | undefined;
  /** Called after each bootstrap resample. Returning false stops the bootstrap at the resamples it has. */
  readonly onProgress?: ((progress: { done: number; total: number }) => unknown) | undefined;
}

/** What is known of the coefficients' covariance. */
export interface Uncertainty {
  /** 2p rows whose parts, as a real triangular matrix T, give V = TᵀT. */
  readonly root: Dense | null;
  /** The degrees of freedom of its intervals and tests. */
  readonly df: number;
  readonly resamples: number | null;
  readonly warnings: readonly Phrase[];
}

export interface CovarianceEstimator {
  /** Whether it is the one for this estimate and these options. */
  applies(estimate: Estimate, options: UncertaintyOptions): boolean;
  estimate(estimate: Estimate, options: UncertaintyOptions): Uncertainty;
}

/** No covariance, on the residual degrees of freedom. */
export const noCovariance = ({ nobs, df }: Estimate): Uncertainty => ({
  root: null,
  df: nobs - df,
  resamples: null,
  warnings: [],
});
