// A·x = λ·x in full, packed and band storage.
import { byDivideAndConquer } from "../../tridiagonal/divide.ts";
import { byQrIteration } from "../../tridiagonal/qr-iteration.ts";
import type { Method } from "../../tridiagonal/tridiagonal.ts";
import { type Call, double, single } from "../convention/call.ts";
import { band, full, packed } from "../convention/storage.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import type { VectorJob } from "../convention/vectors.ts";
import {
  driveAll,
  driveExpert,
  driveRobust,
  type ExpertArguments,
  type Range,
  type RobustArguments,
  rangeOptions,
  type Selected,
  wantsAllVectors,
} from "./driver.ts";
import { bandProblem, denseProblem, packedProblem } from "./problems.ts";

const heev =
  (method: Method) =>
  (call: Call, jobz: VectorJob, uplo: Uplo, n: number, a: Reals, lda: number, w: Reals): Info => {
    const withVectors = wantsAllVectors(call, jobz, n);
    return driveAll(call, denseProblem(full(call, uplo, n), { a, lda }), method, withVectors, {
      w,
      z: { a, lda },
    });
  };
/** Every eigenvalue of a Hermitian A, and the vectors in its place if asked, by the QR iteration. */
export const zheev = /* @__PURE__ */ double("zheev", /* @__PURE__ */ heev(byQrIteration));
/** {@link zheev} in single precision. */
export const cheev = /* @__PURE__ */ single("cheev", /* @__PURE__ */ heev(byQrIteration));
/** As `zheev`, by divide and conquer, which is faster for vectors. */
export const zheevd = /* @__PURE__ */ double("zheevd", /* @__PURE__ */ heev(byDivideAndConquer));
/** {@link zheevd} in single precision. */
export const cheevd = /* @__PURE__ */ single("cheevd", /* @__PURE__ */ heev(byDivideAndConquer));

function heevx(
  call: Call,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  a: Reals,
  lda: number,
  ...rest: ExpertArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  return driveExpert(call, denseProblem(full(call, uplo, n), { a, lda }), options, rest);
}
/** Selected eigenpairs by bisection and inverse iteration; all of them, unless `abstol` is positive, by divide and conquer. */
export const zheevx = /* @__PURE__ */ double("zheevx", heevx);
/** {@link zheevx} in single precision. */
export const cheevx = /* @__PURE__ */ single("cheevx", heevx);

function heevr(
  call: Call,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  a: Reals,
  lda: number,
  ...rest: RobustArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  return driveRobust(call, denseProblem(full(call, uplo, n), { a, lda }), options, rest);
}
/** Selected eigenpairs of a Hermitian A by the method of `zstegr`, for every range. */
export const zheevr = /* @__PURE__ */ double("zheevr", heevr);
/** {@link zheevr} in single precision. */
export const cheevr = /* @__PURE__ */ single("cheevr", heevr);

const hpev =
  (method: Method) =>
  (call: Call, jobz: VectorJob, uplo: Uplo, n: number, ap: Reals, w: Reals, z: Reals, ldz: number): Info => {
    const withVectors = wantsAllVectors(call, jobz, n);
    return driveAll(call, packedProblem(packed(call, uplo, n), { ap }), method, withVectors, {
      w,
      z: { z, ldz },
    });
  };
/** As `zheev`, in packed storage. */
export const zhpev = /* @__PURE__ */ double("zhpev", /* @__PURE__ */ hpev(byQrIteration));
/** {@link zhpev} in single precision. */
export const chpev = /* @__PURE__ */ single("chpev", /* @__PURE__ */ hpev(byQrIteration));
/** As `zheevd`, in packed storage. */
export const zhpevd = /* @__PURE__ */ double("zhpevd", /* @__PURE__ */ hpev(byDivideAndConquer));
/** {@link zhpevd} in single precision. */
export const chpevd = /* @__PURE__ */ single("chpevd", /* @__PURE__ */ hpev(byDivideAndConquer));

function hpevx(
  call: Call,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  ap: Reals,
  ...rest: ExpertArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  return driveExpert(call, packedProblem(packed(call, uplo, n), { ap }), options, rest);
}
/** As `zheevx`, in packed storage. */
export const zhpevx = /* @__PURE__ */ double("zhpevx", hpevx);
/** {@link zhpevx} in single precision. */
export const chpevx = /* @__PURE__ */ single("chpevx", hpevx);

const hbev =
  (method: Method) =>
  (
    call: Call,
    jobz: VectorJob,
    uplo: Uplo,
    n: number,
    kd: number,
    ab: Reals,
    ldab: number,
    w: Reals,
    z: Reals,
    ldz: number,
  ): Info => {
    const withVectors = wantsAllVectors(call, jobz, n);
    const problem = bandProblem(band(call, uplo, n, kd), { ab, ldab }, withVectors);
    return driveAll(call, problem, method, withVectors, { w, z: { z, ldz } });
  };
/** As `zheev`, for a band matrix. */
export const zhbev = /* @__PURE__ */ double("zhbev", /* @__PURE__ */ hbev(byQrIteration));
/** {@link zhbev} in single precision. */
export const chbev = /* @__PURE__ */ single("chbev", /* @__PURE__ */ hbev(byQrIteration));
/** As `zheevd`, for a band matrix. */
export const zhbevd = /* @__PURE__ */ double("zhbevd", /* @__PURE__ */ hbev(byDivideAndConquer));
/** {@link zhbevd} in single precision. */
export const chbevd = /* @__PURE__ */ single("chbevd", /* @__PURE__ */ hbev(byDivideAndConquer));

function hbevx(
  call: Call,
  jobz: VectorJob,
  range: Range,
  uplo: Uplo,
  n: number,
  kd: number,
  ab: Reals,
  ldab: number,
  q: Reals,
  ldq: number,
  ...rest: ExpertArguments
): Selected {
  const options = rangeOptions(call, jobz, range, n, rest);
  const basis = options.withVectors ? { q, ldq } : undefined;
  return driveExpert(
    call,
    bandProblem(band(call, uplo, n, kd), { ab, ldab }, options.withVectors, basis),
    options,
    rest,
  );
}
/** As `zheevx`, for a band matrix. */
export const zhbevx = /* @__PURE__ */ double("zhbevx", hbevx);
/** {@link zhbevx} in single precision. */
export const chbevx = /* @__PURE__ */ single("chbevx", hbevx);
