// The generalised SVD of two 2 × 2 triangles (Bai and Demmel 1993, "Computing the generalized singular value
// decomposition").

import { iterateToSvd } from "../../bidiagonal/iterate.ts";
import { copy } from "../../blas/entrywise.ts";
import { makeRotation } from "../../blas/rotation.ts";
import { withScratch } from "../../core/arena.ts";
import { uninitialised, type View } from "../../core/view.ts";
import type { Turn } from "../../rotation/adjacent.ts";
import {
  abs,
  type Complex,
  conjugate,
  hypot,
  minus,
  overReal,
  phase,
  plus,
  times,
  timesReal,
} from "../../scalar/complex.ts";
import { rotationOntoSecond } from "../pencil.ts";
import { factor, withTaus } from "../qr.ts";
import { scaledTriangle } from "../reorder.ts";

export type { Turn };

type Triangle = readonly [first: Complex, corner: Complex, last: Complex];
type Row = readonly [Complex, Complex];

/** The first row of G·T. */
const firstRow = ({ c, s }: Turn, [f, g, h]: Triangle): Row => [
  timesReal(f, c),
  plus(timesReal(g, c), times(s, h)),
];

/** The G for which (x, y)·Gᴴ = (r, 0). */
const ontoFirst = ([x, y]: Row): Turn => makeRotation(conjugate(x), conjugate(y));

/** The rotations for which Gₗ·T·Gᵣᴴ is diagonal. The left one is of at most 45°, so it leaves a zero row alone. */
function diagonalise(t: Triangle): [left: Turn, right: Turn] {
  const unit = Math.max(abs(t[0]), abs(t[1]), abs(t[2])) || 1;
  const f = overReal(t[0], unit);
  const g = overReal(t[1], unit);
  const h = overReal(t[2], unit);
  // Jacobi's rotation for T·Tᴴ
  const gap = (abs(f) - abs(h)) * (abs(f) + abs(h)) + abs(g) ** 2;
  const coupling = 2 * abs(g) * abs(h);
  const tangent = coupling === 0 ? 0 : coupling / (gap + (gap < 0 ? -1 : 1) * hypot(gap, coupling));
  const c = 1 / hypot(1, tangent);
  const left = { c, s: timesReal(times(phase(g), conjugate(phase(h))), tangent * c) };
  // The longer row of Gₗ·T is free of cancellation.
  if (gap >= 0) return [left, ontoFirst(firstRow(left, [f, g, h]))];
  const sine = conjugate(left.s);
  return [left, rotationOntoSecond(timesReal(times(sine, f), -1), minus(timesReal(h, c), times(sine, g)))];
}

/** The rounding error in the direction of the first row of G·T, in units of ε. */
function doubt(turn: Turn, t: Triangle): number {
  const [x, y] = firstRow(turn, t);
  const length = hypot(abs(x), abs(y));
  return length === 0 ? Infinity : (turn.c * abs(t[1]) + abs(turn.s) * abs(t[2])) / length;
}

/** For upper triangles A and B: the rotations for which Gᵤ·A·G_qᴴ and Gᵥ·B·G_qᴴ are lower, with parallel rows. */
export function alignTriangles(aBlock: View, bBlock: View): { u: Turn; v: Turn; q: Turn } {
  const [a, b] = [scaledTriangle(aBlock), scaledTriangle(bBlock)];
  // A·adj(B) stands in for A·B⁻¹.
  const [u, v] = diagonalise([
    times(a[0], b[2]),
    minus(times(a[1], b[0]), times(a[0], b[1])),
    times(a[2], b[0]),
  ]);
  return { u, v, q: ontoFirst(doubt(u, a) <= doubt(v, b) ? firstRow(u, a) : firstRow(v, b)) };
}

/** How far two vectors are from parallel: the lesser singular value of the matrix that has them as columns. */
export function distanceFromParallel(x: View, y: View): number {
  if (x.rows < 2) return 0;
  return withScratch(() => {
    const both = uninitialised(x.rows, 2);
    copy(both.column(0), x);
    copy(both.column(1), y);
    factor(withTaus(both));
    const d = Float64Array.of(both.re(0, 0), both.re(1, 1));
    return iterateToSvd({ d, e: Float64Array.of(abs(both.get(0, 1))) }) === 0 ? d[1] : Number.NaN;
  });
}
