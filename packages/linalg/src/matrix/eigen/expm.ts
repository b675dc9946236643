import { allFinite } from "../../blas/reductions.ts";
import { withScratch } from "../../core/arena.ts";
import { ArgandError } from "../../errors.ts";
import { EXPONENTIAL_MATRICES, exponential } from "../../exponential/exponential.ts";
import { type Matrix, type MatrixLike, toMatrix } from "../matrix.ts";
import { copies, stageSquare } from "../operands.ts";

/** The exponential of a square matrix, by scaling and squaring (Al-Mohy and Higham 2009). */
export function expm(a: MatrixLike): Matrix {
  return withScratch(() => {
    const result = exponential(stageSquare("expm: A", a, copies(EXPONENTIAL_MATRICES)));
    if (allFinite(result)) return toMatrix(result);
    throw new ArgandError("model", "expm: the exponential of A overflows double precision.");
  });
}
