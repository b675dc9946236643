// A pencil A − λ·B, and the unitary equivalences that keep Q·A·Zᴴ and Q·B·Zᴴ as they were.

import { copy, scale, setIdentity } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { makeHeadroom } from "../blas/range.ts";
import { makeRotation, type Rotation } from "../blas/rotation.ts";
import { withScratch } from "../core/arena.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { Span } from "../core/span.ts";
import { uninitialised, type View } from "../core/view.ts";
import { rotateColumns, rotateRows } from "../rotation/adjacent.ts";
import { abs, type Complex, conjugate, negate, phase } from "../scalar/complex.ts";
import { surroundings } from "../schur/similarity.ts";

/** Two square matrices of one order. Where they are Hessenberg or triangular, the zeros are stored. */
export interface Pair {
  readonly a: View;
  readonly b: View;
}

/** A pair and its left and right vectors. Those that are not wanted have no rows. */
export interface Pencil extends Pair {
  readonly q: View;
  readonly z: View;
}

/** λ = α/β, which is infinite if β = 0 and undetermined if α = 0 too. */
export interface Ratio {
  readonly alpha: Complex;
  readonly beta: Complex;
}

export const ratioAt = ({ a, b }: Pair, i: number): Ratio => ({ alpha: a.get(i, i), beta: b.get(i, i) });

export const withoutVectors = ({ a, b }: Pair): Pencil => ({
  a,
  b,
  q: a.rowRange(0, 0),
  z: a.rowRange(0, 0),
});

const diagonalBlock = (a: View, { start, end }: Span): View =>
  a.block(start, start, end - start, end - start);

export const subpair = ({ a, b }: Pair, span: Span): Pair => ({
  a: diagonalBlock(a, span),
  b: diagonalBlock(b, span),
});

/** The adjoint with rows and columns reversed. It keeps a triangle upper, and exchanges left with right. */
export const flip = (a: View): View => a.adjoint().reverse();

/** The G for which (x, y)·Gᴴ = (0, r). */
export function rotationOntoSecond(x: Complex, y: Complex): Rotation {
  const { c, s, r } = makeRotation(y, x);
  return { c, s: negate(s), r };
}

/** Rotates rows i and i + 1, in the columns from `start`. */
export function mixRows({ a, b, q }: Pencil, i: number, rotation: Rotation, start: number): void {
  rotateRows(a, i, rotation, start);
  rotateRows(b, i, rotation, i);
  rotateColumns(q, i, rotation);
}

/** Rotates columns j and j + 1, in the rows up to `end`. */
export function mixColumns({ a, b, z }: Pencil, j: number, rotation: Rotation, end: number): void {
  rotateColumns(a, j, rotation, end);
  rotateColumns(b, j, rotation, j + 2);
  rotateColumns(z, j, rotation);
}

/** Zeroes A's entry (i, j) against the one above it. Both rows of A must be zero left of column j. */
export function zeroInA({ a, b, q }: Pencil, i: number, j: number): void {
  const entry = a.addressOf(i, j);
  // biome-ignore format: one operand a line
  furtherKernels().annihilateInPencil(
    a.columns - j, entry - a.down, entry, a.across,
    b.columns - i + 1, b.addressOf(i - 1, i - 1), b.down, b.across, b.conjugated !== a.conjugated,
    q.rows, q.addressOf(0, i - 1), q.across, q.down, q.conjugated === a.conjugated,
  );
}

/** Zeroes B's entry (i, j) against the one on its right. Both columns must be zero below it, and in A from row `end` on. */
export function zeroInB({ a, b, z }: Pencil, i: number, j: number, end: number): void {
  const entry = b.addressOf(i, j);
  // biome-ignore format: one operand a line
  furtherKernels().annihilateInPencil(
    i + 1, entry + b.across, entry, -b.down,
    end, a.addressOf(0, j + 1), -a.across, a.down, a.conjugated !== b.conjugated,
    z.rows, z.addressOf(0, j + 1), -z.across, z.down, z.conjugated !== b.conjugated,
  );
}

/** A pencil under iteration. Unless `whole`, only the active block is kept up to date, which serves for eigenvalues. */
export interface Equivalence extends Pencil {
  readonly whole: boolean;
}

/** Spelled out, since each spread would give the object a new shape, and slow every loop that reads it. */
export const equivalenceOf = ({ a, b, q, z }: Pencil, whole: boolean): Equivalence => ({ a, b, q, z, whole });

/** Lets `job` transform a window of the active block, then brings all else up to date by matrix products. */
export function withinWindow<Result>(
  target: Equivalence,
  block: Span,
  window: Span,
  job: (local: Equivalence) => Result,
): Result {
  return withScratch(() => {
    const size = window.end - window.start;
    const [q, z] = [uninitialised(size, size), uninitialised(size, size)];
    setIdentity(q);
    setIdentity(z);
    const { a, b } = subpair(target, window);
    const result = job({ a, b, q, z, whole: true });
    const multiplyRight = (piece: View, by: View): void => withScratch(() => copy(piece, product(piece, by)));
    for (const h of [target.a, target.b]) {
      const { fromRight, fromLeft } = surroundings(
        { h, z: h.rowRange(0, 0), whole: target.whole },
        block,
        window,
      );
      for (const piece of fromRight) multiplyRight(piece, z);
      for (const piece of fromLeft) multiplyRight(piece.adjoint(), q);
    }
    multiplyRight(target.q.columnRange(window.start, window.end), q);
    multiplyRight(target.z.columnRange(window.start, window.end), z);
    return result;
  });
}

/** Makes the diagonal of the triangle B real and not negative. */
export function standardise({ a, b, z }: Pencil): void {
  for (let j = 0; j < b.rows; j++) {
    const beta = b.get(j, j);
    if (beta.im === 0 && beta.re >= 0) continue;
    for (const view of [a, b, z]) scale(view.column(j), conjugate(phase(beta)));
    b.setParts(j, j, abs(beta), 0);
  }
}

/** Runs `job` with A and B scaled, exactly, away from overflow and underflow. */
export function withHeadroom<Result>({ a, b }: Pair, job: () => Result): Result {
  const [aFactor, bFactor] = [makeHeadroom(a), makeHeadroom(b)];
  const result = job();
  if (aFactor !== 1) scale(a, 1 / aFactor);
  if (bFactor !== 1) scale(b, 1 / bFactor);
  return result;
}
