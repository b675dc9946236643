// What the covariances that are sums over the rows' influences share. They take rows as they come, in one pass.

import { type Dense, scaleRows } from "@argand/linalg/views";
import type { Estimate } from "../estimate/estimate.ts";
import type { InfluenceChunk } from "../estimate/influence.ts";
import { NEGLIGIBLE } from "../estimate/spread.ts";
import {
  type CovarianceEstimator,
  noCovariance,
  type Uncertainty,
  type UncertaintyOptions,
} from "./estimator.ts";

export interface InfluenceSum {
  /** Takes the next rows, with the cluster of each if there are clusters. */
  add(chunk: InfluenceChunk, clusters?: Int32Array): void;
  finish(): Pick<Uncertainty, "chosen"> & Partial<Uncertainty> & { readonly root: Dense | undefined };
}

export interface Sandwich {
  applies(options: UncertaintyOptions): boolean;
  start(estimate: Estimate, options: UncertaintyOptions): InfluenceSum;
}

export function finishSum(estimate: Estimate, sum: InfluenceSum): Uncertainty {
  const result = sum.finish();
  return { ...noCovariance(estimate), ...result, root: result.root ?? null };
}

export const asEstimator = ({ applies, start }: Sandwich): CovarianceEstimator => ({
  needsRows: true,
  applies: ({ modelRoot }, options) => modelRoot !== null && applies(options),
  estimate(estimate, options, { influences, clusters }) {
    const sum = start(estimate, options);
    influences()((chunk) => sum.add(chunk, clusters?.subarray(chunk.start, chunk.start + chunk.u.rows)));
    return finishSum(estimate, sum);
  },
});

/** u ← u/(1 − h), which is what leaving each row out would change. Counts the rows of leverage 1, which get 0. */
export function leaveOneOut({ u, leverages }: InfluenceChunk): number {
  const factors = leverages.map((h) => (h < 1 - NEGLIGIBLE ? 1 / (1 - h) : 0));
  scaleRows(u, factors);
  return factors.reduce((count, factor) => count + Number(factor === 0), 0);
}

export const exactRowWarnings = (count: number): string[] =>
  count > 0
    ? [
        `The model passes exactly through ${count} of the rows, as it does for a level with one row, so the standard errors that rest on them are too small. Merge rare levels, or leave those rows out.`,
      ]
    : [];
