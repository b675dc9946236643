import { refine } from "../../linear-system/refine.ts";
import { general } from "../../linear-system/structured.ts";
import { denseLu } from "../../lu/factorization.ts";
import { invertLuInPlace } from "../../lu/inverse.ts";
import { type Call, double, single } from "../convention/call.ts";
import { operationOf } from "../convention/options.ts";
import { type Equed, stageScaling } from "../convention/scaling.ts";
import {
  type Condition,
  type ConditionNorm,
  checkNorm,
  conditionNormOf,
  type Fact,
  planOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Info, Reals, Trans } from "../convention/types.ts";
import {
  condition,
  type ExpertResult,
  expert,
  factor,
  factorAndSolve,
  singularity,
  solve,
  systemOf,
} from "./bodies.ts";

function getrf(call: Call, m: number, n: number, a: Reals, lda: number, ipiv: Int32Array): Info {
  call.sizes({ m, n });
  return factor(denseLu(call.inOut.matrix({ a, lda }, m, n), call.out.pivots({ ipiv }, Math.min(m, n), m)));
}
/** LU factorization with row pivoting; `info` is the first i at which U(i, i) is exactly zero. */
export const zgetrf = /* @__PURE__ */ double("zgetrf", getrf);
/** {@link zgetrf} in single precision. */
export const cgetrf = /* @__PURE__ */ single("cgetrf", getrf);
/** LU factorization with row pivoting, by the same recursive algorithm as `zgetrf`. */
export const zgetf2 = /* @__PURE__ */ double("zgetf2", getrf);
/** {@link zgetf2} in single precision. */
export const cgetf2 = /* @__PURE__ */ single("cgetf2", getrf);
/** Recursive LU factorization with row pivoting; the same as `zgetrf`. */
export const zgetrf2 = /* @__PURE__ */ double("zgetrf2", getrf);
/** {@link zgetrf2} in single precision. */
export const cgetrf2 = /* @__PURE__ */ single("cgetrf2", getrf);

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
  const factors = call.in.matrix({ a, lda }, n, n);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  return solve(denseLu(factors, call.in.pivots({ ipiv }, n, n)), x, operation);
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
  call.needs(n * (n + nrhs));
  const lu = denseLu(call.inOut.matrix({ a, lda }, n, n), call.out.pivots({ ipiv }, n, n));
  return factorAndSolve(lu, call.inOut.matrix({ b, ldb }, n, nrhs));
}
/** Solves A·X = B by LU factorization; if A is singular, `info` is positive and B is left alone. */
export const zgesv = /* @__PURE__ */ double("zgesv", gesv);
/** {@link zgesv} in single precision. */
export const cgesv = /* @__PURE__ */ single("cgesv", gesv);

function getri(call: Call, n: number, a: Reals, lda: number, ipiv: Int32Array): Info {
  call.sizes({ n });
  const factors = call.inOut.matrix({ a, lda }, n, n);
  const swaps = call.in.pivots({ ipiv }, n, n);
  const info = singularity(denseLu(factors, swaps));
  if (info === 0) invertLuInPlace(factors, swaps);
  return { info };
}
/** The inverse of a matrix, from its `zgetrf` factors. */
export const zgetri = /* @__PURE__ */ double("zgetri", getri);
/** {@link zgetri} in single precision. */
export const cgetri = /* @__PURE__ */ single("cgetri", getri);

function gecon(call: Call, norm: ConditionNorm, n: number, a: Reals, lda: number, anorm: number): Condition {
  const which = conditionNormOf(call, norm);
  call.sizes({ n });
  const factors = call.in.matrix({ a, lda }, n, n);
  checkNorm(call, { anorm });
  return condition(denseLu(factors, new Int32Array(n)), anorm, which); // exchanges change neither norm of A⁻¹
}
/** Estimates the reciprocal condition number of a matrix from its norm and its `zgetrf` factors. */
export const zgecon = /* @__PURE__ */ double("zgecon", gecon);
/** {@link zgecon} in single precision. */
export const cgecon = /* @__PURE__ */ single("cgecon", gecon);

function gerfs(
  call: Call,
  trans: Trans,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ipiv: Int32Array,
  ...rest: SolutionArguments
): Info {
  const operation = operationOf(call, trans);
  call.sizes({ n, nrhs });
  const matrix = general(call.in.matrix({ a, lda }, n, n));
  const factors = call.in.matrix({ af, ldaf }, n, n);
  const solutions = stageSolutions(call, "refine", n, nrhs, rest);
  refine(
    systemOf(matrix, denseLu(factors, call.in.pivots({ ipiv }, n, n)), operation),
    solutions,
    call.machine,
  );
  return { info: 0 };
}
/** Refines solutions of op(A)·X = B, and gives their forward error bounds and backward errors. */
export const zgerfs = /* @__PURE__ */ double("zgerfs", gerfs);
/** {@link zgerfs} in single precision. */
export const cgerfs = /* @__PURE__ */ single("cgerfs", gerfs);

function gesvx(
  call: Call,
  fact: Fact,
  trans: Trans,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ipiv: Int32Array,
  equed: Equed,
  r: Reals,
  c: Reals,
  ...rest: SolutionArguments
): ExpertResult {
  const [plan, operation] = [planOf(call, fact), operationOf(call, trans)];
  call.sizes({ n, nrhs });
  call.needs(2 * n * (n + nrhs));
  const matrix = general(plan.matrix.matrix({ a, lda }, n, n));
  const factors = plan.factored.matrix({ af, ldaf }, n, n);
  const scaling = stageScaling(call, plan, matrix, [equed, r, c]);
  const solutions = stageSolutions(call, "scale and solve", n, nrhs, rest);
  const lu = denseLu(factors, plan.factored.pivots({ ipiv }, n, n));
  return expert(call, { plan, operation, matrix, lu, scaling }, solutions);
}
/** Solves op(A)·X = B with equilibration, a condition estimate, refinement and error bounds. */
export const zgesvx = /* @__PURE__ */ double("zgesvx", gesvx);
/** {@link zgesvx} in single precision. */
export const cgesvx = /* @__PURE__ */ single("cgesvx", gesvx);
