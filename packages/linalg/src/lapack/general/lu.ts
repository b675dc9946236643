import { indexOfZero } from "../../blas/reductions.ts";
import { luInPlace } from "../../lu/factor.ts";
import { solveLuInPlace } from "../../lu/solve.ts";
import { type Call, double, single } from "../convention/call.ts";
import { operationOf } from "../convention/options.ts";
import type { Info, Reals, Trans } from "../convention/types.ts";

function getrf(call: Call, m: number, n: number, a: Reals, lda: number, ipiv: Int32Array): Info {
  call.sizes({ m, n });
  const lu = call.inOut.matrix({ a, lda }, m, n);
  luInPlace(lu, call.out.pivots({ ipiv }, Math.min(m, n), m));
  return { info: indexOfZero(lu.diagonal()) + 1 };
}
/** LU factorization with row pivoting; `info` is the first i at which U(i, i) is exactly zero. */
export const zgetrf = /* @__PURE__ */ double("zgetrf", getrf);
/** {@link zgetrf} in single precision. */
export const cgetrf = /* @__PURE__ */ single("cgetrf", getrf);

function getrs(
  call: Call,
  trans: Trans,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  ipiv: Int32Array,
  b: Reals,
  ldb: number,
): Info {
  const operation = operationOf(call, trans);
  call.sizes({ n, nrhs });
  const lu = call.in.matrix({ a, lda }, n, n);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  solveLuInPlace(lu, call.in.pivots({ ipiv }, n, n), x, operation);
  return { info: 0 };
}
/** Solves op(A)·X = B with the factors from `zgetrf`. */
export const zgetrs = /* @__PURE__ */ double("zgetrs", getrs);
/** {@link zgetrs} in single precision. */
export const cgetrs = /* @__PURE__ */ single("cgetrs", getrs);

function gesv(
  call: Call,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  ipiv: Int32Array,
  b: Reals,
  ldb: number,
): Info {
  call.sizes({ n, nrhs });
  const lu = call.inOut.matrix({ a, lda }, n, n);
  const swaps = call.out.pivots({ ipiv }, n, n);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  luInPlace(lu, swaps);
  const info = indexOfZero(lu.diagonal()) + 1;
  if (info === 0) solveLuInPlace(lu, swaps, x);
  return { info };
}
/** Solves A·X = B by LU factorization; if A is singular, `info` is positive and B is left alone. */
export const zgesv = /* @__PURE__ */ double("zgesv", gesv);
/** {@link zgesv} in single precision. */
export const cgesv = /* @__PURE__ */ single("cgesv", gesv);
