import { type Call, double, single } from "../convention/call.ts";
import type { Condition, ConditionNorm, SolutionArguments } from "../convention/systems.ts";
import type { Diag, Info, Reals, Trans, Uplo } from "../convention/types.ts";
import {
  boundErrors,
  condition,
  full,
  invert,
  type Normin,
  type Scaled,
  solve,
  solveSafely,
} from "./bodies.ts";

function trtrs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): Info {
  return solve(call, [uplo, trans, diag], full(n, a, lda), nrhs, b, ldb);
}
/** Solves op(A)·X = B for a triangular matrix; if it is singular, `info` is positive and B is left alone. */
export const ztrtrs = /* @__PURE__ */ double("ztrtrs", trtrs);
/** {@link ztrtrs} in single precision. */
export const ctrtrs = /* @__PURE__ */ single("ctrtrs", trtrs);

function trtri(call: Call, uplo: Uplo, diag: Diag, n: number, a: Reals, lda: number): Info {
  return invert(call, uplo, diag, full(n, a, lda));
}
/** Inverts a triangular matrix; if it is singular, `info` is positive and it is left alone. */
export const ztrtri = /* @__PURE__ */ double("ztrtri", trtri);
/** {@link ztrtri} in single precision. */
export const ctrtri = /* @__PURE__ */ single("ctrtri", trtri);
/** Inverts a triangular matrix, by the same recursive algorithm as `ztrtri`. */
export const ztrti2 = /* @__PURE__ */ double("ztrti2", trtri);
/** {@link ztrti2} in single precision. */
export const ctrti2 = /* @__PURE__ */ single("ctrti2", trtri);

function trcon(
  call: Call,
  norm: ConditionNorm,
  uplo: Uplo,
  diag: Diag,
  n: number,
  a: Reals,
  lda: number,
): Condition {
  return condition(call, norm, uplo, diag, full(n, a, lda));
}
/** Estimates the reciprocal condition number of a triangular matrix. */
export const ztrcon = /* @__PURE__ */ double("ztrcon", trcon);
/** {@link ztrcon} in single precision. */
export const ctrcon = /* @__PURE__ */ single("ctrcon", trcon);

function trrfs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  ...rest: SolutionArguments
): Info {
  return boundErrors(call, [uplo, trans, diag], full(n, a, lda), nrhs, rest);
}
/** Forward error bounds and backward errors for solutions of a triangular system. */
export const ztrrfs = /* @__PURE__ */ double("ztrrfs", trrfs);
/** {@link ztrrfs} in single precision. */
export const ctrrfs = /* @__PURE__ */ single("ctrrfs", trrfs);

function latrs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  normin: Normin,
  n: number,
  a: Reals,
  lda: number,
  x: Reals,
  cnorm: Reals,
): Scaled {
  return solveSafely(call, [uplo, trans, diag], normin, full(n, a, lda), x, cnorm);
}
/** Solves op(A)·x = scale·b for a triangular matrix, with a power of two or 0 for `scale` so that x cannot overflow. */
export const zlatrs = /* @__PURE__ */ double("zlatrs", latrs);
/** {@link zlatrs} in single precision. */
export const clatrs = /* @__PURE__ */ single("clatrs", latrs);
