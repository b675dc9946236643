// The factors of a band matrix have kl + ku diagonals over the main one.
import { refine } from "../../linear-system/refine.ts";
import { bandLu } from "../../lu/factorization.ts";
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
import { condition, type ExpertResult, expert, factor, factorAndSolve, solve, systemOf } from "./bodies.ts";
import { stageBand } from "./stage.ts";

function gbtrf(
  call: Call,
  m: number,
  n: number,
  kl: number,
  ku: number,
  ab: Reals,
  ldab: number,
  ipiv: Int32Array,
): Info {
  call.sizes({ m, n, kl, ku });
  const factors = stageBand(call.inOut, { ab, ldab }, m, n, kl, kl + ku);
  return factor(bandLu(factors, call.out.pivots({ ipiv }, Math.min(m, n), m)));
}
/** LU factorization of a band matrix with row pivoting, a column at a time as in `zgbtf2`. */
export const zgbtrf = /* @__PURE__ */ double("zgbtrf", gbtrf);
/** {@link zgbtrf} in single precision. */
export const cgbtrf = /* @__PURE__ */ single("cgbtrf", gbtrf);
/** LU factorization of a band matrix with row pivoting, a column at a time. */
export const zgbtf2 = /* @__PURE__ */ double("zgbtf2", gbtrf);
/** {@link zgbtf2} in single precision. */
export const cgbtf2 = /* @__PURE__ */ single("cgbtf2", gbtrf);

function gbtrs(
  call: Call,
  trans: Trans,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  ipiv: Int32Array,
  b: Reals,
  ldb: number,
): Info {
  const operation = operationOf(call, trans);
  call.sizes({ n, kl, ku, nrhs });
  const factors = stageBand(call.in, { ab, ldab }, n, n, kl, kl + ku);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  return solve(bandLu(factors, call.in.pivots({ ipiv }, n, n)), x, operation);
}
/** Solves op(A)·X = B for a band matrix, with the factors from `zgbtrf`. */
export const zgbtrs = /* @__PURE__ */ double("zgbtrs", gbtrs);
/** {@link zgbtrs} in single precision. */
export const cgbtrs = /* @__PURE__ */ single("cgbtrs", gbtrs);

function gbsv(
  call: Call,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  ipiv: Int32Array,
  b: Reals,
  ldb: number,
): Info {
  call.sizes({ n, kl, ku, nrhs });
  call.needs(n * (2 * kl + ku + 1 + nrhs));
  const lu = bandLu(stageBand(call.inOut, { ab, ldab }, n, n, kl, kl + ku), call.out.pivots({ ipiv }, n, n));
  return factorAndSolve(lu, call.inOut.matrix({ b, ldb }, n, nrhs));
}
/** Solves A·X = B for a band matrix; if A is singular, `info` is positive and B is left alone. */
export const zgbsv = /* @__PURE__ */ double("zgbsv", gbsv);
/** {@link zgbsv} in single precision. */
export const cgbsv = /* @__PURE__ */ single("cgbsv", gbsv);

function gbcon(
  call: Call,
  norm: ConditionNorm,
  n: number,
  kl: number,
  ku: number,
  ab: Reals,
  ldab: number,
  ipiv: Int32Array,
  anorm: number,
): Condition {
  const which = conditionNormOf(call, norm);
  call.sizes({ n, kl, ku });
  const factors = stageBand(call.in, { ab, ldab }, n, n, kl, kl + ku);
  checkNorm(call, { anorm });
  return condition(bandLu(factors, call.in.pivots({ ipiv }, n, n)), anorm, which);
}
/** Estimates the reciprocal condition number of a band matrix from its norm and its `zgbtrf` factors. */
export const zgbcon = /* @__PURE__ */ double("zgbcon", gbcon);
/** {@link zgbcon} in single precision. */
export const cgbcon = /* @__PURE__ */ single("cgbcon", gbcon);

function gbrfs(
  call: Call,
  trans: Trans,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  afb: Reals,
  ldafb: number,
  ipiv: Int32Array,
  ...rest: SolutionArguments
): Info {
  const operation = operationOf(call, trans);
  call.sizes({ n, kl, ku, nrhs });
  const matrix = stageBand(call.in, { ab, ldab }, n, n, kl, ku);
  const factors = stageBand(call.in, { afb, ldafb }, n, n, kl, kl + ku);
  const solutions = stageSolutions(call, "refine", n, nrhs, rest);
  refine(
    systemOf(matrix, bandLu(factors, call.in.pivots({ ipiv }, n, n)), operation),
    solutions,
    call.machine,
  );
  return { info: 0 };
}
/** Refines solutions of a band system, and gives their forward error bounds and backward errors. */
export const zgbrfs = /* @__PURE__ */ double("zgbrfs", gbrfs);
/** {@link zgbrfs} in single precision. */
export const cgbrfs = /* @__PURE__ */ single("cgbrfs", gbrfs);

function gbsvx(
  call: Call,
  fact: Fact,
  trans: Trans,
  n: number,
  kl: number,
  ku: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  afb: Reals,
  ldafb: number,
  ipiv: Int32Array,
  equed: Equed,
  r: Reals,
  c: Reals,
  ...rest: SolutionArguments
): ExpertResult {
  const [plan, operation] = [planOf(call, fact), operationOf(call, trans)];
  call.sizes({ n, kl, ku, nrhs });
  call.needs(n * (3 * kl + 2 * ku + 2 + 2 * nrhs));
  const matrix = stageBand(plan.matrix, { ab, ldab }, n, n, kl, ku);
  const factors = stageBand(plan.factored, { afb, ldafb }, n, n, kl, kl + ku);
  const scaling = stageScaling(call, plan, matrix, [equed, r, c]);
  const solutions = stageSolutions(call, "scale and solve", n, nrhs, rest);
  const lu = bandLu(factors, plan.factored.pivots({ ipiv }, n, n));
  return expert(call, { plan, operation, matrix, lu, scaling }, solutions);
}
/** Solves a band system with equilibration, a condition estimate, refinement and error bounds. */
export const zgbsvx = /* @__PURE__ */ double("zgbsvx", gbsvx);
/** {@link zgbsvx} in single precision. */
export const cgbsvx = /* @__PURE__ */ single("cgbsvx", gbsvx);
