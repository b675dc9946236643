import { copyStored } from "../../linear-system/structured.ts";
import { type Call, double, single } from "../convention/call.ts";
import { asLower } from "../convention/options.ts";
import { type SymmetricEqued, stageSymmetricScaling, symmetricEquedOf } from "../convention/scaling.ts";
import type { Operand } from "../convention/stager.ts";
import { band, full, packed, type Storage, stageMatrix } from "../convention/storage.ts";
import {
  type Condition,
  expertSolve,
  type Fact,
  type Plan,
  planOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Reals, Uplo } from "../convention/types.ts";
import { factorStored, inverseOf } from "./factors.ts";

type ExpertArguments = [equed: SymmetricEqued, s: Reals, ...SolutionArguments];
type Expert = Condition & { equed: "N" | "Y" };

function expert(
  plan: Plan,
  storage: Storage,
  nrhs: number,
  a: Operand,
  af: Operand,
  [equed, s, ...rest]: ExpertArguments,
): Expert {
  const { call, n } = storage;
  call.sizes({ nrhs });
  call.needs(2 * (storage.entries + n * nrhs));
  const matrix = stageMatrix(storage, plan.matrix, a);
  const factor = storage.stage(plan.factored, af);
  const scaling = stageSymmetricScaling(call, plan, matrix, equed, s);
  const solutions = stageSolutions(call, scaling.rows ? "scale and solve" : "solve", n, nrhs, rest);
  const l = asLower(factor, storage.triangle);
  if (plan.factors) copyStored(factor, matrix);
  const info = plan.factors ? factorStored(storage, l) : 0;
  const system = { matrix, solve: inverseOf(storage, l) };
  return { equed: symmetricEquedOf(scaling), ...expertSolve(call, system, solutions, { info, scaling }) };
}

const posvx = (
  call: Call,
  fact: Fact,
  uplo: Uplo,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  af: Reals,
  ldaf: number,
  ...rest: ExpertArguments
): Expert => expert(planOf(call, fact), full(call, uplo, n), nrhs, { a, lda }, { af, ldaf }, rest);
/** Solves a positive definite system, with equilibration, a condition estimate and error bounds. */
export const zposvx = /* @__PURE__ */ double("zposvx", posvx);
/** {@link zposvx} in single precision. */
export const cposvx = /* @__PURE__ */ single("cposvx", posvx);

const ppsvx = (
  call: Call,
  fact: Fact,
  uplo: Uplo,
  n: number,
  nrhs: number,
  ap: Reals,
  afp: Reals,
  ...rest: ExpertArguments
): Expert => expert(planOf(call, fact), packed(call, uplo, n), nrhs, { ap }, { afp }, rest);
/** Solves a packed positive definite system, with equilibration, a condition estimate and error bounds. */
export const zppsvx = /* @__PURE__ */ double("zppsvx", ppsvx);
/** {@link zppsvx} in single precision. */
export const cppsvx = /* @__PURE__ */ single("cppsvx", ppsvx);

const pbsvx = (
  call: Call,
  fact: Fact,
  uplo: Uplo,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  afb: Reals,
  ldafb: number,
  ...rest: ExpertArguments
): Expert => expert(planOf(call, fact), band(call, uplo, n, kd), nrhs, { ab, ldab }, { afb, ldafb }, rest);
/** Solves a positive definite band system, with equilibration, a condition estimate and error bounds. */
export const zpbsvx = /* @__PURE__ */ double("zpbsvx", pbsvx);
/** {@link zpbsvx} in single precision. */
export const cpbsvx = /* @__PURE__ */ single("cpbsvx", pbsvx);
