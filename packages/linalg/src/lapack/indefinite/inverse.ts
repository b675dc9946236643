import type { Symmetry } from "../../blas/symmetry.ts";
import { invertBunchKaufmanInPlace } from "../../bunch-kaufman/inverse.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { infoOf, readFactors } from "./factors.ts";

function invert(storage: Storage, a: Operand, ipiv: Int32Array): Info {
  const factors = readFactors(storage, storage.stage(storage.call.inOut, a), ipiv);
  const info = infoOf(storage, factors);
  if (info === 0) invertBunchKaufmanInPlace(factors);
  return { info };
}

const invertFull =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, a: Reals, lda: number, ipiv: Int32Array): Info =>
    invert(full(call, uplo, n, symmetry), { a, lda }, ipiv);

const hetri = /* @__PURE__ */ invertFull("hermitian");
/** The inverse of a Hermitian matrix, from the factors from `zhetrf`. */
export const zhetri = /* @__PURE__ */ double("zhetri", hetri);
/** {@link zhetri} in single precision. */
export const chetri = /* @__PURE__ */ single("chetri", hetri);

const sytri = /* @__PURE__ */ invertFull("symmetric");
/** The inverse of a symmetric matrix, from the factors from `zsytrf`. */
export const zsytri = /* @__PURE__ */ double("zsytri", sytri);
/** {@link zsytri} in single precision. */
export const csytri = /* @__PURE__ */ single("csytri", sytri);

const invertPacked =
  (symmetry: Symmetry) =>
  (call: Call, uplo: Uplo, n: number, ap: Reals, ipiv: Int32Array): Info =>
    invert(packed(call, uplo, n, symmetry), { ap }, ipiv);

const hptri = /* @__PURE__ */ invertPacked("hermitian");
/** The inverse of a packed Hermitian matrix, from the factors from `zhptrf`. */
export const zhptri = /* @__PURE__ */ double("zhptri", hptri);
/** {@link zhptri} in single precision. */
export const chptri = /* @__PURE__ */ single("chptri", hptri);

const sptri = /* @__PURE__ */ invertPacked("symmetric");
/** The inverse of a packed symmetric matrix, from the factors from `zsptrf`. */
export const zsptri = /* @__PURE__ */ double("zsptri", sptri);
/** {@link zsptri} in single precision. */
export const csptri = /* @__PURE__ */ single("csptri", sptri);
