// Norms of a matrix in any storage scheme: a triangle, a Hessenberg matrix and a band are all some diagonals.

import type { View } from "../core/view.ts";
import { hypot } from "../scalar/complex.ts";
import { largestOf } from "./arrays.ts";
import { norm2 } from "./reductions.ts";

/** The largest modulus, the largest column sum, the largest row sum, or the root of the sum of squares. */
export type Norm = "max" | "one" | "infinity" | "frobenius";

/** Which entries of a view are stored, and what the others are. By default all are stored. */
export interface Structure {
  /** How many diagonals are stored under the main one, and over it. */
  readonly below?: number;
  readonly above?: number;
  /** The diagonal is all ones, and is not read. */
  readonly unit?: boolean;
  /** One triangle is stored, and the other mirrors it. A Hermitian diagonal's imaginary parts are not read. */
  readonly symmetry?: "hermitian" | "symmetric";
}

function diagonalSize(a: View, j: number, { unit, symmetry }: Structure): number {
  return unit ? 1 : symmetry === "hermitian" ? Math.abs(a.re(j, j)) : hypot(a.re(j, j), a.im(j, j));
}

/** A band of fewer diagonals than this is summed along them. */
const NARROW = 16;

function frobeniusNorm(a: View, structure: Structure): number {
  const { below = a.rows, above = a.columns, unit, symmetry } = structure;
  if (below >= a.rows - 1 && above >= a.columns - 1 && !unit && !symmetry) return norm2(a);
  let onDiagonal = 0;
  let offDiagonal = 0;
  if (below + above < NARROW) {
    for (let k = -below; k <= above; k++) if (k !== 0) offDiagonal = hypot(offDiagonal, norm2(a.diagonal(k)));
  } else {
    for (let j = 0; j < a.columns; j++) {
      const first = Math.max(0, j - above);
      const end = Math.min(a.rows, j + below + 1);
      if (first < Math.min(j, end))
        offDiagonal = hypot(offDiagonal, norm2(a.column(j, first, Math.min(j, end))));
      if (j + 1 < end) offDiagonal = hypot(offDiagonal, norm2(a.column(j, j + 1, end)));
    }
  }
  for (let j = 0; j < Math.min(a.rows, a.columns); j++)
    onDiagonal = hypot(onDiagonal, diagonalSize(a, j, structure));
  return hypot(onDiagonal, symmetry ? Math.SQRT2 * offDiagonal : offDiagonal);
}

/** A norm of A, which is NaN if a stored entry is. */
export function matrixNorm(a: View, norm: Norm, structure: Structure = {}): number {
  if (a.isEmpty) return 0;
  if (norm === "frobenius") {
    const size = frobeniusNorm(a, structure);
    // `hypot` lets an infinity hide a NaN.
    return size === Number.POSITIVE_INFINITY ? Math.max(size, matrixNorm(a, "max", structure)) : size;
  }
  const { below = a.rows, above = a.columns, symmetry } = structure;
  const [rowSums, columnSums] = [new Float64Array(a.rows), new Float64Array(a.columns)];
  let largest = 0;
  for (let j = 0; j < a.columns; j++) {
    for (let i = Math.max(0, j - above); i < Math.min(a.rows, j + below + 1); i++) {
      const size = i === j ? diagonalSize(a, j, structure) : hypot(a.re(i, j), a.im(i, j));
      largest = Math.max(largest, size);
      columnSums[j] += size;
      if (!symmetry) rowSums[i] += size;
      else if (i !== j) columnSums[i] += size;
    }
  }
  if (norm === "max" || !Number.isFinite(largest)) return largest;
  return largestOf(norm === "one" || symmetry ? columnSums : rowSums);
}
