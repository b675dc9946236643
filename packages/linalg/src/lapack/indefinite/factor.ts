import type { Symmetry } from "../../blas/symmetry.ts";
import { factorPanel } from "../../bunch-kaufman/factor.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { factorStored, infoOf, orient, writePivots } from "./factors.ts";

function factor(storage: Storage, a: Operand, ipiv: Int32Array): Info {
  const { call, n } = storage;
  const factors = factorStored(storage, storage.stage(call.inOut, a), call.out.integers({ ipiv }, n));
  return { info: infoOf(storage, factors) };
}

const factorFull =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, a: Reals, lda: number, ipiv: Int32Array): Info =>
    factor(full(call, uplo, n, symmetry), { a, lda }, ipiv);

const hetrf = /* @__PURE__ */ factorFull("hermitian");
/** Bunch–Kaufman factorization of a Hermitian matrix; `info` is the first pivot found to be zero or NaN. */
export const zhetrf = /* @__PURE__ */ double("zhetrf", hetrf);
/** {@link zhetrf} in single precision. */
export const chetrf = /* @__PURE__ */ single("chetrf", hetrf);

const sytrf = /* @__PURE__ */ factorFull("symmetric");
/** Bunch–Kaufman factorization of a symmetric matrix; `info` is the first pivot found to be zero or NaN. */
export const zsytrf = /* @__PURE__ */ double("zsytrf", sytrf);
/** {@link zsytrf} in single precision. */
export const csytrf = /* @__PURE__ */ single("csytrf", sytrf);
/** Bunch–Kaufman factorization of a Hermitian matrix, by the same blocked algorithm as `zhetrf`. */
export const zhetf2 = /* @__PURE__ */ double("zhetf2", hetrf);
/** {@link zhetf2} in single precision. */
export const chetf2 = /* @__PURE__ */ single("chetf2", hetrf);
/** Bunch–Kaufman factorization of a symmetric matrix, by the same blocked algorithm as `zsytrf`. */
export const zsytf2 = /* @__PURE__ */ double("zsytf2", sytrf);
/** {@link zsytf2} in single precision. */
export const csytf2 = /* @__PURE__ */ single("csytf2", sytrf);

const factorPacked =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, ap: Reals, ipiv: Int32Array): Info =>
    factor(packed(call, uplo, n, symmetry), { ap }, ipiv);

const hptrf = /* @__PURE__ */ factorPacked("hermitian");
/** Bunch–Kaufman factorization of a Hermitian matrix in packed storage. */
export const zhptrf = /* @__PURE__ */ double("zhptrf", hptrf);
/** {@link zhptrf} in single precision. */
export const chptrf = /* @__PURE__ */ single("chptrf", hptrf);

const sptrf = /* @__PURE__ */ factorPacked("symmetric");
/** Bunch–Kaufman factorization of a symmetric matrix in packed storage. */
export const zsptrf = /* @__PURE__ */ double("zsptrf", sptrf);
/** {@link zsptrf} in single precision. */
export const csptrf = /* @__PURE__ */ single("csptrf", sptrf);

const panel =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nb: number,
    a: Reals,
    lda: number,
    ipiv: Int32Array,
    w: Reals,
    ldw: number,
  ): Info & { kb: number } => {
    const storage = full(call, uplo, n, symmetry);
    call.within({ nb }, 1);
    const matrix = orient(storage, storage.stage(call.inOut, { a, lda }));
    const entries = call.inOut.integers({ ipiv }, n);
    call.in.matrix({ w, ldw }, n, 0);
    const pivots = factorPanel(matrix, symmetry, nb);
    writePivots(storage, pivots, entries);
    return { kb: pivots.at(-1)?.end ?? 0, info: infoOf(storage, { matrix, symmetry, pivots }) };
  };

const lahef = /* @__PURE__ */ panel("hermitian");
/** One panel of `zhetrf`: factors `kb` columns, at most `nb`, and updates the rest. `w` is not used. */
export const zlahef = /* @__PURE__ */ double("zlahef", lahef);
/** {@link zlahef} in single precision. */
export const clahef = /* @__PURE__ */ single("clahef", lahef);

const lasyf = /* @__PURE__ */ panel("symmetric");
/** One panel of `zsytrf`: factors `kb` columns, at most `nb`, and updates the rest. `w` is not used. */
export const zlasyf = /* @__PURE__ */ double("zlasyf", lasyf);
/** {@link zlasyf} in single precision. */
export const clasyf = /* @__PURE__ */ single("clasyf", lasyf);
