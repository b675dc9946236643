import { makeRealRotation } from "../blas/rotation.ts";
import { furtherKernels } from "../core/further-kernels.ts";
import type { View } from "../core/view.ts";

/** A real rotation [c s; −s c] that a sweep aims afresh at each step, since a new object would cost more than the step. */
export class RealRotation {
  c = 1;
  s = 0;

  /** Becomes `makeRealRotation(f, g)`, and returns its r. */
  aim(f: number, g: number): number {
    const sum = f * f + g * g;
    if (g === 0 || !(sum > 1e-290 && sum < 1e290)) return this.aimSafely(f, g);
    const length = Math.sqrt(sum);
    const sign = 1 - 2 * Number(f < 0); // a branch here could not be predicted
    this.c = Math.abs(f) / length;
    this.s = (sign * g) / length;
    return sign * length;
  }

  private aimSafely(f: number, g: number): number {
    const { c, s, r } = makeRealRotation(f, g);
    this.c = c;
    this.s = s;
    return r;
  }

  /** (xⱼ, xⱼ₊₁) ← (c·xⱼ + s·xⱼ₊₁, c·xⱼ₊₁ − s·xⱼ) for the columns of each view. */
  turnColumns(views: readonly View[], j: number): void {
    for (let k = 0; k < views.length; k++) {
      const { rows, down, across } = views[k];
      const x = views[k].addressOf(0, j);
      furtherKernels().rotate(rows, x, down, x + across, down, false, this.c, this.s, 0);
    }
  }
}
