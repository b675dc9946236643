// An eigenvector from a known eigenvalue (Peters and Wilkinson 1979, "Inverse iteration, ill-conditioned equations and
// Newton's method"). On a matrix that is far from normal a second step can undo the first, so a start that fails is
// replaced and not iterated.
import { divide, scale } from "../blas/entrywise.ts";
import { norm2 } from "../blas/reductions.ts";
import { makeRotation } from "../blas/rotation.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { rotateRows } from "../rotation/adjacent.ts";
import { type Complex, conjugate, minus, ZERO } from "../scalar/complex.ts";
import type { VectorSide } from "./eigenvectors.ts";
import { normaliseByLargest } from "./normalise.ts";
import { ShiftedTriangle } from "./shifted.ts";

export interface InverseIteration {
  readonly side: VectorSide;
  /** The size of a rounding error in H. It replaces smaller pivots. */
  readonly tolerance: number;
  /** Whether the vector holds a start to try first. */
  readonly started: boolean;
}

/** If so many orthogonal starts fail, λ is no eigenvalue, and trying all n would cost O(n³). */
const MOST_STARTS = 32;

/** R, as a new matrix, where H − λ·I = Q·R. Also b ← Qᴴ·b. */
function factorShifted(h: View, lambda: Complex, b: View): View {
  const r = clone(h);
  for (let i = 0; i < r.rows; i++) r.set(i, i, minus(r.get(i, i), lambda));
  for (let i = 0; i + 1 < r.rows; i++) {
    const rotation = makeRotation(r.get(i, i), r.get(i + 1, i));
    rotateRows(r, i, rotation, i);
    rotateRows(b, i, rotation);
  }
  return r;
}

/** The k-th Fourier vector. These are orthogonal, so one of them has a fair share of any direction. */
function setStart(x: View, k: number): void {
  for (let i = 0; i < x.rows; i++) {
    const angle = (2 * Math.PI * i * k) / x.rows;
    x.setParts(i, 0, Math.cos(angle), Math.sin(angle));
  }
}

function findRight(h: View, lambda: Complex, x: View, { tolerance, started }: InverseIteration): boolean {
  const r = new ShiftedTriangle(factorShifted(h, lambda, x));
  for (let attempt = started && norm2(x) > 0 ? -1 : 0; attempt < Math.min(x.rows, MOST_STARTS); attempt++) {
    if (attempt >= 0) setStart(x, attempt);
    divide(x, norm2(x));
    scale(x, tolerance);
    // The residual of x/‖x‖ is s·tolerance/‖x‖.
    const shrunk = r.solve(x, ZERO, tolerance);
    if (!(shrunk > 10 * x.rows * norm2(x))) return Number.isFinite(norm2(x));
  }
  return false;
}

/**
 * Overwrites x with an eigenvector of the Hessenberg matrix H for λ, whose largest |re| + |im| is 1. Says whether
 * its residual is within 10·n tolerances.
 */
export function inverseIterate(h: View, lambda: Complex, x: View, options: InverseIteration): boolean {
  return withScratch(() => {
    const found =
      options.side === "right"
        ? findRight(h, lambda, x, options)
        : findRight(h.adjoint().reverse(), conjugate(lambda), x.reverseRows(), options);
    normaliseByLargest(x);
    return found || x.isEmpty;
  });
}
