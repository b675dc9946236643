// The option letters that many routines share, as the words that the algorithms use.
import type { Diagonal, Operation } from "../../blas/operation.ts";
import type { View } from "../../core/view.ts";
import type { Checks } from "./checks.ts";
import type { Adjoint, Diag, Side, Trans, Uplo } from "./types.ts";

export type Triangle = "upper" | "lower";

const OPERATIONS = { N: "plain", T: "transpose", C: "adjoint" } as const;

export const triangleOf = (call: Checks, uplo: Uplo): Triangle =>
  call.letter({ uplo }, "U", "L") === "U" ? "upper" : "lower";

export const diagonalOf = (call: Checks, diag: Diag): Diagonal =>
  call.letter({ diag }, "N", "U") === "U" ? "unit" : "stored";

export const sideOf = (call: Checks, side: Side): "left" | "right" =>
  call.letter({ side }, "L", "R") === "L" ? "left" : "right";

export const operationOf = (call: Checks, trans: Trans, name = "trans"): Operation =>
  OPERATIONS[call.letter({ [name]: trans }, "N", "T", "C")];

export const adjointOf = (call: Checks, trans: Adjoint): "plain" | "adjoint" =>
  OPERATIONS[call.letter({ trans }, "N", "C")];

/** The view whose lower triangle is the stored one, conjugated and transposed if that is the upper. */
export const asLower = (a: View, triangle: Triangle): View => (triangle === "lower" ? a : a.adjoint());
