// The Schur form and the eigenvectors of a general pair. A view with no rows stands for vectors that are not wanted.
import { type Balancing, undoBalancing } from "../balance/balance.ts";
import { setIdentity } from "../blas/entrywise.ts";
import { allFinite } from "../blas/reductions.ts";
import type { Span } from "../core/span.ts";
import type { View } from "../core/view.ts";
import { normaliseByLargest } from "../schur/normalise.ts";
import { balancePair, type PairBalancing } from "./balance.ts";
import { eigenvectorsFromPair } from "./eigenvectors.ts";
import {
  type Equivalence,
  equivalenceOf,
  type Pair,
  type Pencil,
  standardise,
  withHeadroom,
} from "./pencil.ts";
import { iterateToSchur } from "./qz/iterate.ts";
import { reduceToHessenbergTriangular, triangulariseB } from "./reduce.ts";

/** Permutes only: scaling keeps Schur vectors from being unitary, and can make eigenvalues less accurate. */
export const isolatePair = (pair: Pair): PairBalancing => balancePair(pair, { permute: true, scale: false });

/** Turns vectors of one side of the balanced pair into those of the original. Both sides scale as right vectors do. */
export function undoPairBalancing(vectors: View, balancing: Balancing): void {
  if (!vectors.isEmpty) undoBalancing(vectors, balancing, "right");
}

function reduceAndIterate(target: Equivalence, span: Span): number {
  if (!(allFinite(target.a) && allFinite(target.b))) return target.a.rows;
  setIdentity(target.q);
  setIdentity(target.z);
  return withHeadroom(target, () => {
    triangulariseB(target, span);
    reduceToHessenbergTriangular(target, span);
    const unconverged = iterateToSchur(target, span);
    standardise(target);
    return unconverged;
  });
}

/**
 * Overwrites (A, B) with the triangles Qᴴ·(A, B)·Z, the second with a real diagonal that is not negative. Returns 0,
 * or else how many leading eigenvalues may not have converged.
 */
export function pairSchurInPlace(pencil: Pencil): number {
  const { left, right } = isolatePair(pencil);
  const unconverged = reduceAndIterate(equivalenceOf(pencil, true), left);
  undoPairBalancing(pencil.q, left);
  undoPairBalancing(pencil.z, right);
  return unconverged;
}

/**
 * For a pair that has been balanced: leaves α and β on the diagonals, and the original's left and right eigenvectors
 * in Q and Z, the largest |re| + |im| in each being 1. Returns as `pairSchurInPlace`. The pair ends in Schur form if
 * there are vectors, or if `whole` asks for that.
 */
export function pairEigenInPlace(pencil: Pencil, balancing: PairBalancing, whole = false): number {
  const vectors = { left: pencil.q, right: pencil.z };
  const sides = (["left", "right"] as const).filter((side) => !vectors[side].isEmpty);
  const unconverged = reduceAndIterate(equivalenceOf(pencil, whole || sides.length > 0), balancing.left);
  for (const side of unconverged === 0 ? sides : []) {
    eigenvectorsFromPair(pencil, side, vectors[side]);
    undoPairBalancing(vectors[side], balancing[side]);
    normaliseByLargest(vectors[side]);
  }
  return unconverged;
}

/** The n × n matrices that `pairEigenInPlace` holds at once, with the pair and so many sides of vectors. */
export const pairEigenMatrices = (sides: number): number => (sides > 0 ? 6 + sides : 2);
