import { copy, setIdentity } from "../blas/entrywise.ts";
import { product } from "../blas/product.ts";
import { withScratch } from "../core/arena.ts";
import { uninitialised, type View } from "../core/view.ts";
import { ArgandError } from "../errors.ts";
import type { Matrix, MatrixLike } from "./matrix.ts";
import { copies, stageSquare } from "./operands.ts";
import { shown } from "./options.ts";
import { finiteResult } from "./results.ts";
import { inverse } from "./solve.ts";

/** Aᵏ for an integer k, by repeated squaring. A negative k inverts A first. */
export function matrixPower(a: MatrixLike, k: number): Matrix {
  if (!Number.isSafeInteger(k)) {
    const cure = "For other powers, take expm(logm(a).times(k)).";
    throw new ArgandError("option", `matrixPower: k must be an integer, but is ${shown(k)}. ${cure}`);
  }
  return withScratch(() => {
    const need = copies(Math.abs(k) > 1 ? 3 : 2);
    const base = stageSquare("matrixPower: A", k < 0 ? inverse("matrixPower", a, need) : a, need);
    const result = uninitialised(base.rows, base.rows);
    const multiplyBy = (factor: View): void => withScratch(() => copy(result, product(result, factor)));
    if (k === 0) setIdentity(result);
    else copy(result, base);
    for (const bit of Math.abs(k).toString(2).slice(1)) {
      multiplyBy(result);
      if (bit === "1") multiplyBy(base);
    }
    return finiteResult("matrixPower: the result", result);
  });
}
