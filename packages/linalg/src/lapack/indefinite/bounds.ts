import type { Symmetry } from "../../blas/symmetry.ts";
import { reciprocalCondition } from "../../linear-system/estimate.ts";
import { refine } from "../../linear-system/refine.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage, stageMatrix } from "../convention/storage.ts";
import { type Condition, checkNorm, type SolutionArguments, stageSolutions } from "../convention/systems.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { infoOf, inverseOf, readFactors } from "./factors.ts";

function condition(storage: Storage, a: Operand, ipiv: Int32Array, anorm: number): Condition {
  const { call, n } = storage;
  const matrix = storage.stage(call.in, a);
  checkNorm(call, { anorm });
  const factors = readFactors(storage, matrix, ipiv);
  if (infoOf(storage, factors) > 0) return { rcond: 0, info: 0 };
  return { rcond: reciprocalCondition(n, anorm, inverseOf(storage, factors)), info: 0 };
}

const conditionFull =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, a: Reals, lda: number, ipiv: Int32Array, anorm: number): Condition =>
    condition(full(call, uplo, n, symmetry), { a, lda }, ipiv, anorm);

const hecon = /* @__PURE__ */ conditionFull("hermitian");
/** Estimates the reciprocal condition number from the factors from `zhetrf`. */
export const zhecon = /* @__PURE__ */ double("zhecon", hecon);
/** {@link zhecon} in single precision. */
export const checon = /* @__PURE__ */ single("checon", hecon);

const sycon = /* @__PURE__ */ conditionFull("symmetric");
/** Estimates the reciprocal condition number from the factors from `zsytrf`. */
export const zsycon = /* @__PURE__ */ double("zsycon", sycon);
/** {@link zsycon} in single precision. */
export const csycon = /* @__PURE__ */ single("csycon", sycon);

const conditionPacked =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, ap: Reals, ipiv: Int32Array, anorm: number): Condition =>
    condition(packed(call, uplo, n, symmetry), { ap }, ipiv, anorm);

const hpcon = /* @__PURE__ */ conditionPacked("hermitian");
/** Estimates the reciprocal condition number from the packed factors from `zhptrf`. */
export const zhpcon = /* @__PURE__ */ double("zhpcon", hpcon);
/** {@link zhpcon} in single precision. */
export const chpcon = /* @__PURE__ */ single("chpcon", hpcon);

const spcon = /* @__PURE__ */ conditionPacked("symmetric");
/** Estimates the reciprocal condition number from the packed factors from `zsptrf`. */
export const zspcon = /* @__PURE__ */ double("zspcon", spcon);
/** {@link zspcon} in single precision. */
export const cspcon = /* @__PURE__ */ single("cspcon", spcon);

function improve(
  storage: Storage,
  nrhs: number,
  a: Operand,
  af: Operand,
  ipiv: Int32Array,
  rest: SolutionArguments,
): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  const matrix = stageMatrix(storage, call.in, a);
  const factored = storage.stage(call.in, af);
  const solutions = stageSolutions(call, "refine", n, nrhs, rest);
  refine(
    { matrix, solve: inverseOf(storage, readFactors(storage, factored, ipiv)) },
    solutions,
    call.machine,
  );
  return { info: 0 };
}

const improveFull =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: Reals,
    lda: number,
    af: Reals,
    ldaf: number,
    ipiv: Int32Array,
    ...rest: SolutionArguments
  ): Info =>
    improve(full(call, uplo, n, symmetry), nrhs, { a, lda }, { af, ldaf }, ipiv, rest);

const herfs = /* @__PURE__ */ improveFull("hermitian");
/** Refines the solutions of a Hermitian system, and bounds their errors. */
export const zherfs = /* @__PURE__ */ double("zherfs", herfs);
/** {@link zherfs} in single precision. */
export const cherfs = /* @__PURE__ */ single("cherfs", herfs);

const syrfs = /* @__PURE__ */ improveFull("symmetric");
/** Refines the solutions of a symmetric system, and bounds their errors. */
export const zsyrfs = /* @__PURE__ */ double("zsyrfs", syrfs);
/** {@link zsyrfs} in single precision. */
export const csyrfs = /* @__PURE__ */ single("csyrfs", syrfs);

const improvePacked =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: Reals,
    afp: Reals,
    ipiv: Int32Array,
    ...rest: SolutionArguments
  ): Info =>
    improve(packed(call, uplo, n, symmetry), nrhs, { ap }, { afp }, ipiv, rest);

const hprfs = /* @__PURE__ */ improvePacked("hermitian");
/** Refines the solutions of a packed Hermitian system, and bounds their errors. */
export const zhprfs = /* @__PURE__ */ double("zhprfs", hprfs);
/** {@link zhprfs} in single precision. */
export const chprfs = /* @__PURE__ */ single("chprfs", hprfs);

const sprfs = /* @__PURE__ */ improvePacked("symmetric");
/** Refines the solutions of a packed symmetric system, and bounds their errors. */
export const zsprfs = /* @__PURE__ */ double("zsprfs", sprfs);
/** {@link zsprfs} in single precision. */
export const csprfs = /* @__PURE__ */ single("csprfs", sprfs);
