import type { Symmetry } from "../../blas/symmetry.ts";
import { copyStored } from "../../linear-system/structured.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage, stageMatrix } from "../convention/storage.ts";
import {
  type Condition,
  expertSolve,
  type PlainFact,
  type Plan,
  plainPlanOf,
  type SolutionArguments,
  stageSolutions,
} from "../convention/systems.ts";
import type { Reals, Uplo } from "../convention/types.ts";
import { factorStored, infoOf, inverseOf, readFactors } from "./factors.ts";

type ExpertArguments = [ipiv: Int32Array, ...SolutionArguments];

function expert(
  plan: Plan,
  storage: Storage,
  nrhs: number,
  a: Operand,
  af: Operand,
  [ipiv, ...rest]: ExpertArguments,
): Condition {
  const { call, n } = storage;
  call.sizes({ nrhs });
  call.needs(3 * storage.entries + 2 * n * nrhs);
  const matrix = stageMatrix(storage, call.in, a);
  const factored = storage.stage(plan.factored, af);
  const solutions = stageSolutions(call, "solve", n, nrhs, rest);
  if (plan.factors) copyStored(factored, matrix);
  const factors = plan.factors
    ? factorStored(storage, factored, call.out.integers({ ipiv }, n))
    : readFactors(storage, factored, ipiv);
  const system = { matrix, solve: inverseOf(storage, factors) };
  return expertSolve(call, system, solutions, { info: infoOf(storage, factors) });
}

const expertFull =
  (symmetry: Symmetry) =>
  (
    call: Call,
    fact: PlainFact,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: Reals,
    lda: number,
    af: Reals,
    ldaf: number,
    ...rest: ExpertArguments
  ): Condition =>
    expert(plainPlanOf(call, fact), full(call, uplo, n, symmetry), nrhs, { a, lda }, { af, ldaf }, rest);

const hesvx = /* @__PURE__ */ expertFull("hermitian");
/** Solves a Hermitian system, with a condition estimate and error bounds. */
export const zhesvx = /* @__PURE__ */ double("zhesvx", hesvx);
/** {@link zhesvx} in single precision. */
export const chesvx = /* @__PURE__ */ single("chesvx", hesvx);

const sysvx = /* @__PURE__ */ expertFull("symmetric");
/** Solves a symmetric system, with a condition estimate and error bounds. */
export const zsysvx = /* @__PURE__ */ double("zsysvx", sysvx);
/** {@link zsysvx} in single precision. */
export const csysvx = /* @__PURE__ */ single("csysvx", sysvx);

const expertPacked =
  (symmetry: Symmetry) =>
  (
    call: Call,
    fact: PlainFact,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: Reals,
    afp: Reals,
    ...rest: ExpertArguments
  ): Condition =>
    expert(plainPlanOf(call, fact), packed(call, uplo, n, symmetry), nrhs, { ap }, { afp }, rest);

const hpsvx = /* @__PURE__ */ expertPacked("hermitian");
/** Solves a packed Hermitian system, with a condition estimate and error bounds. */
export const zhpsvx = /* @__PURE__ */ double("zhpsvx", hpsvx);
/** {@link zhpsvx} in single precision. */
export const chpsvx = /* @__PURE__ */ single("chpsvx", hpsvx);

const spsvx = /* @__PURE__ */ expertPacked("symmetric");
/** Solves a packed symmetric system, with a condition estimate and error bounds. */
export const zspsvx = /* @__PURE__ */ double("zspsvx", spsvx);
/** {@link zspsvx} in single precision. */
export const cspsvx = /* @__PURE__ */ single("cspsvx", spsvx);
