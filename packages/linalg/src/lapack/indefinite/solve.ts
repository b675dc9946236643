import type { Symmetry } from "../../blas/symmetry.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import { full, packed, type Storage } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { factorStored, infoOf, inverseOf, readFactors } from "./factors.ts";

function solve(storage: Storage, nrhs: number, a: Operand, ipiv: Int32Array, b: Operand): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  const matrix = storage.stage(call.in, a);
  const x = call.inOut.matrix(b, n, nrhs);
  inverseOf(storage, readFactors(storage, matrix, ipiv))(x, "plain");
  return { info: 0 };
}

const solveFull =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: Reals,
    lda: number,
    ipiv: Int32Array,
    b: Reals,
    ldb: number,
  ): Info =>
    solve(full(call, uplo, n, symmetry), nrhs, { a, lda }, ipiv, { b, ldb });

const hetrs = /* @__PURE__ */ solveFull("hermitian");
/** Solves A·X = B with the factors from `zhetrf`. */
export const zhetrs = /* @__PURE__ */ double("zhetrs", hetrs);
/** {@link zhetrs} in single precision. */
export const chetrs = /* @__PURE__ */ single("chetrs", hetrs);

const sytrs = /* @__PURE__ */ solveFull("symmetric");
/** Solves A·X = B with the factors from `zsytrf`. */
export const zsytrs = /* @__PURE__ */ double("zsytrs", sytrs);
/** {@link zsytrs} in single precision. */
export const csytrs = /* @__PURE__ */ single("csytrs", sytrs);

const solvePacked =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: Reals,
    ipiv: Int32Array,
    b: Reals,
    ldb: number,
  ): Info =>
    solve(packed(call, uplo, n, symmetry), nrhs, { ap }, ipiv, { b, ldb });

const hptrs = /* @__PURE__ */ solvePacked("hermitian");
/** Solves A·X = B with the packed factors from `zhptrf`. */
export const zhptrs = /* @__PURE__ */ double("zhptrs", hptrs);
/** {@link zhptrs} in single precision. */
export const chptrs = /* @__PURE__ */ single("chptrs", hptrs);

const sptrs = /* @__PURE__ */ solvePacked("symmetric");
/** Solves A·X = B with the packed factors from `zsptrf`. */
export const zsptrs = /* @__PURE__ */ double("zsptrs", sptrs);
/** {@link zsptrs} in single precision. */
export const csptrs = /* @__PURE__ */ single("csptrs", sptrs);

function factorAndSolve(storage: Storage, nrhs: number, a: Operand, ipiv: Int32Array, b: Operand): Info {
  const { call, n } = storage;
  call.sizes({ nrhs });
  call.needs(2 * storage.entries + n * nrhs); // the solve unpacks L
  const matrix = storage.stage(call.inOut, a);
  const entries = call.out.integers({ ipiv }, n);
  const x = call.inOut.matrix(b, n, nrhs);
  const factors = factorStored(storage, matrix, entries);
  const info = infoOf(storage, factors);
  if (info === 0) inverseOf(storage, factors)(x, "plain");
  return { info };
}

const driverFull =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: Reals,
    lda: number,
    ipiv: Int32Array,
    b: Reals,
    ldb: number,
  ): Info =>
    factorAndSolve(full(call, uplo, n, symmetry), nrhs, { a, lda }, ipiv, { b, ldb });

const hesv = /* @__PURE__ */ driverFull("hermitian");
/** Solves A·X = B for a Hermitian A; if it is singular, `info` is positive and B is left alone. */
export const zhesv = /* @__PURE__ */ double("zhesv", hesv);
/** {@link zhesv} in single precision. */
export const chesv = /* @__PURE__ */ single("chesv", hesv);

const sysv = /* @__PURE__ */ driverFull("symmetric");
/** Solves A·X = B for a symmetric A; if it is singular, `info` is positive and B is left alone. */
export const zsysv = /* @__PURE__ */ double("zsysv", sysv);
/** {@link zsysv} in single precision. */
export const csysv = /* @__PURE__ */ single("csysv", sysv);

const driverPacked =
  (symmetry: Symmetry) =>
  (
    call: Call,
    uplo: Uplo,
    n: number,
    nrhs: number,
    ap: Reals,
    ipiv: Int32Array,
    b: Reals,
    ldb: number,
  ): Info =>
    factorAndSolve(packed(call, uplo, n, symmetry), nrhs, { ap }, ipiv, { b, ldb });

const hpsv = /* @__PURE__ */ driverPacked("hermitian");
/** Solves A·X = B for a Hermitian A in packed storage. */
export const zhpsv = /* @__PURE__ */ double("zhpsv", hpsv);
/** {@link zhpsv} in single precision. */
export const chpsv = /* @__PURE__ */ single("chpsv", hpsv);

const spsv = /* @__PURE__ */ driverPacked("symmetric");
/** Solves A·X = B for a symmetric A in packed storage. */
export const zspsv = /* @__PURE__ */ double("zspsv", spsv);
/** {@link zspsv} in single precision. */
export const cspsv = /* @__PURE__ */ single("cspsv", spsv);
