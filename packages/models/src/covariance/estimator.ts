// What every estimator of the coefficients' covariance takes and gives.

import type { Dense, Phrase } from "@argand/linalg/views";
import type { Estimate } from "../estimate/estimate.ts";
import type { Influences } from "../estimate/influence.ts";

export interface UncertaintyOptions {
  /** Standard errors that allow for errors of unequal spread ("HC3"), or for autocorrelated ones too ("HAC"). */
  readonly covariance?: "HC3" | "HAC" | undefined;
  /** Makes "HAC" that of Newey and West, with so many lags. By default it adapts to the data. */
  readonly lags?: number | undefined;
  /** Groups of rows whose errors may be related: a column's name, or a label for each row. */
  readonly cluster?: string | ArrayLike<string | number | null> | undefined;
  /** The resamples behind the covariance of MAE, HAM, Huber or a custom loss. Defaults to 200; 0 skips them. */
  readonly bootstrap?: number | undefined;
  /** Seeds the bootstrap and the search for a custom loss's minimum. Defaults to 1. */
  readonly seed?: number | undefined;
  /** Called after each bootstrap resample, or candidate of `errors: "auto"`. Returning false stops at those done. */
  readonly onProgress?: ((progress: { done: number; total: number }) => unknown) | undefined;
}

/** A covariance other than the model's own. */
export interface ChosenCovariance {
  /** "HC3", "HAC" or "cluster". */
  readonly name: string;
  /** The lags of "HAC", if they were given. */
  readonly lags: number | null;
  /** How many clusters there were. */
  readonly clusters: number | null;
}

/** What is known of the coefficients' covariance. */
export interface Uncertainty {
  /** 2p rows whose parts, as a real triangular matrix T, give V = TᵀT. */
  readonly root: Dense | null;
  /** The degrees of freedom of its intervals and tests. */
  readonly df: number;
  readonly resamples: number | null;
  readonly chosen?: ChosenCovariance | undefined;
  readonly warnings: readonly Phrase[];
}

/** What a kind of model tells of its rows of positive weight, in their order. */
export interface RowSource {
  influences(): Influences;
  /** The cluster of each, numbered from 0 without gaps. Needed if the options have `cluster`. */
  readonly clusters?: Int32Array | undefined;
}

/** One that `needsRows` reads them again. For the others their triangular summary is enough. */
export type CovarianceEstimator = {
  /** Whether it is the one for this estimate and these options. */
  applies(estimate: Estimate, options: UncertaintyOptions): boolean;
} & (
  | { readonly needsRows: false; estimate(estimate: Estimate): Uncertainty }
  | {
      readonly needsRows: true;
      estimate(estimate: Estimate, options: UncertaintyOptions, rows: RowSource): Uncertainty;
    }
);

/** No covariance, on the residual degrees of freedom. */
export const noCovariance = ({ nobs, df }: Estimate): Uncertainty => ({
  root: null,
  df: nobs - df,
  resamples: null,
  warnings: [],
});

/** Whether the options ask for a covariance that is estimated row by row. */
export const isRobust = ({ covariance, cluster }: UncertaintyOptions): boolean =>
  covariance === "HC3" || covariance === "HAC" || cluster !== undefined;

/**
 * The d with which a Wald statistic W on q restrictions gives W·d/(q·df) ~ F(q, d). The automatic HAC is a mean of
 * df outer products, so W is Hotelling's T².
 */
export const jointDf = ({ df, chosen }: Pick<Uncertainty, "df" | "chosen">, q: number): number =>
  chosen?.name === "HAC" && chosen.lags === null ? df - q + 1 : df;
