import { type Call, double, single } from "../convention/call.ts";
import type { Condition, ConditionNorm, SolutionArguments } from "../convention/systems.ts";
import type { Diag, Info, Reals, Trans, Uplo } from "../convention/types.ts";
import {
  boundErrors,
  condition,
  invert,
  type Normin,
  packed,
  type Scaled,
  solve,
  solveSafely,
} from "./bodies.ts";

function tptrs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  nrhs: number,
  ap: Reals,
  b: Reals,
  ldb: number,
): Info {
  return solve(call, [uplo, trans, diag], packed(n, ap), nrhs, b, ldb);
}
/** Solves op(A)·X = B for a packed triangular matrix; if it is singular, `info` is positive and B is left alone. */
export const ztptrs = /* @__PURE__ */ double("ztptrs", tptrs);
/** {@link ztptrs} in single precision. */
export const ctptrs = /* @__PURE__ */ single("ctptrs", tptrs);

function tptri(call: Call, uplo: Uplo, diag: Diag, n: number, ap: Reals): Info {
  return invert(call, uplo, diag, packed(n, ap));
}
/** Inverts a packed triangular matrix; if it is singular, `info` is positive and it is left alone. */
export const ztptri = /* @__PURE__ */ double("ztptri", tptri);
/** {@link ztptri} in single precision. */
export const ctptri = /* @__PURE__ */ single("ctptri", tptri);

function tpcon(call: Call, norm: ConditionNorm, uplo: Uplo, diag: Diag, n: number, ap: Reals): Condition {
  return condition(call, norm, uplo, diag, packed(n, ap));
}
/** Estimates the reciprocal condition number of a packed triangular matrix. */
export const ztpcon = /* @__PURE__ */ double("ztpcon", tpcon);
/** {@link ztpcon} in single precision. */
export const ctpcon = /* @__PURE__ */ single("ctpcon", tpcon);

function tprfs(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  n: number,
  nrhs: number,
  ap: Reals,
  ...rest: SolutionArguments
): Info {
  return boundErrors(call, [uplo, trans, diag], packed(n, ap), nrhs, rest);
}
/** Forward error bounds and backward errors for solutions of a packed triangular system. */
export const ztprfs = /* @__PURE__ */ double("ztprfs", tprfs);
/** {@link ztprfs} in single precision. */
export const ctprfs = /* @__PURE__ */ single("ctprfs", tprfs);

function latps(
  call: Call,
  uplo: Uplo,
  trans: Trans,
  diag: Diag,
  normin: Normin,
  n: number,
  ap: Reals,
  x: Reals,
  cnorm: Reals,
): Scaled {
  return solveSafely(call, [uplo, trans, diag], normin, packed(n, ap), x, cnorm);
}
/** Solves op(A)·x = scale·b for a packed triangular matrix, with a power of two or 0 for `scale` so that x cannot overflow. */
export const zlatps = /* @__PURE__ */ double("zlatps", latps);
/** {@link zlatps} in single precision. */
export const clatps = /* @__PURE__ */ single("clatps", latps);
