import { divide, scale } from "../blas/entrywise.ts";
import { addProduct } from "../blas/product.ts";
import { largestPart } from "../blas/reductions.ts";
import { withScratch } from "../core/arena.ts";
import type { View } from "../core/view.ts";
import { estimateNorm1 } from "../linear-system/estimate.ts";
import { timesReal } from "../scalar/complex.ts";
import { DOUBLE, type Machine } from "../scalar/machine.ts";
import { ShiftedTriangle } from "./shifted.ts";

/** The map X ↦ A·X + sign·X·B, for upper triangles with zeros stored below their diagonals. */
export interface Sylvester {
  readonly a: View;
  readonly b: View;
  readonly sign: number;
}

export interface SylvesterSolution {
  /** The factor, at most 1, by which the right-hand side was scaled to keep X in range. */
  readonly scale: number;
  /** Whether A and −sign·B share an eigenvalue to working precision, so that a nearby equation was solved. */
  readonly perturbed: boolean;
}

/** A sum of products may have this many bits before it is in danger of overflow. */
const SAFE_BITS = 1020;

/**
 * Overwrites C with X, where A·X + sign·X·B = scale·C, a column at a time (Bartels and Stewart 1972). To solve with Aᴴ,
 * pass it reversed and C with its rows reversed; for Bᴴ, reverse C's columns.
 */
export function solveSylvester(
  { a, b, sign }: Sylvester,
  c: View,
  machine: Machine = DOUBLE,
): SylvesterSolution {
  return withScratch(() => {
    const { epsilon, safeMinimum } = machine;
    const floor = Math.max(2 * epsilon * Math.max(largestPart(a), largestPart(b)), safeMinimum / epsilon);
    const shifted = new ShiftedTriangle(a, machine);
    let [total, solvedSize] = [1, 0];
    const shrink = (factor: number, ...parts: View[]): void => {
      if (!(factor < 1)) return;
      for (const part of parts) scale(part, factor);
      total *= factor;
      solvedSize *= factor;
    };
    for (let j = 0; j < c.columns; j++) {
      const [solved, x, coupling] = [c.columnRange(0, j), c.column(j), b.column(j, 0, j)];
      const bits = Math.log2(2 * j * solvedSize) + Math.log2(largestPart(coupling));
      shrink(2 ** Math.floor(SAFE_BITS - Math.max(bits, Math.log2(largestPart(x)))), c);
      addProduct(x, solved, coupling, -sign); // (A + sign·bⱼⱼ·I)·xⱼ = cⱼ − sign·Σ xₖ·bₖⱼ
      shrink(shifted.solve(x, timesReal(b.get(j, j), -sign), floor), solved, c.columnRange(j + 1));
      solvedSize = Math.max(solvedSize, largestPart(x));
    }
    return { scale: total, perturbed: shifted.perturbed };
  });
}

/** An estimate of the map's least singular value, from the 1-norm of its inverse. */
export function sylvesterSeparation(map: Sylvester): number {
  const { a, b, sign } = map;
  const adjoint = { a: a.adjoint().reverse(), b: b.adjoint().reverse(), sign };
  const inverseNorm = estimateNorm1(a.rows * b.rows, (vector, operation) => {
    const x = vector.window(0, 0, a.rows, b.rows, vector.down, a.rows * vector.down);
    const solution = operation === "plain" ? solveSylvester(map, x) : solveSylvester(adjoint, x.reverse());
    divide(x, solution.scale);
  });
  return 1 / inverseNorm;
}
