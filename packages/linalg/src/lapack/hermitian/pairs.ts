// The definite generalised problems in full, packed and band storage.
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { byQrIteration } from "../../tridiagonal/qr-iteration.ts";
import type { Method } from "../../tridiagonal/tridiagonal.ts";
import { type Call, double, single } from "../convention/call.ts";
import { full, packed } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import type { VectorJob } from "../convention/vectors.ts";
import {
  driveAll,
  driveExpert,
  type ExpertArguments,
  type Range,
  rangeOptions,
  type Selected,
  wantsAllVectors,
} from "./driver.ts";
import { bandPair, bands, densePair, formOf } from "./problems.ts";

const hegv =
  (method: Method) =>
  (
    call: Call,
    itype: number,
    jobz: VectorJob,
    uplo: Uplo,
    n: number,
    a: Reals,
    lda: number,
    b: Reals,
    ldb: number,
    w: Reals,
  ): Info => {
    const [form, withVectors] = [formOf(call, itype), wantsAllVectors(call, jobz, n)];
    const problem = densePair(form, full(call, uplo, n), { a, lda }, { b, ldb });
    return driveAll(call, problem, method, withVectors, { w, z: { a, lda } });
  };
/** Solves A·x = λ·B·x, A·B·x = λ·x or B·A·x = λ·x for a positive definite B, by the QR iteration. */
export const zhegv = /* @__PURE__ */ double("zhegv", /* @__PURE__ */ hegv(byQrIteration));
/** {@link zhegv} in single precision. */
export const chegv = /* @__PURE__ */ single("chegv", /* @__PURE__ */ hegv(byQrIteration));
/** As `zhegv`, by divide and conquer. */
export const zhegvd = /* @__PURE__ */ double("zhegvd", /* @__PURE__ */ hegv(byDivideAndConquer));
/** {@link zhegvd} in single precision. */
export const chegvd = /* @__PURE__ */ single("chegvd", /* @__PURE__ */ hegv(byDivideAndConquer));

function hegvx(
  call: Call,
  itype: number,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  ...rest: ExpertArguments
): Selected {
  const [form, options] = [formOf(call, itype), rangeOptions(call, jobz, range, n, rest)];
  return driveExpert(call, densePair(form, full(call, uplo, n), { a, lda }, { b, ldb }), options, rest);
}
/** Selected eigenpairs of the problems of `zhegv`, by the methods of `zheevx`. */
export const zhegvx = /* @__PURE__ */ double("zhegvx", hegvx);
/** {@link zhegvx} in single precision. */
export const chegvx = /* @__PURE__ */ single("chegvx", hegvx);

const hpgv =
  (method: Method) =>
  (
    call: Call,
    itype: number,
    jobz: VectorJob,
    uplo: Uplo,
    n: number,
    ap: Reals,
    bp: Reals,
    w: Reals,
    z: Reals,
    ldz: number,
  ): Info => {
    const [form, withVectors] = [formOf(call, itype), wantsAllVectors(call, jobz, n)];
    const problem = densePair(form, packed(call, uplo, n), { ap }, { bp });
    return driveAll(call, problem, method, withVectors, { w, z: { z, ldz } });
  };
/** As `zhegv`, in packed storage. */
export const zhpgv = /* @__PURE__ */ double("zhpgv", /* @__PURE__ */ hpgv(byQrIteration));
/** {@link zhpgv} in single precision. */
export const chpgv = /* @__PURE__ */ single("chpgv", /* @__PURE__ */ hpgv(byQrIteration));
/** As `zhegvd`, in packed storage. */
export const zhpgvd = /* @__PURE__ */ double("zhpgvd", /* @__PURE__ */ hpgv(byDivideAndConquer));
/** {@link zhpgvd} in single precision. */
export const chpgvd = /* @__PURE__ */ single("chpgvd", /* @__PURE__ */ hpgv(byDivideAndConquer));

function hpgvx(
  call: Call,
  itype: number,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  ap: Reals,
  bp: Reals,
  ...rest: ExpertArguments
): Selected {
  const [form, options] = [formOf(call, itype), rangeOptions(call, jobz, range, n, rest)];
  return driveExpert(call, densePair(form, packed(call, uplo, n), { ap }, { bp }), options, rest);
}
/** As `zhegvx`, in packed storage. */
export const zhpgvx = /* @__PURE__ */ double("zhpgvx", hpgvx);
/** {@link zhpgvx} in single precision. */
export const chpgvx = /* @__PURE__ */ single("chpgvx", hpgvx);

const hbgv =
  (method: Method) =>
  (
    call: Call,
    jobz: VectorJob,
    uplo: Uplo,
    n: number,
    ka: number,
    kb: number,
    ab: Reals,
    ldab: number,
    bb: Reals,
    ldbb: number,
    w: Reals,
    z: Reals,
    ldz: number,
  ): Info => {
    const withVectors = wantsAllVectors(call, jobz, n);
    const problem = bandPair(bands(call, uplo, n, ka, kb), { ab, ldab }, { bb, ldbb }, withVectors);
    return driveAll(call, problem, method, withVectors, { w, z: { z, ldz } });
  };
/** Solves A·x = λ·B·x for band matrices and a positive definite B, by the QR iteration. */
export const zhbgv = /* @__PURE__ */ double("zhbgv", /* @__PURE__ */ hbgv(byQrIteration));
/** {@link zhbgv} in single precision. */
export const chbgv = /* @__PURE__ */ single("chbgv", /* @__PURE__ */ hbgv(byQrIteration));
/** As `zhbgv`, by divide and conquer. */
export const zhbgvd = /* @__PURE__ */ double("zhbgvd", /* @__PURE__ */ hbgv(byDivideAndConquer));
/** {@link zhbgvd} in single precision. */
export const chbgvd = /* @__PURE__ */ single("chbgvd", /* @__PURE__ */ hbgv(byDivideAndConquer));

function hbgvx(
  call: Call,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  ka: number,
  kb: number,
  ab: Reals,
  ldab: number,
  bb: Reals,
  ldbb: number,
  q: Reals,
  ldq: number,
  ...rest: ExpertArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  const problem = bandPair(bands(call, uplo, n, ka, kb), { ab, ldab }, { bb, ldbb }, options.withVectors, {
    q,
    ldq,
  });
  return driveExpert(call, problem, options, rest);
}
/** Selected eigenpairs of the problem of `zhbgv`, by the methods of `zheevx`. */
export const zhbgvx = /* @__PURE__ */ double("zhbgvx", hbgvx);
/** {@link zhbgvx} in single precision. */
export const chbgvx = /* @__PURE__ */ single("chbgvx", hbgvx);
