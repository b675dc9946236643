import { indexOfZero } from "../../blas/reductions.ts";
import { gramInPlace, invertCholeskyInPlace } from "../../cholesky/inverse.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage, stageLower } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";

function invert(storage: Storage, a: Operand): Info {
  const l = stageLower(storage, storage.call.inOut, a);
  const info = indexOfZero(l.diagonal()) + 1;
  if (info === 0) invertCholeskyInPlace(l);
  return { info };
}

const potri = (call: Call, uplo: Uplo, n: number, a: Reals, lda: number): Info =>
  invert(full(call, uplo, n), { a, lda });
/** The inverse of a positive definite matrix, from the factor from `zpotrf`. */
export const zpotri = /* @__PURE__ */ double("zpotri", potri);
/** {@link zpotri} in single precision. */
export const cpotri = /* @__PURE__ */ single("cpotri", potri);

const pptri = (call: Call, uplo: Uplo, n: number, ap: Reals): Info => invert(packed(call, uplo, n), { ap });
/** The inverse of a packed positive definite matrix, from the factor from `zpptrf`. */
export const zpptri = /* @__PURE__ */ double("zpptri", pptri);
/** {@link zpptri} in single precision. */
export const cpptri = /* @__PURE__ */ single("cpptri", pptri);

function lauum(call: Call, uplo: Uplo, n: number, a: Reals, lda: number): Info {
  gramInPlace(stageLower(full(call, uplo, n), call.inOut, { a, lda }));
  return { info: 0 };
}
/** Overwrites a triangle with U·Uᴴ or Lᴴ·L. */
export const zlauum = /* @__PURE__ */ double("zlauum", lauum);
/** {@link zlauum} in single precision. */
export const clauum = /* @__PURE__ */ single("clauum", lauum);
/** Overwrites a triangle with U·Uᴴ or Lᴴ·L, by the same recursive algorithm as `zlauum`. */
export const zlauu2 = /* @__PURE__ */ double("zlauu2", lauum);
/** {@link zlauu2} in single precision. */
export const clauu2 = /* @__PURE__ */ single("clauu2", lauum);
