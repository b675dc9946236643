import { matrixNorm } from "../blas/norms.ts";
import type { View } from "../core/view.ts";
import type { Operator } from "../linear-system/operator.ts";
import { general, type Structured } from "../linear-system/structured.ts";
import { bandLuInPlace, solveBandLuInPlace } from "./band.ts";
import { luInPlace } from "./factor.ts";
import { solveLuInPlace } from "./solve.ts";

/** An LU factorization in any storage. */
export interface Lu {
  readonly factors: Structured;
  /** Turns the matrix that `factors` holds into its factors. */
  readonly factor: () => void;
  readonly solve: Operator;
}

export function denseLu(factors: View, swaps: Int32Array): Lu {
  return {
    factors: general(factors),
    factor: () => luInPlace(factors, swaps),
    solve: (x, operation) => solveLuInPlace(factors, swaps, x, operation),
  };
}

export function bandLu(factors: Structured, swaps: Int32Array): Lu {
  return {
    factors,
    factor: () => bandLuInPlace(factors, swaps),
    solve: (x, operation) => solveBandLuInPlace(factors, swaps, x, operation),
  };
}

/** max|aᵢⱼ| / max|uᵢⱼ| over the leading columns, or 1 if U is zero there. Far below 1, elimination was unstable. */
export function reciprocalPivotGrowth(a: Structured, factors: Structured, columns: number): number {
  const largestOfU = matrixNorm(factors.view.columnRange(0, columns), "max", {
    below: 0,
    above: factors.above,
  });
  return largestOfU === 0 ? 1 : matrixNorm(a.view.columnRange(0, columns), "max", a) / largestOfU;
}
