// HC3, HAC and clusters for rows that were only accumulated: their influences come from reading them again.

import { type ClusterKey, numberClusters } from "../../covariance/cluster-labels.ts";
import { checkCovariance, SANDWICHES } from "../../covariance/estimators.ts";
import { finishSum } from "../../covariance/sandwich.ts";
import { linearInfluences } from "../../estimate/influence.ts";
import { createFit } from "../fit.ts";
import type { ClmFit, ClmOptions } from "../types.ts";
import { columnKeys } from "./indicators.ts";
import { joinPieces } from "./pieces.ts";
import { type Replay, replay } from "./replay.ts";
import { estimateTotals, type Totals } from "./totals.ts";

/** Null if the triangular summary is enough for these options, or there can be no covariance. */
export function secondPass(
  totals: Totals,
  definitions: readonly string[],
  options: ClmOptions,
): Replay<ClmFit> | null {
  const sandwich = SANDWICHES.find(({ applies }) => applies(options));
  if (!sandwich) return null;
  const parts = estimateTotals(totals, options);
  const { estimate, design } = parts;
  if (!estimate.modelRoot) return null;
  checkCovariance(options, estimate.nobs);
  const sum = sandwich.start(estimate, options);
  const influencesOf = linearInfluences(estimate);
  const keys = columnKeys(design.schema).filter((_, j) => estimate.columns.includes(j));
  const numbers = new Map<ClusterKey, number>();
  const pass = replay(totals, definitions, "two readings that this covariance takes", (piece) => {
    const clusters = numberClusters(piece.clusters, numbers);
    influencesOf(joinPieces([piece], keys))((chunk) => sum.add(chunk, clusters.subarray(chunk.start)));
  });
  return {
    add: pass.add,
    finish() {
      pass.finish();
      return createFit({ ...parts, known: finishSum(estimate, sum) });
    },
  };
}
