// From the option `cluster` to a number for each row's cluster.

import { ArgandError } from "@argand/linalg";
import { phrase, theOption } from "@argand/linalg/views";
import { type Column, ColumnNames, type Design, type Table } from "@argand/tables";
import { counted, quote } from "@argand/tables/print";
import { requireClusters } from "./cluster.ts";
import type { UncertaintyOptions } from "./estimator.ts";

export interface ClusterLabels {
  readonly label: string;
  readonly column: Column;
}

/** The labels, as a value that a design's rows need. `table` is absent for a fit to a matrix. */
export function clusterLabels(
  cluster: NonNullable<UncertaintyOptions["cluster"]>,
  rows: number,
  table?: Table,
): ClusterLabels {
  function refuse(fault: string): never {
    throw new ArgandError("option", phrase`${theOption("cluster")} ${fault}.`);
  }
  if (typeof cluster === "string") {
    if (!table) refuse("must be an array of labels for a fit to a matrix");
    const label = new ColumnNames(table.names).require(cluster);
    return { label, column: table.column(label) };
  }
  if (cluster.length !== rows)
    refuse(`has ${counted(cluster.length, "value")}, but the data has ${counted(rows, "row")}`);
  const values = Array.from(cluster, (value) => {
    if (value === null || value === undefined || Number.isNaN(value)) return null;
    return typeof value === "object"
      ? refuse(`must hold text or numbers, not ${quote(value)}`)
      : String(value);
  });
  return { label: "cluster", column: { kind: "text", values } };
}

export type ClusterKey = string | number | null;

/** The label of each of a design's rows of positive weight. */
export function clusterKeys(
  { column }: ClusterLabels,
  { kept, weights }: Pick<Design, "kept" | "weights">,
): ClusterKey[] {
  return Array.from(weights ? kept.filter((_, i) => weights[i] > 0) : kept, (row) => {
    if (column.kind === "text") return column.values[row];
    return column.im[row] ? `${column.re[row]} ${column.im[row]}i` : column.re[row];
  });
}

/** Numbers clusters from 0, as they first appear. `numbers` carries on from earlier rows. */
export const numberClusters = (
  keys: readonly ClusterKey[],
  numbers = new Map<ClusterKey, number>(),
): Int32Array =>
  Int32Array.from(keys, (given) => {
    const key = String(given); // a batch of a file may hold as text what another holds as numbers
    if (!numbers.has(key)) numbers.set(key, numbers.size);
    return numbers.get(key) ?? 0;
  });

/** The clusters of a design's rows of positive weight, of which there must be two. */
export function clustersOf(labels: ClusterLabels, design: Pick<Design, "kept" | "weights">): Int32Array {
  const numbers = new Map<ClusterKey, number>();
  const clusters = numberClusters(clusterKeys(labels, design), numbers);
  requireClusters(numbers.size);
  return clusters;
}
