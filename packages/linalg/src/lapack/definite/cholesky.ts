import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { band, full, packed, type Storage, stageLower } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { factorStored, inverseOf } from "./factors.ts";

function factor(storage: Storage, a: Operand): Info {
  return { info: factorStored(storage, stageLower(storage, storage.call.inOut, a)) };
}

const potrf = (call: Call, uplo: Uplo, n: number, a: Reals, lda: number): Info =>
  factor(full(call, uplo, n), { a, lda });
/** Cholesky factorization; `info` is the order of the first leading minor that is not positive. */
export const zpotrf = /* @__PURE__ */ double("zpotrf", potrf);
/** {@link zpotrf} in single precision. */
export const cpotrf = /* @__PURE__ */ single("cpotrf", potrf);
/** Cholesky factorization, by the same recursive algorithm as `zpotrf`. */
export const zpotf2 = /* @__PURE__ */ double("zpotf2", potrf);
/** {@link zpotf2} in single precision. */
export const cpotf2 = /* @__PURE__ */ single("cpotf2", potrf);

const pptrf = (call: Call, uplo: Uplo, n: number, ap: Reals): Info => factor(packed(call, uplo, n), { ap });
/** Cholesky factorization in packed storage. */
export const zpptrf = /* @__PURE__ */ double("zpptrf", pptrf);
/** {@link zpptrf} in single precision. */
export const cpptrf = /* @__PURE__ */ single("cpptrf", pptrf);

const pbtrf = (call: Call, uplo: Uplo, n: number, kd: number, ab: Reals, ldab: number): Info =>
  factor(band(call, uplo, n, kd), { ab, ldab });
/** Cholesky factorization of a band matrix. */
export const zpbtrf = /* @__PURE__ */ double("zpbtrf", pbtrf);
/** {@link zpbtrf} in single precision. */
export const cpbtrf = /* @__PURE__ */ single("cpbtrf", pbtrf);
/** Cholesky factorization of a band matrix, by the same blocked algorithm as `zpbtrf`. */
export const zpbtf2 = /* @__PURE__ */ double("zpbtf2", pbtrf);
/** {@link zpbtf2} in single precision. */
export const cpbtf2 = /* @__PURE__ */ single("cpbtf2", pbtrf);

function solve(storage: Storage, nrhs: number, a: Operand, b: Operand): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  const l = stageLower(storage, call.in, a);
  inverseOf(storage, l)(call.inOut.matrix(b, n, nrhs), "plain");
  return { info: 0 };
}

const potrs = (
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): Info => solve(full(call, uplo, n), nrhs, { a, lda }, { b, ldb });
/** Solves A·X = B with the factor from `zpotrf`. */
export const zpotrs = /* @__PURE__ */ double("zpotrs", potrs);
/** {@link zpotrs} in single precision. */
export const cpotrs = /* @__PURE__ */ single("cpotrs", potrs);

const pptrs = (call: Call, uplo: Uplo, n: number, nrhs: number, ap: Reals, b: Reals, ldb: number): Info =>
  solve(packed(call, uplo, n), nrhs, { ap }, { b, ldb });
/** Solves A·X = B with the packed factor from `zpptrf`. */
export const zpptrs = /* @__PURE__ */ double("zpptrs", pptrs);
/** {@link zpptrs} in single precision. */
export const cpptrs = /* @__PURE__ */ single("cpptrs", pptrs);

const pbtrs = (
  call: Call,
  uplo: Uplo,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  b: Reals,
  ldb: number,
): Info => solve(band(call, uplo, n, kd), nrhs, { ab, ldab }, { b, ldb });
/** Solves A·X = B with the band factor from `zpbtrf`. */
export const zpbtrs = /* @__PURE__ */ double("zpbtrs", pbtrs);
/** {@link zpbtrs} in single precision. */
export const cpbtrs = /* @__PURE__ */ single("cpbtrs", pbtrs);

function factorAndSolve(storage: Storage, nrhs: number, a: Operand, b: Operand): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  call.needs(storage.entries + n * nrhs);
  const l = stageLower(storage, call.inOut, a);
  const x = call.inOut.matrix(b, n, nrhs);
  const info = factorStored(storage, l);
  if (info === 0) inverseOf(storage, l)(x, "plain");
  return { info };
}

const posv = (
  call: Call,
  uplo: Uplo,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): Info => factorAndSolve(full(call, uplo, n), nrhs, { a, lda }, { b, ldb });
/** Solves A·X = B by Cholesky; if A is not positive definite, `info` is positive and B is left alone. */
export const zposv = /* @__PURE__ */ double("zposv", posv);
/** {@link zposv} in single precision. */
export const cposv = /* @__PURE__ */ single("cposv", posv);

const ppsv = (call: Call, uplo: Uplo, n: number, nrhs: number, ap: Reals, b: Reals, ldb: number): Info =>
  factorAndSolve(packed(call, uplo, n), nrhs, { ap }, { b, ldb });
/** Solves A·X = B for a positive definite A in packed storage. */
export const zppsv = /* @__PURE__ */ double("zppsv", ppsv);
/** {@link zppsv} in single precision. */
export const cppsv = /* @__PURE__ */ single("cppsv", ppsv);

const pbsv = (
  call: Call,
  uplo: Uplo,
  n: number,
  kd: number,
  nrhs: number,
  ab: Reals,
  ldab: number,
  b: Reals,
  ldb: number,
): Info => factorAndSolve(band(call, uplo, n, kd), nrhs, { ab, ldab }, { b, ldb });
/** Solves A·X = B for a positive definite band matrix. */
export const zpbsv = /* @__PURE__ */ double("zpbsv", pbsv);
/** {@link zpbsv} in single precision. */
export const cpbsv = /* @__PURE__ */ single("cpbsv", pbsv);
