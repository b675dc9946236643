import type { Operation } from "../blas/operation.ts";
import type { View } from "../core/view.ts";

/**
 * A square matrix M known only by its action: X ← M·X, or X ← Mᴴ·X. X may be any view, a conjugated one too.
 * A factorization of A that can solve is the operator A⁻¹.
 */
export type Operator = (x: View, operation: "plain" | "adjoint") => void;

/** op(M) */
export function operatedOperator(m: Operator, operation: Operation): Operator {
  if (operation === "plain") return m;
  return (x, inner) =>
    m(operation === "transpose" ? x.conjugate() : x, inner === "plain" ? "adjoint" : "plain");
}

/** A Hermitian or symmetric M, from X ← M·X alone. */
export function mirroredOperator(apply: (x: View) => void, symmetry: "hermitian" | "symmetric"): Operator {
  return (x, operation) => apply(operation === "adjoint" && symmetry === "symmetric" ? x.conjugate() : x);
}
