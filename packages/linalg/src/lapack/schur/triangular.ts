import { copy } from "../../blas/entrywise.ts";
import { eigenvalueCondition, eigenvectorSeparation } from "../../schur/condition.ts";
import { allPositions } from "../../schur/eigenvectors.ts";
import { moveEigenvalue } from "../../schur/reorder.ts";
import { solveSylvester } from "../../schur/sylvester.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Adjoint, Info, Letter, Reals } from "../convention/types.ts";
import { stageVectors, type VectorJob, wantsVectors } from "../convention/vectors.ts";
import { checkVectorRows, conditionsOf, type Sense, selectedPositions } from "./arguments.ts";
import { gatherCluster } from "./cluster.ts";

function trexc(
  call: Call,
  compq: VectorJob,
  n: number,
  t: Reals,
  ldt: number,
  q: Reals,
  ldq: number,
  ifst: number,
  ilst: number,
): Info {
  const wanted = wantsVectors(call, { compq });
  call.sizes({ n });
  const triangle = call.inOut.triangle({ t, ldt }, "upper", n);
  const vectors = stageVectors(call.inOut, { q, ldq }, wanted, n);
  if (n === 0) return { info: 0 };
  call.within({ ifst, ilst }, 1, n);
  moveEigenvalue(triangle, vectors, ifst - 1, ilst - 1);
  return { info: 0 };
}
/** Moves one eigenvalue along the diagonal of a Schur form. */
export const ztrexc = /* @__PURE__ */ double("ztrexc", trexc);
/** {@link ztrexc} in single precision. */
export const ctrexc = /* @__PURE__ */ single("ctrexc", trexc);

function trsen(
  call: Call,
  job: Sense,
  compq: VectorJob,
  select: Int32Array,
  n: number,
  t: Reals,
  ldt: number,
  q: Reals,
  ldq: number,
  w: Reals,
): { m: number; s: number; sep: number; info: number } {
  const conditions = conditionsOf(call, { job });
  const wanted = wantsVectors(call, { compq });
  call.sizes({ n });
  const triangle = call.inOut.triangle({ t, ldt }, "upper", n);
  const vectors = stageVectors(call.inOut, { q, ldq }, wanted, n);
  const values = call.out.vector({ w }, n);
  const cluster = gatherCluster(triangle, vectors, selectedPositions(call, select, n), conditions);
  copy(values, triangle.diagonal());
  return { ...cluster, info: 0 };
}
/** Moves chosen eigenvalues to the top of a Schur form, and estimates the conditioning of that cluster. */
export const ztrsen = /* @__PURE__ */ double("ztrsen", trsen);
/** {@link ztrsen} in single precision. */
export const ctrsen = /* @__PURE__ */ single("ctrsen", trsen);

function trsna(
  call: Call,
  job: Letter<"E" | "V" | "B">,
  howmny: Letter<"A" | "S">,
  select: Int32Array,
  n: number,
  t: Reals,
  ldt: number,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  s: Reals,
  sep: Reals,
  mm: number,
): { m: number; info: number } {
  const { values, vectors } = conditionsOf(call, { job: call.letter({ job }, "E", "V", "B") });
  const all = call.letter({ howmny }, "A", "S") === "A";
  call.sizes({ n });
  const triangle = call.in.triangle({ t, ldt }, "upper", n);
  const positions = all ? allPositions(n) : selectedPositions(call, select, n);
  const m = positions.length;
  checkVectorRows(call, { left: values, right: values }, n, ldvl, ldvr);
  call.within({ mm }, m);
  if (values) {
    const [left, right] = [call.in.matrix({ vl, ldvl }, n, m), call.in.matrix({ vr, ldvr }, n, m)];
    call.out
      .reals({ s }, m)
      .set(positions.map((_, j) => eigenvalueCondition(left.column(j), right.column(j))));
  }
  if (vectors) call.out.reals({ sep }, m).set(positions.map((k) => eigenvectorSeparation(triangle, k)));
  return { m, info: 0 };
}
/** Reciprocal condition numbers of some or all eigenvalues and eigenvectors of a triangular matrix. */
export const ztrsna = /* @__PURE__ */ double("ztrsna", trsna);
/** {@link ztrsna} in single precision. */
export const ctrsna = /* @__PURE__ */ single("ctrsna", trsna);

function trsyl(
  call: Call,
  trana: Adjoint,
  tranb: Adjoint,
  isgn: number,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  ldc: number,
): { scale: number; info: number } {
  const flipA = call.letter({ trana }, "N", "C") === "C";
  const flipB = call.letter({ tranb }, "N", "C") === "C";
  call.require({ isgn }, isgn === 1 || isgn === -1, "be 1 or -1");
  call.sizes({ m, n });
  let left = call.in.triangle({ a, lda }, "upper", m);
  let right = call.in.triangle({ b, ldb }, "upper", n);
  let x = call.inOut.matrix({ c, ldc }, m, n);
  if (flipA) [left, x] = [left.adjoint().reverse(), x.reverseRows()];
  if (flipB) [right, x] = [right.adjoint().reverse(), x.reverseColumns()];
  const { scale, perturbed } = solveSylvester({ a: left, b: right, sign: isgn }, x, call.machine);
  return { scale, info: Number(perturbed) };
}
/** Solves the Sylvester equation op(A)·X ± X·op(B) = scale·C for triangular A and B. */
export const ztrsyl = /* @__PURE__ */ double("ztrsyl", trsyl);
/** {@link ztrsyl} in single precision. */
export const ctrsyl = /* @__PURE__ */ single("ctrsyl", trsyl);
