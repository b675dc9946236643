import type { View } from "../../core/view.ts";
import { ArgandError } from "../../errors.ts";
import { type Complex, plus, ZERO } from "../../scalar/complex.ts";
import { finiteResult } from "../operands.ts";

export function requireConvergence(name: string, unconverged: number): void {
  if (unconverged > 0) throw new ArgandError("model", `${name}: the eigenvalues did not converge.`);
}

/** Copies out a vector, which must not have overflowed. */
export function finiteEntries(name: string, vector: View): Complex[] {
  const column = finiteResult(name, vector);
  return Array.from({ length: column.rows }, (_, i) => plus(column.get(i), ZERO)); // adding 0 turns −0 into 0;
}
