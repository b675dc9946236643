// The arguments that the routines of this family share.
import { copy } from "../../blas/entrywise.ts";
import type { View } from "../../core/view.ts";
import type { PairBalancing } from "../../generalized/balance.ts";
import type { Pair } from "../../generalized/pencil.ts";
import type { Call } from "../convention/call.ts";
import type { Operand, Stager } from "../convention/stager.ts";
import type { Reals } from "../convention/types.ts";
import { stageVectors } from "../convention/vectors.ts";
import { recordBalancing } from "../schur/balance-record.ts";

export const stagePair = (stager: Stager, a: Operand, b: Operand, n: number): Pair => ({
  a: stager.matrix(a, n, n),
  b: stager.matrix(b, n, n),
});

export const stageTriangles = (stager: Stager, a: Operand, b: Operand, n: number): Pair => ({
  a: stager.triangle(a, "upper", n),
  b: stager.triangle(b, "upper", n),
});

/** Stages Q and Z for updating, if they are wanted. */
export const stageUpdated = (
  call: Call,
  n: number,
  wantq: boolean,
  q: Operand,
  wantz: boolean,
  z: Operand,
): { q: View; z: View } => ({
  q: stageVectors(call.inOut, q, wantq, n),
  z: stageVectors(call.inOut, z, wantz, n),
});

/** Has `alpha` and `beta` take the diagonals that the pair has when the routine returns. */
export function reportRatios(call: Call, { a, b }: Pair, alpha: Reals, beta: Reals): void {
  const staged: View[] = [];
  // Writers run in order, so this one fills the vectors before they are copied out.
  call.onReturn(() => {
    copy(staged[0], a.diagonal());
    copy(staged[1], b.diagonal());
  });
  staged.push(call.out.vector({ alpha }, a.rows), call.out.vector({ beta }, a.rows));
}

/** Writes LAPACK's two records of a balancing. */
export function reportBalancing(
  call: Call,
  { left, right }: PairBalancing,
  lscale: Reals,
  rscale: Reals,
): { ilo: number; ihi: number } {
  recordBalancing(call.out.reals({ lscale }, left.factors.length), left);
  return recordBalancing(call.out.reals({ rscale }, right.factors.length), right);
}
