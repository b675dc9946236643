// Copies out the results of the everyday functions. `name` says which, as in "qr: R". None may have overflowed.
import { allFinite } from "../blas/reductions.ts";
import type { View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import { type Complex, plus, ZERO } from "../scalar/complex.ts";
import { type Matrix, toMatrix } from "./matrix.ts";

export const overflow = (name: string): ArgandError =>
  new ArgandError("model", `${name} overflows double precision. Rescale the input.`);

export function finiteResult(name: string, view: View): Matrix {
  if (allFinite(view)) return toMatrix(view);
  throw overflow(name);
}

export function finiteEntries(name: string, vector: View): Complex[] {
  const column = finiteResult(name, vector);
  return Array.from({ length: column.rows }, (_, i) => plus(column.get(i), ZERO)); // adding 0 turns −0 into 0
}

export function finiteNumbers(name: string, values: Iterable<number>): number[] {
  const numbers = [...values];
  if (numbers.every(Number.isFinite)) return numbers;
  throw overflow(name);
}

export function requireConvergence(name: string, unconverged: number): void {
  if (unconverged > 0) throw new ArgandError("model", `${name}: the eigenvalues did not converge.`);
}
