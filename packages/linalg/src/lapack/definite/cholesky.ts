import { choleskyInPlace } from "../../cholesky/factor.ts";
import { solveCholeskyInPlace } from "../../cholesky/solve.ts";
import { type Call, double, single } from "../convention/call.ts";
import { asLower, triangleOf } from "../convention/options.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";

function potrf(call: Call, uplo: Uplo, n: number, a: Reals, lda: number): Info {
  const triangle = triangleOf(call, uplo);
  call.sizes({ n });
  return { info: choleskyInPlace(asLower(call.inOut.triangle({ a, lda }, triangle, n), triangle)) + 1 };
}
/** Cholesky factorization; `info` is the order of the first leading minor that is not positive. */
export const zpotrf = /* @__PURE__ */ double("zpotrf", potrf);
/** {@link zpotrf} in single precision. */
export const cpotrf = /* @__PURE__ */ single("cpotrf", potrf);

function potrs(
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): Info {
  const triangle = triangleOf(call, uplo);
  call.sizes({ n, nrhs });
  const l = asLower(call.in.triangle({ a, lda }, triangle, n), triangle);
  solveCholeskyInPlace(l, call.inOut.matrix({ b, ldb }, n, nrhs));
  return { info: 0 };
}
/** Solves A·X = B with the factor from `zpotrf`. */
export const zpotrs = /* @__PURE__ */ double("zpotrs", potrs);
/** {@link zpotrs} in single precision. */
export const cpotrs = /* @__PURE__ */ single("cpotrs", potrs);
