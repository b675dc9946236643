import { withScratch } from "../../core/arena.ts";
import { uninitialised, type View } from "../../core/view.ts";
import type { Complex } from "../../scalar/complex.ts";
import { schurInPlace } from "../../schur/decompose.ts";
import { moveToFront } from "../../schur/reorder.ts";
import { type Matrix, type MatrixLike, toMatrix } from "../matrix.ts";
import { copies, stageSquare } from "../operands.ts";
import { checkOptions } from "../options.ts";
import { finiteEntries, finiteResult, requireConvergence } from "../results.ts";

/** The options of `schur`. */
export interface SchurOptions {
  /** Picks the eigenvalues to put first. It is called once for each. */
  select?: (value: Complex) => boolean;
}

/** A = Q·T·Qᴴ, as `schur` gives it. */
export interface Schur {
  /** Unitary. Its first `selected` columns span the invariant subspace of the selected eigenvalues. */
  q: Matrix;
  /** Upper triangular. */
  t: Matrix;
  /** The eigenvalues, as they lie on T's diagonal. */
  values: Complex[];
  /** How many eigenvalues `select` picked; 0 without it. */
  selected: number;
}

/** Overwrites A with T, and returns Q. */
export function schurVectors(name: string, a: View): View {
  const q = uninitialised(a.rows, a.rows);
  requireConvergence(name, schurInPlace(a, q));
  return q;
}

/** The Schur form A = Q·T·Qᴴ of a square matrix. */
export function schur(a: MatrixLike, options: SchurOptions = {}): Schur {
  checkOptions("schur", options, { select: "function" });
  const { select = () => false } = options;
  return withScratch(() => {
    const t = stageSquare("schur: A", a, copies(2));
    const q = schurVectors("schur", t);
    const values = (): Complex[] => finiteEntries("schur: T", t.diagonal());
    const positions = values().flatMap((value, i) => (select(value) ? [i] : []));
    moveToFront(t, q, positions);
    return { q: toMatrix(q), t: finiteResult("schur: T", t), values: values(), selected: positions.length };
  });
}
