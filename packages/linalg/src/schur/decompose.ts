// The Schur form and the eigenvectors of a general matrix. A view with no rows stands for vectors that are not wanted.
import { type BalanceSteps, type Balancing, balanceInPlace, undoBalancing } from "../balance/balance.ts";
import { isolateEigenvalues, undoIsolation } from "../balance/isolate.ts";
import { copy, scale } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import { makeHeadroom } from "../blas/range.ts";
import { allFinite } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import type { Span } from "../core/span.ts";
import { uninitialised, type View } from "../core/view.ts";
import { clearBelowSubdiagonal, formHessenbergQ, hessenbergInPlace } from "../hessenberg/reduce.ts";
import { DOUBLE, type Machine } from "../scalar/machine.ts";
import { eigenvectorsFromSchur, type VectorSide } from "./eigenvectors.ts";
import { triangularise } from "./iterate.ts";
import { normaliseToUnitLength } from "./normalise.ts";
import { repairEigenvectors } from "./repair.ts";
import type { Similarity } from "./similarity.ts";

/** As `triangularise`, for a full matrix. Z need hold nothing on entry. */
function reduceAndIterate(target: Similarity, span: Span): number {
  const { h: a, z } = target;
  if (!allFinite(a)) return a.rows;
  const taus = uninitialised(a.rows);
  hessenbergInPlace(a, span, taus);
  if (!z.isEmpty) formHessenbergQ(a, span, taus, z);
  clearBelowSubdiagonal(a);
  return triangularise(target, span);
}

/** Overwrites A with T, where A = Z·T·Zᴴ. Returns 0, or else how many leading eigenvalues may not have converged. */
export function schurInPlace(a: View, z: View): number {
  const factor = makeHeadroom(a);
  const isolation = isolateEigenvalues(a); // scaling too would keep Z from being unitary
  const unconverged = reduceAndIterate({ h: a, z, whole: true }, isolation);
  if (!z.isEmpty) undoIsolation(z, isolation);
  scale(a, 1 / factor);
  return unconverged;
}

export interface EigenRequest extends Record<VectorSide, View> {
  /** By default, both steps. */
  readonly balance?: BalanceSteps;
  /** Finish the Schur form even if no vectors are wanted. */
  readonly whole?: boolean;
  readonly machine?: Machine;
}

export interface EigenOutcome {
  /** As from `schurInPlace`. Unless it is 0 there are no vectors. */
  readonly unconverged: number;
  readonly balancing: Balancing;
  /** The 1-norm of the balanced matrix. */
  readonly norm: number;
}

/**
 * Leaves the eigenvalues on A's diagonal, and eigenvectors of length 1 in `left` and `right`. If there are any vectors,
 * A ends as the Schur form of the balanced matrix.
 */
export function eigenInPlace(a: View, request: EigenRequest): EigenOutcome {
  const { left, right, balance = { permute: true, scale: true }, whole = false, machine = DOUBLE } = request;
  const factor = makeHeadroom(a);
  const sides = (["left", "right"] as const).filter((side) => !request[side].isEmpty);
  const given = sides.length > 0 ? clone(a) : a;
  const balancing = balanceInPlace(a, balance, machine);
  const norm = matrixNorm(a, "one") / factor;
  const z = right.isEmpty ? left : right;
  const unconverged = reduceAndIterate({ h: a, z, whole: whole || sides.length > 0 }, balancing);
  if (sides.length === 2) copy(left, right);
  for (const side of unconverged === 0 ? sides : []) {
    eigenvectorsFromSchur(a, side, request[side]);
    undoBalancing(request[side], balancing, side);
    normaliseToUnitLength(request[side]);
    if (balancing.factors.every((d) => d === 1)) continue;
    if (side === "right") repairEigenvectors(given, a.diagonal(), right);
    else repairEigenvectors(given.adjoint(), a.diagonal().conjugate(), left);
  }
  scale(a, 1 / factor);
  return { unconverged, balancing, norm };
}

/** The n × n matrices that `eigenInPlace` holds at once, with A and the vectors. Left ones take a mirrored copy too. */
export const eigenMatrices = (left: boolean, right: boolean): number =>
  left || right ? 5 + 2 * Number(left) + Number(right) : 1;
