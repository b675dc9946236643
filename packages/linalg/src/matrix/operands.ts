// Checks and stages the operands of the everyday functions. `name` says which, as in "solve: A".
import { addScaled } from "../blas/entrywise.ts";
import { allFinite, largestPart } from "../blas/reductions.ts";
import { choleskyInPlace } from "../cholesky/factor.ts";
import { withScratch } from "../core/arena.ts";
import { clone, stage } from "../core/transfer.ts";
import type { View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { readEntries } from "./entries.ts";
import { Matrix, type MatrixLike, shapeOf } from "./matrix.ts";

export function stageFinite(name: string, source: MatrixLike): View {
  const matrix = source instanceof Matrix ? source : readEntries(source, name);
  const view = stage(matrix);
  if (allFinite(view)) return view;
  const index = matrix.data.findIndex((part) => !Number.isFinite(part));
  const [i, j] = [(index >> 1) % matrix.rows, Math.floor((index >> 1) / matrix.rows)];
  throw new ArgandError("data", `${name} must be finite, but has ${matrix.data[index]} at (${i}, ${j}).`);
}

export function stageSquare(name: string, source: MatrixLike): View {
  const a = stageFinite(name, source);
  if (a.rows !== a.columns) throw new ArgandError("option", `${name} must be square, but is ${shapeOf(a)}.`);
  return a;
}

/** The asymmetry, relative to the largest entry, that is put down to rounding. */
const ASYMMETRY = 1e-10;

/** Algorithms read one triangle, so a matrix whose triangles disagree would be silently misread. */
export function stageHermitian(name: string, source: MatrixLike): View {
  const a = stageSquare(name, source);
  withScratch(() => {
    const skew = clone(a);
    addScaled(skew, a.adjoint(), -1);
    if (largestPart(skew) <= ASYMMETRY * largestPart(a)) return;
    throw new ArgandError("model", `${name} must be Hermitian, but differs from its conjugate transpose.`);
  });
  return a;
}

export function stageRightSide(name: string, source: MatrixLike, a: View): View {
  const b = stageFinite(name, source);
  if (b.rows === a.rows) return b;
  throw new ArgandError("option", `${name} must have ${a.rows} rows, as A has, but is ${shapeOf(b)}.`);
}

/** The Cholesky factor of a Hermitian positive definite operand, in the lower triangle. */
export function stageCholesky(name: string, source: MatrixLike): View {
  const l = stageHermitian(name, source);
  const order = choleskyInPlace(l) + 1;
  if (order === 0) return l;
  const reason = `its leading ${order} × ${order} block is not`;
  throw new ArgandError("model", `${name} must be positive definite, but ${reason}.`);
}

export function requireShapeOfA(name: string, b: View, a: View): void {
  if (b.rows === a.rows && b.columns === a.columns) return;
  throw new ArgandError("option", `${name} must be ${shapeOf(a)}, as A is, but is ${shapeOf(b)}.`);
}
