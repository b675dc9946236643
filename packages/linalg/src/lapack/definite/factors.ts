// The Cholesky factor in any storage: a full or unpacked triangle is a band as wide as the matrix.
import { bandCholeskyInPlace, solveBandCholeskyInPlace } from "../../cholesky/band.ts";
import type { View } from "../../core/view.ts";
import type { Operator } from "../../linear-system/operator.ts";
import type { Storage } from "../convention/storage.ts";

/** Factors A in place, and gives `info`. */
export const factorStored = ({ bandwidth }: Storage, a: View): number =>
  bandCholeskyInPlace(a, bandwidth) + 1;

/** A⁻¹, which is its own adjoint. */
export function inverseOf({ bandwidth }: Storage, l: View): Operator {
  return (b) => solveBandCholeskyInPlace(l, bandwidth, b);
}
