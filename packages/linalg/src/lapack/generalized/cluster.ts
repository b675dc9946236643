import {
  projectionConditions,
  type SeparationNorm,
  subspaceSeparations,
} from "../../generalized/condition.ts";
import { type Pencil, standardise, withHeadroom } from "../../generalized/pencil.ts";
import { moveRatiosToFront } from "../../generalized/reorder.ts";
import type { Call } from "../convention/call.ts";

/** Room for a cluster's condition numbers: two of each kind, or none of a kind that is not wanted. */
interface ClusterConditions {
  readonly projections: Float64Array;
  readonly separations: Float64Array;
  readonly norm: SeparationNorm;
}

/** Moves the chosen eigenvalues to the front and says whether that worked. If it did, fills in their conditions. */
export function gatherCluster(
  call: Call,
  pencil: Pencil,
  positions: number[],
  { projections, separations, norm }: ClusterConditions,
): boolean {
  const moved = withHeadroom(pencil, () => moveRatiosToFront(pencil, positions));
  standardise(pencil);
  if (!moved) return false;
  if (projections.length > 0) projections.set(projectionConditions(pencil, positions.length, call.machine));
  if (separations.length > 0)
    separations.set(subspaceSeparations(pencil, positions.length, norm, call.machine));
  return true;
}
