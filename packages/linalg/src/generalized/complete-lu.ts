// LU with complete pivoting, for the tiny and often nearly singular systems of the generalised Sylvester equation.
import { addScaled, copy, divide, setIdentity, swap } from "../blas/entrywise.ts";
import { swapRows } from "../blas/permute.ts";
import { product, subtractProduct } from "../blas/product.ts";
import { dot, norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { triangular } from "../linear-system/structured.ts";
import { hypot } from "../scalar/complex.ts";
import type { Machine } from "../scalar/machine.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../triangular/apply.ts";
import { solveTriangularSafely } from "../triangular/safe-solve.ts";

/** M = P·L·U·Q, with the exchanges as `swapRows` takes them. */
export interface CompleteLu {
  readonly factors: View;
  readonly rowSwaps: Int32Array;
  readonly columnSwaps: Int32Array;
}

function largestEntry(m: View): { row: number; column: number; size: number } {
  let best = { row: 0, column: 0, size: 0 };
  for (let column = 0; column < m.columns; column++) {
    for (let row = 0; row < m.rows; row++) {
      const size = hypot(m.re(row, column), m.im(row, column));
      if (size > best.size) best = { row, column, size };
    }
  }
  return best;
}

/** Factors in place. A pivot below a rounding error of the first is raised to that. Returns the last such, or −1. */
export function completeLuInPlace(
  { factors: m, rowSwaps, columnSwaps }: CompleteLu,
  machine: Machine,
): number {
  const spacing = 2 * machine.epsilon;
  let [floor, raised] = [machine.safeMinimum / spacing, -1];
  for (let k = 0; k < m.rows; k++) {
    const { row, column, size } = largestEntry(m.from(k, k));
    if (k === 0) floor = Math.max(floor, spacing * size);
    [rowSwaps[k], columnSwaps[k]] = [row, column];
    swap(m.row(k), m.row(k + row));
    swap(m.column(k), m.column(k + column));
    if (size < floor) {
      m.setParts(k, k, floor, 0);
      raised = k;
    }
    divide(m.column(k, k + 1), m.get(k, k));
    subtractProduct(m.from(k + 1, k + 1), m.column(k, k + 1), m.row(k, k + 1));
  }
  return raised;
}

/** Overwrites the vector b with x, where M·x = s·b, and returns the s ≤ 1 that keeps x in range. */
export function solveCompleteLu(
  { factors, rowSwaps, columnSwaps }: CompleteLu,
  b: View,
  machine: Machine,
): number {
  swapRows(b, rowSwaps);
  solveLowerInPlace(factors, b, "unit");
  const factor = solveTriangularSafely(triangular(factors, "upper"), b, machine);
  swapRows(b, columnSwaps, "backward");
  return factor;
}

function inverseOf({ factors, rowSwaps, columnSwaps }: CompleteLu): View {
  const inverse = uninitialised(factors.rows, factors.rows);
  setIdentity(inverse);
  swapRows(inverse, rowSwaps);
  solveLowerInPlace(factors, inverse, "unit");
  solveUpperInPlace(factors, inverse);
  swapRows(inverse, columnSwaps, "backward");
  return inverse;
}

/** A copy of a vector with length 1, or of a zero vector. */
export function direction(x: View): View {
  const unit = clone(x);
  divide(unit, norm2(x) || 1);
  return unit;
}

/** M⁻¹·e for a unit vector e that M⁻¹ stretches about as much as any, by a step of the power method. */
function longestImage(inverse: View): View {
  const { column } = largestEntry(inverse);
  return product(inverse, direction(product(inverse.adjoint(), direction(inverse.column(column)))));
}

/** How a right-hand side e is chosen: entries of ±1, or ± a unit vector near the null space of Mᴴ. */
export type Probe = "signs" | "null vector";

/**
 * Overwrites f with the x of M·x = f + e, choosing each sign in e so that x grows (Kågström and Westin 1989,
 * "Generalized Schur methods with condition estimators for solving the generalized Sylvester equation").
 */
export function solveForGrowth(lu: CompleteLu, f: View, probe: Probe): void {
  if (f.isEmpty) return;
  withScratch(() => {
    const inverse = inverseOf(lu);
    copy(f, product(inverse, f));
    const steps = probe === "signs" ? inverse : longestImage(inverse);
    for (let j = 0; j < steps.columns; j++)
      addScaled(f, steps.column(j), dot(direction(steps.column(j)), f).re < 0 ? -1 : 1);
  });
}
