import { norm2 } from "../../blas/reductions.ts";
import { clone } from "../../blas/transfer.ts";
import type { View } from "../../core/view.ts";
import {
  type CompleteLu,
  completeLuInPlace,
  type Probe,
  solveCompleteLu,
  solveForGrowth,
} from "../../generalized/complete-lu.ts";
import { jointNorm, probeSeparation } from "../../generalized/condition.ts";
import {
  type PairSylvester,
  probePairSylvester,
  solvePairSylvester,
  type Unknowns,
} from "../../generalized/sylvester.ts";
import { type Call, double, single } from "../convention/call.ts";
import { adjointOf } from "../convention/options.ts";
import type { Operand, Stager } from "../convention/stager.ts";
import type { Adjoint, Info, Reals } from "../convention/types.ts";

const stageLu = (stager: Stager, factors: View, ipiv: Int32Array, jpiv: Int32Array): CompleteLu => ({
  factors,
  rowSwaps: stager.pivots({ ipiv }, factors.rows, factors.rows),
  columnSwaps: stager.pivots({ jpiv }, factors.rows, factors.rows),
});

function getc2(call: Call, n: number, a: Reals, lda: number, ipiv: Int32Array, jpiv: Int32Array): Info {
  call.sizes({ n });
  const lu = stageLu(call.out, call.inOut.matrix({ a, lda }, n, n), ipiv, jpiv);
  return { info: completeLuInPlace(lu, call.machine) + 1 };
}
/** LU with complete pivoting. A pivot that is too small is raised, and reported in `info`. */
export const zgetc2 = /* @__PURE__ */ double("zgetc2", getc2);
/** {@link zgetc2} in single precision. */
export const cgetc2 = /* @__PURE__ */ single("cgetc2", getc2);

function gesc2(
  call: Call,
  n: number,
  a: Reals,
  lda: number,
  rhs: Reals,
  ipiv: Int32Array,
  jpiv: Int32Array,
): { scale: number } {
  call.sizes({ n });
  const [factors, x] = [call.in.matrix({ a, lda }, n, n), call.inOut.vector({ rhs }, n)];
  return { scale: solveCompleteLu(stageLu(call.in, factors, ipiv, jpiv), x, call.machine) };
}
/** Solves A·x = scale·b with the factors from `zgetc2`. */
export const zgesc2 = /* @__PURE__ */ double("zgesc2", gesc2);
/** {@link zgesc2} in single precision. */
export const cgesc2 = /* @__PURE__ */ single("cgesc2", gesc2);

/** A sum of squares, held as rdscal²·rdsum. */
interface Squares {
  rdsum: number;
  rdscal: number;
}

function addSquare({ rdsum, rdscal }: Squares, norm: number): Squares {
  if (norm === 0) return { rdsum, rdscal };
  const unit = Math.max(rdscal, norm);
  return { rdsum: rdsum * (rdscal / unit) ** 2 + (norm / unit) ** 2, rdscal: unit };
}

const probeOf = (ijob: number): Probe => (ijob === 2 ? "null vector" : "signs");

function latdf(
  call: Call,
  ijob: number,
  n: number,
  z: Reals,
  ldz: number,
  rhs: Reals,
  rdsum: number,
  rdscal: number,
  ipiv: Int32Array,
  jpiv: Int32Array,
): Squares {
  call.reals({ rdsum, rdscal });
  call.sizes({ n });
  const [factors, x] = [call.in.matrix({ z, ldz }, n, n), call.inOut.vector({ rhs }, n)];
  solveForGrowth(stageLu(call.in, factors, ipiv, jpiv), x, probeOf(ijob));
  return addSquare({ rdsum, rdscal }, norm2(x));
}
/** Solves Z·x = rhs + e for an e that makes x large, and adds ‖x‖² to a sum. Each sign in e is chosen by a whole solve. */
export const zlatdf = /* @__PURE__ */ double("zlatdf", latdf);
/** {@link zlatdf} in single precision. */
export const clatdf = /* @__PURE__ */ single("clatdf", latdf);

function stageEquation(call: Call, m: number, n: number, arrays: Operand[]): [PairSylvester, Unknowns] {
  call.within({ m, n }, 1);
  const half = ([left, right, side]: Operand[]): View[] => [
    call.in.triangle(left, "upper", m),
    call.in.triangle(right, "upper", n),
    call.inOut.matrix(side, m, n),
  ];
  const [[a, b, c], [d, e, f]] = [half(arrays), half(arrays.slice(3))];
  return [{ first: { a, b: d }, second: { a: b, b: e }, machine: call.machine }, [c, f]];
}

function tgsy2(
  call: Call,
  trans: Adjoint,
  ijob: number,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  ldc: number,
  d: Reals,
  ldd: number,
  e: Reals,
  lde: number,
  f: Reals,
  ldf: number,
  rdsum: number,
  rdscal: number,
): Squares & { scale: number; info: number } {
  call.reals({ rdsum, rdscal });
  const operation = adjointOf(call, trans);
  if (operation === "plain") call.within({ ijob }, 0, 2);
  const [map, unknowns] = stageEquation(call, m, n, [
    { a, lda },
    { b, ldb },
    { c, ldc },
    { d, ldd },
    { e, lde },
    { f, ldf },
  ]);
  const probing = operation === "plain" && ijob > 0;
  const { scale, perturbed } = probing
    ? probePairSylvester(map, unknowns, probeOf(ijob))
    : solvePairSylvester(map, unknowns, operation);
  return {
    scale,
    ...addSquare({ rdsum, rdscal }, probing ? jointNorm(...unknowns) : 0),
    info: Number(perturbed),
  };
}
/** Solves the generalised Sylvester equation, or adds its share to an estimate of the separation of two pairs. */
export const ztgsy2 = /* @__PURE__ */ double("ztgsy2", tgsy2);
/** {@link ztgsy2} in single precision. */
export const ctgsy2 = /* @__PURE__ */ single("ctgsy2", tgsy2);

function tgsyl(
  call: Call,
  trans: Adjoint,
  ijob: number,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  ldc: number,
  d: Reals,
  ldd: number,
  e: Reals,
  lde: number,
  f: Reals,
  ldf: number,
): { scale: number; dif: number; info: number } {
  const operation = adjointOf(call, trans);
  const job = operation === "plain" ? ijob : 0;
  call.within({ ijob: job }, 0, 4);
  const [map, unknowns] = stageEquation(call, m, n, [
    { a, lda },
    { b, ldb },
    { c, ldc },
    { d, ldd },
    { e, lde },
    { f, ldf },
  ]);
  if (job > 2) {
    const { separation, perturbed } = probeSeparation(map, unknowns, probeOf(job - 2));
    return { scale: 1, dif: separation, info: Number(perturbed) };
  }
  const { scale, perturbed } = solvePairSylvester(map, unknowns, operation);
  const dif =
    job === 0
      ? Number.NaN
      : probeSeparation(map, [clone(unknowns[0]), clone(unknowns[1])], probeOf(job)).separation;
  return { scale, dif, info: Number(perturbed) };
}
/** Solves A·R − L·B = scale·C, D·R − L·E = scale·F, unblocked, and estimates the separation: NaN if not asked for. */
export const ztgsyl = /* @__PURE__ */ double("ztgsyl", tgsyl);
/** {@link ztgsyl} in single precision. */
export const ctgsyl = /* @__PURE__ */ single("ctgsyl", tgsyl);
