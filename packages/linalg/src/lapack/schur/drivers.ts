import { copy } from "../../blas/entrywise.ts";
import type { View } from "../../core/view.ts";
import type { Complex } from "../../scalar/complex.ts";
import { eigenvalueCondition, eigenvectorSeparation } from "../../schur/condition.ts";
import { eigenInPlace, eigenMatrices, schurInPlace } from "../../schur/decompose.ts";
import { allPositions, triangularEigenvectors } from "../../schur/eigenvectors.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { stageVectors, type VectorJob, wantsVectors } from "../convention/vectors.ts";
import { asHeld, conditionsOf, type Sense, type Sort } from "./arguments.ts";
import { type BalanceJob, balanceStepsOf, recordBalancing } from "./balance-record.ts";
import { gatherCluster } from "./cluster.ts";

/** Picks eigenvalues. Unless they are sorted it is not called, and may be left out. */
type Select = ((w: Complex) => boolean) | null | undefined;

/** The positions that `select` picks, judging each eigenvalue as the caller's precision will hold it. */
function positionsPicked(call: Call, t: View, select: (w: Complex) => boolean): number[] {
  return allPositions(t.rows).filter((i) => select(asHeld(call, t.get(i, i))));
}

function geesx(
  call: Call,
  jobvs: VectorJob,
  sort: Sort,
  select: Select,
  sense: Sense,
  n: number,
  a: Reals,
  lda: number,
  w: Reals,
  vs: Reals,
  ldvs: number,
): { sdim: number; rconde: number; rcondv: number; info: number } {
  const wanted = wantsVectors(call, { jobvs });
  const sorted = call.letter({ sort }, "N", "S") === "S";
  call.require({ select }, !sorted || typeof select === "function", "be a function");
  const conditions = conditionsOf(call, { sense });
  call.require({ sense }, sorted || !(conditions.values || conditions.vectors), "be N unless sort is S");
  call.sizes({ n });
  call.needs((wanted ? 2 : 1) * n * n);
  const t = call.inOut.matrix({ a, lda }, n, n);
  const values = call.out.vector({ w }, n);
  const z = stageVectors(call.out, { vs, ldvs }, wanted, n);
  const info = schurInPlace(t, z);
  const { m, s, sep } =
    sorted && select && info === 0
      ? gatherCluster(t, z, positionsPicked(call, t, select), conditions)
      : { m: 0, s: Number.NaN, sep: Number.NaN };
  copy(values, t.diagonal());
  return { sdim: m, rconde: s, rcondv: sep, info };
}
/** As `zgees`, with reciprocal condition numbers of the chosen cluster: NaN where not asked for. */
export const zgeesx = /* @__PURE__ */ double("zgeesx", geesx);
/** {@link zgeesx} in single precision. */
export const cgeesx = /* @__PURE__ */ single("cgeesx", geesx);

function gees(
  call: Call,
  jobvs: VectorJob,
  sort: Sort,
  select: Select,
  n: number,
  a: Reals,
  lda: number,
  w: Reals,
  vs: Reals,
  ldvs: number,
): { sdim: number; info: number } {
  const { sdim, info } = geesx(call, jobvs, sort, select, "N", n, a, lda, w, vs, ldvs);
  return { sdim, info };
}
/** The Schur form A = Z·T·Zᴴ, optionally with chosen eigenvalues first. */
export const zgees = /* @__PURE__ */ double("zgees", gees);
/** {@link zgees} in single precision. */
export const cgees = /* @__PURE__ */ single("cgees", gees);

function geev(
  call: Call,
  jobvl: VectorJob,
  jobvr: VectorJob,
  n: number,
  a: Reals,
  lda: number,
  w: Reals,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
): Info {
  const [wantsLeft, wantsRight] = [wantsVectors(call, { jobvl }), wantsVectors(call, { jobvr })];
  call.sizes({ n });
  call.needs(eigenMatrices(wantsLeft, wantsRight) * n * n);
  const matrix = call.inOut.matrix({ a, lda }, n, n);
  const values = call.out.vector({ w }, n);
  const left = stageVectors(call.out, { vl, ldvl }, wantsLeft, n);
  const right = stageVectors(call.out, { vr, ldvr }, wantsRight, n);
  const { unconverged } = eigenInPlace(matrix, { left, right, machine: call.machine });
  copy(values, matrix.diagonal());
  return { info: unconverged };
}
/** The eigenvalues of a general matrix, and optionally its left and right eigenvectors. */
export const zgeev = /* @__PURE__ */ double("zgeev", geev);
/** {@link zgeev} in single precision. */
export const cgeev = /* @__PURE__ */ single("cgeev", geev);

function geevx(
  call: Call,
  balanc: BalanceJob,
  jobvl: VectorJob,
  jobvr: VectorJob,
  sense: Sense,
  n: number,
  a: Reals,
  lda: number,
  w: Reals,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  scale: Reals,
  rconde: Reals,
  rcondv: Reals,
): { ilo: number; ihi: number; abnrm: number; info: number } {
  const balance = balanceStepsOf(call, { balanc });
  const [wantsLeft, wantsRight] = [wantsVectors(call, { jobvl }), wantsVectors(call, { jobvr })];
  const conditions = conditionsOf(call, { sense });
  call.require(
    { sense },
    !conditions.values || (wantsLeft && wantsRight),
    "be N or V unless jobvl and jobvr are V",
  );
  call.sizes({ n });
  call.needs(eigenMatrices(wantsLeft, wantsRight) * n * n);
  const t = call.inOut.matrix({ a, lda }, n, n);
  const values = call.out.vector({ w }, n);
  const left = stageVectors(call.out, { vl, ldvl }, wantsLeft, n);
  const right = stageVectors(call.out, { vr, ldvr }, wantsRight, n);
  const record = call.out.reals({ scale }, n);
  const cosines = call.out.reals({ rconde }, conditions.values ? n : 0);
  const separations = call.out.reals({ rcondv }, conditions.vectors ? n : 0);
  const request = { left, right, balance, whole: conditions.vectors, machine: call.machine };
  const { unconverged, balancing, norm } = eigenInPlace(t, request);
  copy(values, t.diagonal());
  if (unconverged === 0 && conditions.values) {
    // The condition numbers are the balanced matrix's, so they need its vectors, or its Schur form's.
    const [y, x] = [triangularEigenvectors(t, "left"), triangularEigenvectors(t, "right")];
    cosines.set(cosines.map((_, k) => eigenvalueCondition(y.column(k), x.column(k))));
  }
  if (unconverged === 0) separations.set(separations.map((_, k) => eigenvectorSeparation(t, k)));
  return { ...recordBalancing(record, balancing), abnrm: norm, info: unconverged };
}
/** As `zgeev`, with a choice of balancing, and reciprocal condition numbers of eigenvalues and eigenvectors. */
export const zgeevx = /* @__PURE__ */ double("zgeevx", geevx);
/** {@link zgeevx} in single precision. */
export const cgeevx = /* @__PURE__ */ single("cgeevx", geevx);
