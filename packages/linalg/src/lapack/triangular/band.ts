import { type Call, double, single } from "../convention/call.ts";
import type { Condition, ConditionNorm, SolutionArguments } from "../convention/systems.ts";
import type { Diag, Info, Reals, Trans, Uplo } from "../convention/types.ts";
import { band, boundErrors, condition, type Normin, type Scaled, solve, solveSafely } from "./bodies.ts";

function tbtrs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  b: Reals,
  ldb: number,
): Info {
  return solve(call, [uplo, trans, diag], band(n, kd, ab, ldab), nrhs, b, ldb);
}
/** Solves op(A)·X = B for a triangular band matrix; if it is singular, `info` is positive and B is left alone. */
export const ztbtrs = /* @__PURE__ */ double("ztbtrs", tbtrs);
/** {@link ztbtrs} in single precision. */
export const ctbtrs = /* @__PURE__ */ single("ctbtrs", tbtrs);

function tbcon(
  call: Call,
  norm: ConditionNorm,
  uplo: Uplo,
  diag: Diag,
  n: number,
  kd: number,
  ab: Reals,
  ldab: number,
): Condition {
  return condition(call, norm, uplo, diag, band(n, kd, ab, ldab));
}
/** Estimates the reciprocal condition number of a triangular band matrix. */
export const ztbcon = /* @__PURE__ */ double("ztbcon", tbcon);
/** {@link ztbcon} in single precision. */
export const ctbcon = /* @__PURE__ */ single("ctbcon", tbcon);

function tbrfs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  ...rest: SolutionArguments
): Info {
  return boundErrors(call, [uplo, trans, diag], band(n, kd, ab, ldab), nrhs, rest);
}
/** Forward error bounds and backward errors for solutions of a triangular band system. */
export const ztbrfs = /* @__PURE__ */ double("ztbrfs", tbrfs);
/** {@link ztbrfs} in single precision. */
export const ctbrfs = /* @__PURE__ */ single("ctbrfs", tbrfs);

function latbs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  normin: Normin,
  n: number,
  kd: number,
  ab: Reals,
  ldab: number,
  x: Reals,
  cnorm: Reals,
): Scaled {
  return solveSafely(call, [uplo, trans, diag], normin, band(n, kd, ab, ldab), x, cnorm);
}
/** Solves op(A)·x = scale·b for a triangular band matrix, with a power of two or 0 for `scale` so that x cannot overflow. */
export const zlatbs = /* @__PURE__ */ double("zlatbs", latbs);
/** {@link zlatbs} in single precision. */
export const clatbs = /* @__PURE__ */ single("clatbs", latbs);
