import { reciprocalCondition } from "../../linear-system/estimate.ts";
import { refine } from "../../linear-system/refine.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { band, full, packed, type Storage, stageLower, stageMatrix } from "../convention/storage.ts";
import { type Condition, checkNorm, type SolutionArguments, stageSolutions } from "../convention/systems.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { inverseOf } from "./factors.ts";

function condition(storage: Storage, a: Operand, anorm: number): Condition {
  const l = stageLower(storage, storage.call.in, a);
  checkNorm(storage.call, { anorm });
  return { rcond: reciprocalCondition(storage.n, anorm, inverseOf(storage, l)), info: 0 };
}

const pocon = (call: Call, uplo: Uplo, n: number, a: Reals, lda: number, anorm: number): Condition =>
  condition(full(call, uplo, n), { a, lda }, anorm);
/** Estimates the reciprocal condition number from the factor from `zpotrf`. */
export const zpocon = /* @__PURE__ */ double("zpocon", pocon);
/** {@link zpocon} in single precision. */
export const cpocon = /* @__PURE__ */ single("cpocon", pocon);

const ppcon = (call: Call, uplo: Uplo, n: number, ap: Reals, anorm: number): Condition =>
  condition(packed(call, uplo, n), { ap }, anorm);
/** Estimates the reciprocal condition number from the packed factor from `zpptrf`. */
export const zppcon = /* @__PURE__ */ double("zppcon", ppcon);
/** {@link zppcon} in single precision. */
export const cppcon = /* @__PURE__ */ single("cppcon", ppcon);

const pbcon = (
  call: Call,
  uplo: Uplo,
  n: number,
  kd: number,
  ab: Reals,
  ldab: number,
  anorm: number,
): Condition => condition(band(call, uplo, n, kd), { ab, ldab }, anorm);
/** Estimates the reciprocal condition number from the band factor from `zpbtrf`. */
export const zpbcon = /* @__PURE__ */ double("zpbcon", pbcon);
/** {@link zpbcon} in single precision. */
export const cpbcon = /* @__PURE__ */ single("cpbcon", pbcon);

function improve(storage: Storage, nrhs: number, a: Operand, af: Operand, rest: SolutionArguments): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  const matrix = stageMatrix(storage, call.in, a);
  const solve = inverseOf(storage, stageLower(storage, call.in, af));
  refine({ matrix, solve }, stageSolutions(call, "refine", n, nrhs, rest), call.machine);
  return { info: 0 };
}

const porfs = (
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ...rest: SolutionArguments
): Info => improve(full(call, uplo, n), nrhs, { a, lda }, { af, ldaf }, rest);
/** Refines the solutions of a positive definite system, and bounds their errors. */
export const zporfs = /* @__PURE__ */ double("zporfs", porfs);
/** {@link zporfs} in single precision. */
export const cporfs = /* @__PURE__ */ single("cporfs", porfs);

const pprfs = (
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  ap: Reals,
  afp: Reals,
  ...rest: SolutionArguments
): Info => improve(packed(call, uplo, n), nrhs, { ap }, { afp }, rest);
/** Refines the solutions of a packed positive definite system, and bounds their errors. */
export const zpprfs = /* @__PURE__ */ double("zpprfs", pprfs);
/** {@link zpprfs} in single precision. */
export const cpprfs = /* @__PURE__ */ single("cpprfs", pprfs);

const pbrfs = (
  call: Call,
  uplo: Uplo,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  afb: Reals,
  ldafb: number,
  ...rest: SolutionArguments
): Info => improve(band(call, uplo, n, kd), nrhs, { ab, ldab }, { afb, ldafb }, rest);
/** Refines the solutions of a positive definite band system, and bounds their errors. */
export const zpbrfs = /* @__PURE__ */ double("zpbrfs", pbrfs);
/** {@link zpbrfs} in single precision. */
export const cpbrfs = /* @__PURE__ */ single("cpbrfs", pbrfs);
