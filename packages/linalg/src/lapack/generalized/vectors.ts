import { copy } from "../../blas/entrywise.ts";
import { ratioCondition, vectorSeparation } from "../../generalized/condition.ts";
import { eigenvectorsFromPair, pairEigenvectors } from "../../generalized/eigenvectors.ts";
import { allPositions } from "../../schur/eigenvectors.ts";
import { normaliseByLargest } from "../../schur/normalise.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Letter, Reals } from "../convention/types.ts";
import { stageVectors } from "../convention/vectors.ts";
import { checkVectorRows, type Sides, selectedPositions, sidesOf } from "../schur/arguments.ts";
import { stageTriangles } from "./arguments.ts";

function tgevc(
  call: Call,
  side: Sides,
  howmny: Letter<"A" | "B" | "S">,
  select: Int32Array,
  n: number,
  s: Reals,
  lds: number,
  p: Reals,
  ldp: number,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  mm: number,
): { m: number; info: number } {
  const wanted = sidesOf(call, side);
  const which = call.letter({ howmny }, "A", "B", "S");
  call.sizes({ n });
  const pair = stageTriangles(call.in, { s, lds }, { p, ldp }, n);
  const positions = which === "S" ? selectedPositions(call, select, n) : allPositions(n);
  checkVectorRows(call, wanted, n, ldvl, ldvr);
  call.within({ mm }, positions.length);
  for (const [vectorSide, named] of [
    ["left", { vl, ldvl }],
    ["right", { vr, ldvr }],
  ] as const) {
    if (!wanted[vectorSide]) continue;
    if (which === "B") {
      const basis = call.inOut.matrix(named, n, n);
      eigenvectorsFromPair(pair, vectorSide, basis);
      normaliseByLargest(basis);
    } else copy(call.out.matrix(named, n, positions.length), pairEigenvectors(pair, vectorSide, positions));
  }
  return { m: positions.length, info: 0 };
}
/** Some or all eigenvectors of a triangular pair, or of the pair whose Schur form it is. */
export const ztgevc = /* @__PURE__ */ double("ztgevc", tgevc);
/** {@link ztgevc} in single precision. */
export const ctgevc = /* @__PURE__ */ single("ctgevc", tgevc);

function tgsna(
  call: Call,
  job: Letter<"E" | "V" | "B">,
  howmny: Letter<"A" | "S">,
  select: Int32Array,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  vl: Reals,
  ldvl: number,
  vr: Reals,
  ldvr: number,
  s: Reals,
  dif: Reals,
  mm: number,
): { m: number; info: number } {
  const letter = call.letter({ job }, "E", "V", "B");
  const all = call.letter({ howmny }, "A", "S") === "A";
  call.sizes({ n });
  const pair = stageTriangles(call.in, { a, lda }, { b, ldb }, n);
  const positions = all ? allPositions(n) : selectedPositions(call, select, n);
  const [m, ofValues] = [positions.length, letter !== "V"];
  const left = stageVectors(call.in, { vl, ldvl }, ofValues, n, m);
  const right = stageVectors(call.in, { vr, ldvr }, ofValues, n, m);
  call.within({ mm }, m);
  if (ofValues)
    call.out
      .reals({ s }, m)
      .set(positions.map((_, j) => ratioCondition(pair, left.column(j), right.column(j))));
  if (letter !== "E")
    call.out.reals({ dif }, m).set(positions.map((k) => vectorSeparation(pair, k, call.machine)));
  return { m, info: 0 };
}
/** Reciprocal condition numbers of eigenvalues and eigenvectors of a triangular pair. */
export const ztgsna = /* @__PURE__ */ double("ztgsna", tgsna);
/** {@link ztgsna} in single precision. */
export const ctgsna = /* @__PURE__ */ single("ctgsna", tgsna);
