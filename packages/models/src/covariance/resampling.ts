// HC3, HAC and clusters for a loss with no closed form: resamples of rows, of blocks of rows, and of clusters.

import type { Estimate } from "../estimate/estimate.ts";
import { randomRows } from "../estimate/resample.ts";
import type { Random } from "../probability/random.ts";
import { bootstrap } from "./bootstrap.ts";
import { fromClusters } from "./cluster.ts";
import {
  type CovarianceEstimator,
  isRobust,
  type RowSource,
  type Uncertainty,
  type UncertaintyOptions,
} from "./estimator.ts";
import { longRunDf, persistence, persistenceWarnings } from "./persistence.ts";
import { leaveOneOut } from "./sandwich.ts";

interface Scheme extends Pick<Uncertainty, "df" | "chosen" | "warnings"> {
  draw(random: Random): Int32Array;
  /** Undoes the shrinking of a variance about the sample's own mean. */
  readonly inflation: number;
}

const byRows = ({ nobs, df }: Estimate): Scheme => ({
  draw: (random) => randomRows(nobs, random),
  inflation: 1,
  df: nobs - df,
  chosen: { name: "HC3", lags: null, clusters: null },
  warnings: [],
});

/** Blocks that wrap round the end (Politis and Romano 1992). A length ℓ acts as Newey and West's ℓ − 1 lags. */
function byBlocks(estimate: Estimate, { lags }: UncertaintyOptions, rows: RowSource): Scheme {
  const n = estimate.nobs;
  const measured = persistence(estimate.beta.length / 2);
  if (lags === undefined) {
    rows.influences()((chunk) => {
      leaveOneOut(chunk);
      measured.add(chunk.u);
    });
  }
  const df = lags === undefined ? longRunDf(measured.value(), n) : n - estimate.df;
  // Such blocks leave 1.5·n/ℓ degrees of freedom.
  const length = lags === undefined ? Math.max(1, Math.floor((1.5 * n) / df)) : lags + 1;
  return {
    draw(random) {
      const picks = new Int32Array(n);
      for (let i = 0; i < n; i++) picks[i] = i % length === 0 ? random.below(n) : (picks[i - 1] + 1) % n;
      return picks;
    },
    inflation: n / (n - length),
    df,
    chosen: { name: "HAC", lags: lags ?? null, clusters: null },
    warnings: persistenceWarnings(measured.value(), n),
  };
}

function byClusters(clusters: Int32Array): Scheme {
  const members: number[][] = [];
  clusters.forEach((cluster, row) => {
    members[cluster] ??= [];
    members[cluster].push(row);
  });
  const count = members.length;
  return {
    draw: (random) => Int32Array.from(members.flatMap(() => members[random.below(count)])),
    inflation: count / (count - 1),
    ...fromClusters(count),
  };
}

function schemeOf(estimate: Estimate, options: UncertaintyOptions, rows: RowSource): Scheme {
  if (rows.clusters) return byClusters(rows.clusters);
  return options.covariance === "HAC" ? byBlocks(estimate, options, rows) : byRows(estimate);
}

export const RESAMPLING: CovarianceEstimator = {
  needsRows: true,
  applies: ({ refitRows }, options) => refitRows !== undefined && isRobust(options),
  estimate(estimate, options, rows) {
    const { draw, inflation, df, chosen, warnings } = schemeOf(estimate, options, rows);
    const refit = (random: Random) => estimate.refitRows?.(draw(random)) ?? null;
    const { root, ...result } = bootstrap({ ...estimate, refit }, options);
    return {
      ...result,
      root: root && { ...root, data: root.data.map((part) => part * Math.sqrt(inflation)) },
      df,
      chosen,
      warnings: [...result.warnings, ...warnings],
    };
  },
};
