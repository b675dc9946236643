import { clearBelowDiagonal } from "../../blas/entrywise.ts";
import type { Span } from "../../core/span.ts";
import { standardise, withHeadroom } from "../../generalized/pencil.ts";
import { iterateToSchur } from "../../generalized/qz/iterate.ts";
import { reduceToHessenbergTriangular } from "../../generalized/reduce.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Operand } from "../convention/stager.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";
import { type BasisJob, basisJobOf, stageBasis } from "../convention/vectors.ts";
import { hessenbergShape, spanOf } from "../schur/arguments.ts";
import { reportRatios, stagePair } from "./arguments.ts";

/** Eigenvalues only, or the Schur form too. */
type SchurJob = Letter<"E" | "S">;

/** As `spanOf`, and the span may also be empty. */
function looseSpanOf(call: Call, n: number, ilo: number, ihi: number): Span {
  call.sizes({ n });
  return ilo >= 1 && ilo <= n + 1 && ihi === ilo - 1 ? { start: 0, end: 0 } : spanOf(call, n, ilo, ihi);
}

function gghrd(
  call: Call,
  compq: BasisJob,
  compz: BasisJob,
  n: number,
  ilo: number,
  ihi: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  q: Reals,
  ldq: number,
  z: Reals,
  ldz: number,
): Info {
  const [qJob, zJob] = [basisJobOf(call, { compq }), basisJobOf(call, { compz })];
  const span = looseSpanOf(call, n, ilo, ihi);
  const pair = stagePair(call.inOut, { a, lda }, { b, ldb }, n);
  const bases = { q: stageBasis(call, qJob, { q, ldq }, n), z: stageBasis(call, zJob, { z, ldz }, n) };
  clearBelowDiagonal(pair.b);
  reduceToHessenbergTriangular({ ...pair, ...bases }, span);
  return { info: 0 };
}
/** Reduces a general and a triangular matrix to a Hessenberg and a triangular one. */
export const zgghrd = /* @__PURE__ */ double("zgghrd", gghrd);
/** {@link zgghrd} in single precision. */
export const cgghrd = /* @__PURE__ */ single("cgghrd", gghrd);

/** The two routines for the QZ iteration differ only in what they call these arguments. */
interface QzNames {
  readonly jobs: [job: Named<string>, q: Named<string>, z: Named<string>];
  readonly pair: [Operand, Operand];
}

function qz(
  call: Call,
  names: QzNames,
  n: number,
  ilo: number,
  ihi: number,
  alpha: Reals,
  beta: Reals,
  q: Operand,
  z: Operand,
): Info {
  const {
    jobs,
    pair: [h, t],
  } = names;
  const whole = call.letter(jobs[0], "E", "S") === "S";
  const [qJob, zJob] = [basisJobOf(call, jobs[1]), basisJobOf(call, jobs[2])];
  const span = looseSpanOf(call, n, ilo, ihi);
  const pair = { a: call.inOut.part(h, hessenbergShape(n)), b: call.inOut.triangle(t, "upper", n) };
  reportRatios(call, pair, alpha, beta);
  const target = { ...pair, q: stageBasis(call, qJob, q, n), z: stageBasis(call, zJob, z, n), whole };
  const info = withHeadroom(pair, () => iterateToSchur(target, span));
  standardise(target);
  return { info };
}

function hgeqz(
  call: Call,
  job: SchurJob,
  compq: BasisJob,
  compz: BasisJob,
  n: number,
  ilo: number,
  ihi: number,
  h: Reals,
  ldh: number,
  t: Reals,
  ldt: number,
  alpha: Reals,
  beta: Reals,
  q: Reals,
  ldq: number,
  z: Reals,
  ldz: number,
): Info {
  const names: QzNames = {
    jobs: [{ job }, { compq }, { compz }],
    pair: [
      { h, ldh },
      { t, ldt },
    ],
  };
  return qz(call, names, n, ilo, ihi, alpha, beta, { q, ldq }, { z, ldz });
}
/** The eigenvalues or Schur form of a Hessenberg-triangular pair, by the multishift QZ iteration of `zlaqz0`. */
export const zhgeqz = /* @__PURE__ */ double("zhgeqz", hgeqz);
/** {@link zhgeqz} in single precision. */
export const chgeqz = /* @__PURE__ */ single("chgeqz", hgeqz);

function laqz0(
  call: Call,
  wants: SchurJob,
  wantq: BasisJob,
  wantz: BasisJob,
  n: number,
  ilo: number,
  ihi: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  q: Reals,
  ldq: number,
  z: Reals,
  ldz: number,
  _rec: number,
): Info {
  const names: QzNames = {
    jobs: [{ wants }, { wantq }, { wantz }],
    pair: [
      { a, lda },
      { b, ldb },
    ],
  };
  return qz(call, names, n, ilo, ihi, alpha, beta, { q, ldq }, { z, ldz });
}
/** The multishift QZ iteration with aggressive early deflation. `rec` is ignored. */
export const zlaqz0 = /* @__PURE__ */ double("zlaqz0", laqz0);
/** {@link zlaqz0} in single precision. */
export const claqz0 = /* @__PURE__ */ single("claqz0", laqz0);
