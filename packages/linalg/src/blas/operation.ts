import type { View } from "../core/view.ts";

/** Which of A, Aᵀ and Aᴴ is meant. */
export type Operation = "plain" | "transpose" | "adjoint";

/** Whether a triangle's diagonal is read, or taken to be ones. */
export type Diagonal = "stored" | "unit";

export function operate(a: View, operation: Operation): View {
  return operation === "plain" ? a : operation === "transpose" ? a.transpose() : a.adjoint();
}
