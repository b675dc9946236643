import { matrixNorm } from "../../blas/norms.ts";
import { balancePair } from "../../generalized/balance.ts";
import { ratioCondition, vectorSeparation } from "../../generalized/condition.ts";
import { isolatePair, pairEigenInPlace, pairEigenMatrices } from "../../generalized/decompose.ts";
import { pairEigenvectors } from "../../generalized/eigenvectors.ts";
import type { Pencil } from "../../generalized/pencil.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import type { Info, Reals } from "../convention/types.ts";
import { stageVectors, type VectorJob, wantsVectors } from "../convention/vectors.ts";
import { conditionsOf, type Sense } from "../schur/arguments.ts";
import { type BalanceJob, balanceStepsOf } from "../schur/balance-record.ts";
import { reportBalancing, reportRatios, stagePair } from "./arguments.ts";

function stageProblem(call: Call, wanted: boolean[], n: number, arrays: Operand[]): Pencil {
  const [a, b, vl, vr] = arrays;
  call.sizes({ n });
  call.needs(pairEigenMatrices(wanted.filter(Boolean).length) * n * n);
  const pair = stagePair(call.inOut, a, b, n);
  return {
    ...pair,
    q: stageVectors(call.out, vl, wanted[0], n),
    z: stageVectors(call.out, vr, wanted[1], n),
  };
}

function ggev(
  call: Call,
  jobvl: VectorJob,
  jobvr: VectorJob,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
): Info {
  const wanted = [wantsVectors(call, { jobvl }), wantsVectors(call, { jobvr })];
  const pencil = stageProblem(call, wanted, n, [
    { a, lda },
    { b, ldb },
    { vl, ldvl },
    { vr, ldvr },
  ]);
  reportRatios(call, pencil, alpha, beta);
  return { info: pairEigenInPlace(pencil, isolatePair(pencil)) };
}
/** The eigenvalues α/β of a general pair, and optionally its left and right eigenvectors. */
export const zggev = /* @__PURE__ */ double("zggev", ggev);
/** {@link zggev} in single precision. */
export const cggev = /* @__PURE__ */ single("cggev", ggev);
/** The older name for `zggev`. */
export const zgegv = /* @__PURE__ */ double("zgegv", ggev);
/** {@link zgegv} in single precision. */
export const cgegv = /* @__PURE__ */ single("cgegv", ggev);

function ggevx(
  call: Call,
  balanc: BalanceJob,
  jobvl: VectorJob,
  jobvr: VectorJob,
  sense: Sense,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  lscale: Reals,
  rscale: Reals,
  rconde: Reals,
  rcondv: Reals,
): { ilo: number; ihi: number; abnrm: number; bbnrm: number; info: number } {
  const steps = balanceStepsOf(call, { balanc });
  const wanted = [wantsVectors(call, { jobvl }), wantsVectors(call, { jobvr })];
  const { values, vectors } = conditionsOf(call, { sense });
  // Condition numbers need the vectors of the Schur form, on both sides.
  if (values) call.needs((wanted.includes(true) ? 1 : 5) * n * n);
  const pencil = stageProblem(call, wanted, n, [
    { a, lda },
    { b, ldb },
    { vl, ldvl },
    { vr, ldvr },
  ]);
  reportRatios(call, pencil, alpha, beta);
  const balancing = balancePair(pencil, steps, call.machine);
  const span = reportBalancing(call, balancing, lscale, rscale);
  const ofValues = call.out.reals({ rconde }, values ? n : 0);
  const ofVectors = call.out.reals({ rcondv }, vectors ? n : 0);
  const norms = { abnrm: matrixNorm(pencil.a, "one"), bbnrm: matrixNorm(pencil.b, "one") };
  const info = pairEigenInPlace(pencil, balancing, values || vectors);
  if (info === 0 && values) {
    const [y, x] = [pairEigenvectors(pencil, "left"), pairEigenvectors(pencil, "right")];
    ofValues.set(ofValues.map((_, k) => ratioCondition(pencil, y.column(k), x.column(k))));
  }
  if (info === 0) ofVectors.set(ofVectors.map((_, k) => vectorSeparation(pencil, k, call.machine)));
  return { ...span, ...norms, info };
}
/** As `zggev`, with a choice of balancing, and reciprocal condition numbers of eigenvalues and eigenvectors. */
export const zggevx = /* @__PURE__ */ double("zggevx", ggevx);
/** {@link zggevx} in single precision. */
export const cggevx = /* @__PURE__ */ single("cggevx", ggevx);
