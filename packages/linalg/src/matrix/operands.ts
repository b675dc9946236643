// Checks and stages the operands of the everyday functions. `name` says which, as in "solve: A".
import { allFinite, largestPart } from "../blas/reductions.ts";
import { type Dense, stage } from "../blas/transfer.ts";
import { choleskyInPlace } from "../cholesky/factor.ts";
import { requireEntries, type View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { readEntries } from "./entries.ts";
import { Matrix, type MatrixLike, shapeOf } from "./matrix.ts";

/** The entries that a whole job needs, for an m × n operand. See `requireEntries`. */
export type Need = (m: number, n: number) => number;

/** So many matrices of the operand's size. */
export const copies =
  (count: number): Need =>
  (m, n) =>
    count * m * n;

/** An operand outside the arena, for a job that must know several shapes before it stages any. */
export const readOperand = (name: string, source: MatrixLike): Dense =>
  source instanceof Matrix ? source : readEntries(source, name);

export function stageFinite(name: string, source: MatrixLike, need?: Need): View {
  const matrix = readOperand(name, source);
  if (need) requireEntries(need(matrix.rows, matrix.columns));
  const view = stage(matrix);
  if (allFinite(view)) return view;
  const index = matrix.data.findIndex((part) => !Number.isFinite(part));
  const [i, j] = [(index >> 1) % matrix.rows, Math.floor((index >> 1) / matrix.rows)];
  throw new ArgandError("data", `${name} must be finite, but has ${matrix.data[index]} at (${i}, ${j}).`);
}

export function stageSquare(name: string, source: MatrixLike, need?: Need): View {
  const a = stageFinite(name, source, need);
  if (a.rows !== a.columns) throw new ArgandError("option", `${name} must be square, but is ${shapeOf(a)}.`);
  return a;
}

/** The relative asymmetry that is put down to rounding. */
const ASYMMETRY = 1e-10;

/**
 * Algorithms read one triangle, so a matrix whose triangles disagree would be silently misread. Entry (i, j) is
 * judged against sizes[i]·sizes[j].
 */
function requireHermitian(name: string, a: View, sizes: Float64Array): void {
  for (let j = 0; j < a.columns; j++) {
    for (let i = j; i < a.rows; i++) {
      const skew = Math.max(Math.abs(a.re(i, j) - a.re(j, i)), Math.abs(a.im(i, j) + a.im(j, i)));
      if (skew <= ASYMMETRY * sizes[i] * sizes[j]) continue;
      const fault = i === j ? "is not real" : `is not the conjugate of (${j}, ${i})`;
      throw new ArgandError("model", `${name} must be Hermitian, but its entry (${i}, ${j}) ${fault}.`);
    }
  }
}

export function stageHermitian(name: string, source: MatrixLike, need: Need): View {
  const a = stageSquare(name, source, need);
  requireHermitian(name, a, new Float64Array(a.rows).fill(Math.sqrt(largestPart(a))));
  return a;
}

export function stageRightSide(name: string, source: MatrixLike, a: View): View {
  const b = stageFinite(name, source);
  if (b.rows === a.rows) return b;
  throw new ArgandError("option", `${name} must have ${a.rows} rows, as A has, but is ${shapeOf(b)}.`);
}

/** The Cholesky factor of a Hermitian positive definite operand, in the lower triangle. */
export function stageCholesky(name: string, source: MatrixLike): View {
  const l = stageSquare(name, source);
  // The factor is as accurate for small variables as for large, so each is judged in its own units. A diagonal
  // entry that is not positive is left for the factorization to report.
  const units = new Float64Array(l.rows).map((_, i) => (l.re(i, i) > 0 ? Math.sqrt(l.re(i, i)) : Infinity));
  requireHermitian(name, l, units);
  const order = choleskyInPlace(l) + 1;
  if (order === 0) return l;
  const reason = `its leading ${order} × ${order} block is not`;
  throw new ArgandError("model", `${name} must be positive definite, but ${reason}.`);
}

export function requireShapeOfA(name: string, b: View, a: View): void {
  if (b.rows === a.rows && b.columns === a.columns) return;
  throw new ArgandError("option", `${name} must be ${shapeOf(a)}, as A is, but is ${shapeOf(b)}.`);
}
