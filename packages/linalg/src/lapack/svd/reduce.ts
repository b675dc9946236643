import { bidiagonalizeBand } from "../../bidiagonal/band.ts";
import { bidiagonalizeInPlace, type Reduction, reducePanel } from "../../bidiagonal/reduce.ts";
import { setIdentity } from "../../blas/entrywise.ts";
import type { View } from "../../core/view.ts";
import { type Call, double, real, single } from "../convention/call.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";
import { stageBidiagonal, withContiguousColumns } from "./operands.ts";

/** Stages the results of `steps` steps on A. A wide A is reduced as its adjoint, which exchanges Q and P. */
function stageReduction(
  call: Call,
  a: View,
  steps: number,
  { d, e, tauq, taup }: Record<"d" | "e" | "tauq" | "taup", Reals>,
): [tall: View, reduction: Reduction] {
  const b = {
    d: call.out.reals({ d }, steps),
    e: call.out.reals({ e }, Math.min(steps, a.rows - 1, a.columns - 1)),
  };
  const [ofQ, ofP] = [call.out.vector({ tauq }, steps), call.out.vector({ taup }, steps)];
  if (a.rows >= a.columns) return [a, { ...b, leftTaus: ofQ, rightTaus: ofP }];
  return [a.adjoint(), { ...b, leftTaus: ofP, rightTaus: ofQ }];
}

function gebrd(
  call: Call,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  d: Reals,
  e: Reals,
  tauq: Reals,
  taup: Reals,
): Info {
  call.sizes({ m, n });
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  bidiagonalizeInPlace(...stageReduction(call, matrix, Math.min(m, n), { d, e, tauq, taup }));
  return { info: 0 };
}
/** Reduces A to real bidiagonal form Qᴴ·A·P, upper if m ≥ n and otherwise lower, by reflectors. */
export const zgebrd = /* @__PURE__ */ double("zgebrd", gebrd);
/** {@link zgebrd} in single precision. */
export const cgebrd = /* @__PURE__ */ single("cgebrd", gebrd);
/** Reduces a real A to bidiagonal form Qᵀ·A·P, upper if m ≥ n and otherwise lower, by reflectors. */
export const dgebrd = /* @__PURE__ */ real("dgebrd", gebrd);
/** Reduces A to real bidiagonal form, by the blocked algorithm of `zgebrd`. */
export const zgebd2 = /* @__PURE__ */ double("zgebd2", gebrd);
/** {@link zgebd2} in single precision. */
export const cgebd2 = /* @__PURE__ */ single("cgebd2", gebrd);

function labrd(
  call: Call,
  m: number,
  n: number,
  nb: number,
  a: Reals,
  lda: number,
  d: Reals,
  e: Reals,
  tauq: Reals,
  taup: Reals,
  x: Reals,
  ldx: number,
  y: Reals,
  ldy: number,
): void {
  call.sizes({ m, n });
  if (m === 0 || n === 0) return;
  call.within({ nb }, 0, Math.min(m, n));
  const [tall, reduction] = stageReduction(call, call.inOut.matrix({ a, lda }, m, n), nb, {
    d,
    e,
    tauq,
    taup,
  });
  const [ofRows, ofColumns] = [call.out.matrix({ x, ldx }, m, nb), call.out.matrix({ y, ldy }, n, nb)];
  if (m >= n) reducePanel(tall, reduction, ofRows, ofColumns);
  else reducePanel(tall, reduction, ofColumns, ofRows);
}
/** Reduces the first nb rows and columns to bidiagonal form, and gives the X and Y that update the rest. */
export const zlabrd = /* @__PURE__ */ double("zlabrd", labrd);
/** {@link zlabrd} in single precision. */
export const clabrd = /* @__PURE__ */ single("clabrd", labrd);

function gbbrd(
  call: Call,
  vect: Letter<"N" | "Q" | "P" | "B">,
  m: number,
  n: number,
  ncc: number,
  kl: number,
  ku: number,
  ab: Reals,
  ldab: number,
  d: Reals,
  e: Reals,
  q: Reals,
  ldq: number,
  pt: Reals,
  ldpt: number,
  c: Reals,
  ldc: number,
): Info {
  const job = call.letter({ vect }, "N", "Q", "P", "B");
  call.sizes({ m, n, ncc, kl, ku });
  const shape = { rows: m, columns: n, below: kl, above: ku };
  const band = call.in.band({ ab, ldab }, shape);
  const b = stageBidiagonal(call.out, d, e, Math.min(m, n));
  const [qOrder, pOrder] = [job === "Q" || job === "B" ? m : 0, job === "P" || job === "B" ? n : 0];
  const qAdjoint = call.out.matrix({ q, ldq }, qOrder, qOrder).adjoint();
  const pAdjoint = call.out.matrix({ pt, ldpt }, pOrder, pOrder);
  const target = call.inOut.matrix({ c, ldc }, ncc > 0 ? m : 0, ncc);
  setIdentity(qAdjoint);
  setIdentity(pAdjoint);
  const transposed = (views: View[]): View[] => views.map((view) => view.transpose());
  withContiguousColumns(transposed([qAdjoint, target]), transposed([pAdjoint]), (left, right) =>
    bidiagonalizeBand(band, shape, b, transposed(left), transposed(right)),
  );
  return { info: 0 };
}
/** Reduces a band matrix to real upper bidiagonal form Qᴴ·A·P, by rotations that chase each bulge along the band. */
export const zgbbrd = /* @__PURE__ */ double("zgbbrd", gbbrd);
/** {@link zgbbrd} in single precision. */
export const cgbbrd = /* @__PURE__ */ single("cgbbrd", gbbrd);
/** Reduces a real band matrix to upper bidiagonal form Qᵀ·A·P, by rotations that chase each bulge along the band. */
export const dgbbrd = /* @__PURE__ */ real("dgbbrd", gbbrd);
