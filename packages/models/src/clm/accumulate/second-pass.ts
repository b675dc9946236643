// HC3, HAC and clusters for rows that were only accumulated: their influences come from reading them again.

import { ArgandError } from "@argand/linalg";
import type { Table } from "@argand/tables";
import { type ClusterKey, numberClusters } from "../../covariance/cluster-labels.ts";
import { checkCovariance, SANDWICHES } from "../../covariance/estimators.ts";
import { finishSum } from "../../covariance/sandwich.ts";
import { linearInfluences } from "../../estimate/influence.ts";
import { createFit } from "../fit.ts";
import type { ClmFit, ClmOptions } from "../types.ts";
import { columnKeys } from "./indicators.ts";
import { joinPieces } from "./pieces.ts";
import { addBatch, startSequence } from "./sequence.ts";
import { estimateTotals, type Totals } from "./totals.ts";

export interface SecondPass {
  /** Takes the same rows as the totals did, in order. */
  add(batch: Table): void;
  finish(): ClmFit;
}

function refuseChange(): never {
  throw new ArgandError("data", "The rows changed between the two readings that this covariance takes.");
}

/** Null if the triangular summary is enough for these options, or there can be no covariance. */
export function secondPass(
  totals: Totals,
  definitions: readonly string[],
  options: ClmOptions,
): SecondPass | null {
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
  let sequence = startSequence({ ...totals, rows: 0, pieces: [], isReplay: true }, definitions);
  let seen = 0;
  function take({ pieces }: Totals): void {
    for (const piece of pieces) {
      const clusters = numberClusters(piece.clusters, numbers);
      seen += piece.rows.x.rows;
      if (seen > estimate.nobs) refuseChange();
      influencesOf(joinPieces([piece], keys))((chunk) => sum.add(chunk, clusters.subarray(chunk.start)));
    }
  }
  return {
    add(batch) {
      sequence = addBatch(sequence, batch);
      const { settled, totals: all } = sequence;
      take(settled);
      const waiting = all.pieces.slice(settled.pieces.length);
      sequence = { ...sequence, settled: { ...settled, pieces: [] }, totals: { ...all, pieces: waiting } };
    },
    finish() {
      take(sequence.totals);
      if (seen !== estimate.nobs) refuseChange();
      return createFit({ ...parts, known: finishSum(estimate, sum) });
    },
  };
}
