// Checks and stages the operands of the everyday functions. `name` says which, as in "solve: A".
import { addScaled } from "../blas/entrywise.ts";
import { allFinite, largestPart } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import { clone, stage } from "../core/transfer.ts";
import type { View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { Matrix, type MatrixLike, shapeOf, toMatrix } from "./matrix.ts";

export function stageFinite(name: string, source: MatrixLike): View {
  const matrix = Matrix.from(source);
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

/** Copies out a result, which must not have overflowed. */
export function finiteResult(name: string, view: View): Matrix {
  if (allFinite(view)) return toMatrix(view);
  throw new ArgandError("model", `${name} overflows double precision. Rescale the input.`);
}

/** Refuses options that the function does not have. */
export function checkOptionNames(name: string, options: object, known: readonly string[]): void {
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown === undefined) return;
  throw new ArgandError(
    "option",
    `${name} has no option ${JSON.stringify(unknown)}. It has: ${known.join(", ")}.`,
  );
}

/** A relative tolerance below which a direction counts as null: the one given, or max(m, n)·2⁻⁵². */
export function rankTolerance(name: string, tolerance: number | undefined, a: View): number {
  if (tolerance === undefined) return Math.max(a.rows, a.columns) * Number.EPSILON;
  if (typeof tolerance === "number" && tolerance >= 0 && tolerance < 1) return tolerance;
  throw new ArgandError("option", `${name}: tolerance must be a number from 0 up to 1, but is ${tolerance}.`);
}
