import { clone } from "../blas/transfer.ts";
import type { View } from "../core/view.ts";
import { triangular } from "../linear-system/structured.ts";
import type { Complex } from "../scalar/complex.ts";
import { DOUBLE, type Machine } from "../scalar/machine.ts";
import { solveTriangularSafely } from "../triangular/safe-solve.ts";

/** Solves with T − λ·I for one upper triangle T and many λ. It lasts until `withScratch` ends. */
export class ShiftedTriangle {
  /** Whether any pivot so far had to be raised to its floor. */
  perturbed = false;
  private readonly t: View;
  private readonly shifted: View;
  private readonly machine: Machine;

  constructor(t: View, machine: Machine = DOUBLE) {
    this.t = t;
    this.shifted = clone(t);
    this.machine = machine;
  }

  /**
   * Overwrites b with x, where (T − λ·I)·x = s·b, and returns the s ≤ 1 that keeps x in range. Only as many leading
   * rows of T are used as b has. A pivot smaller than `floor` is replaced by it.
   */
  solve(b: View, lambda: Complex, floor: number): number {
    const { t, shifted } = this;
    for (let i = 0; i < b.rows; i++) {
      const re = t.re(i, i) - lambda.re;
      const im = t.im(i, i) - lambda.im;
      const small = Math.abs(re) + Math.abs(im) <= floor;
      shifted.setParts(i, i, small ? floor : re, small ? 0 : im);
      this.perturbed ||= small;
    }
    return solveTriangularSafely(triangular(shifted.block(0, 0, b.rows, b.rows), "upper"), b, this.machine);
  }
}
