import { copy, scaleRows } from "../blas/entrywise.ts";
import { matrixNorm } from "../blas/norms.ts";
import type { Machine } from "../scalar/machine.ts";
import { type Scaling, spreadOf } from "./equilibrate.ts";
import { reciprocalCondition } from "./estimate.ts";
import { refine, type Solutions, type System } from "./refine.ts";

/** Estimates the reciprocal of the system's condition number. */
export function conditionOf({ matrix, solve }: System, norm: "one" | "infinity" = "one"): number {
  return reciprocalCondition(matrix.view.rows, matrixNorm(matrix.view, norm, matrix), solve, norm);
}

/**
 * Solves, refines and bounds the errors. The system's matrix and B have been scaled already; X and its bounds
 * are those of the system as it was before.
 */
export function solveWithBounds(
  system: System,
  scaling: Scaling,
  solutions: Solutions,
  machine: Machine,
): void {
  const { b, x, forward } = solutions;
  copy(x, b);
  system.solve(x, "plain");
  refine(system, solutions, machine);
  if (!scaling.columns) return;
  scaleRows(x, scaling.columns);
  const spread = spreadOf(scaling.columns);
  forward.set(forward.map((bound) => bound / spread));
}
