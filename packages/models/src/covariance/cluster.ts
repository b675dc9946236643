import { ArgandError } from "@argand/linalg";
import { clone, type Dense, option, type Phrase, phrase, scale, stage } from "@argand/linalg/views";
import { triangularRows } from "../estimate/condense.ts";
import { pairsOf } from "../estimate/parts.ts";
import { forEachChunk } from "../estimate/rows.ts";
import type { Uncertainty } from "./estimator.ts";
import type { Sandwich } from "./sandwich.ts";

/** With fewer, intervals are too narrow unless the clusters are much alike. */
const FEW_CLUSTERS = 10;

export function requireClusters(count: number): void {
  if (count >= 2) return;
  throw new ArgandError(
    "data",
    phrase`${option("cluster")} needs two clusters or more, but the rows are all in one.`,
  );
}

/** What goes with the covariance from so many clusters. */
export function fromClusters(count: number): Pick<Uncertainty, "df" | "chosen" | "warnings"> {
  const few: Phrase = phrase`There are only ${count} clusters, so the intervals may be too narrow. Give ${option("cluster")} smaller groups, if those are unrelated too.`;
  return {
    df: count - 1,
    chosen: { name: "cluster", lags: null, clusters: count },
    warnings: count < FEW_CLUSTERS ? [few] : [],
  };
}

/** V = G/(G − 1)·(n − 1)/(n − p)·Σ (Σuᵢ)(Σuᵢ)ᵀ over the G clusters (Liang and Zeger 1986) */
export const CLUSTER: Sandwich = {
  applies: ({ cluster }) => cluster !== undefined,
  start({ beta, nobs, df, loss }) {
    const width = beta.length;
    let sums = new Float64Array(); // a cluster after another
    let count = 0;
    return {
      add({ u }, clusters = new Int32Array(u.rows)) {
        count = clusters.reduce((most, cluster) => Math.max(most, cluster + 1), count);
        if (count * width > sums.length) {
          const earlier = sums;
          sums = new Float64Array(2 * count * width);
          sums.set(earlier);
        }
        const pairs = pairsOf(u);
        for (let k = 0, at = 0; k < width; k += 2) {
          for (let i = 0; i < u.rows; i++) {
            sums[clusters[i] * width + k] += pairs[at++];
            sums[clusters[i] * width + k + 1] += pairs[at++];
          }
        }
      },
      finish() {
        requireClusters(count);
        const p = loss === "likelihood" ? width / 2 : df;
        let root: Dense | undefined;
        forEachChunk({ rows: count, columns: width / 2 }, (start, end) => {
          const data = sums.subarray(start * width, end * width);
          const rows = clone(stage({ rows: width / 2, columns: end - start, data }).transpose());
          scale(rows, Math.sqrt(((count / (count - 1)) * (nobs - 1)) / (nobs - p)));
          root = triangularRows(rows, root);
        });
        return { root, ...fromClusters(count) };
      },
    };
  },
};
