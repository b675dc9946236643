import type { View } from "../../core/view.ts";
import { clusterCondition, clusterSeparation } from "../../schur/condition.ts";
import { moveToFront } from "../../schur/reorder.ts";
import type { Conditions } from "./arguments.ts";

/** A cluster's size, and the reciprocal condition numbers of its mean and its subspace: NaN where not asked for. */
export interface Cluster {
  m: number;
  s: number;
  sep: number;
}

export function gatherCluster(
  t: View,
  z: View,
  positions: number[],
  { values, vectors }: Conditions,
): Cluster {
  const m = positions.length;
  moveToFront(t, z, positions);
  return {
    m,
    s: values ? clusterCondition(t, m) : Number.NaN,
    sep: vectors ? clusterSeparation(t, m) : Number.NaN,
  };
}
