import { copy } from "../../blas/entrywise.ts";
import { zeros } from "../../core/view.ts";
import { continuePivotedQr, type Pivoting, pivotedQrPanel } from "../../qr/pivoted.ts";
import { type Call, double, single } from "../convention/call.ts";
import { whole } from "../convention/layout.ts";
import { stageLoosely } from "../convention/loose.ts";
import type { Info, Reals } from "../convention/types.ts";
import { factorWithMarks } from "./pivoting.ts";

function geqp3(call: Call, m: number, n: number, a: Reals, lda: number, jpvt: Int32Array, tau: Reals): Info {
  call.sizes({ m, n });
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const marks = call.inOut.integers({ jpvt }, n);
  factorWithMarks(matrix, call.out.vector({ tau }, Math.min(m, n)), marks);
  return { info: 0 };
}
/** QR factorization with column pivoting, A·P = Q·R; columns with a non-zero `jpvt` go first. */
export const zgeqp3 = /* @__PURE__ */ double("zgeqp3", geqp3);
/** {@link zgeqp3} in single precision. */
export const cgeqp3 = /* @__PURE__ */ single("cgeqp3", geqp3);
/** QR factorization with column pivoting, by the algorithm of `zgeqp3`. */
export const zgeqpf = /* @__PURE__ */ double("zgeqpf", geqp3);
/** {@link zgeqpf} in single precision. */
export const cgeqpf = /* @__PURE__ */ single("cgeqpf", geqp3);

const stagePivoting = (call: Call, n: number, jpvt: Int32Array, vn1: Reals, vn2: Reals): Pivoting => ({
  order: call.inOut.integers({ jpvt }, n),
  norms: call.inOut.reals({ vn1 }, n),
  freshNorms: call.inOut.reals({ vn2 }, n),
});

function laqp2(
  call: Call,
  m: number,
  n: number,
  offset: number,
  a: Reals,
  lda: number,
  jpvt: Int32Array,
  tau: Reals,
  vn1: Reals,
  vn2: Reals,
): void {
  call.sizes({ m, n });
  call.within({ offset }, 0, m);
  const matrix = stageLoosely(call.inOut, { a, lda }, whole(m, n));
  const taus = call.out.vector({ tau }, Math.min(m - offset, n));
  continuePivotedQr(matrix, offset, taus, stagePivoting(call, n, jpvt, vn1, vn2));
}
/** Pivoted QR factorization of the rows after the first `offset`, given their column norms; blocked if large, as `zgeqp3` is. */
export const zlaqp2 = /* @__PURE__ */ double("zlaqp2", laqp2);
/** {@link zlaqp2} in single precision. */
export const claqp2 = /* @__PURE__ */ single("claqp2", laqp2);

function laqps(
  call: Call,
  m: number,
  n: number,
  offset: number,
  nb: number,
  a: Reals,
  lda: number,
  jpvt: Int32Array,
  tau: Reals,
  vn1: Reals,
  vn2: Reals,
  _auxv: Reals,
  f: Reals,
  ldf: number,
): { kb: number } {
  call.sizes({ m, n });
  call.within({ offset }, 0, m);
  call.within({ nb }, 0, Math.min(m - offset, n));
  const matrix = stageLoosely(call.inOut, { a, lda }, whole(m, n));
  const [taus, pivoting] = [zeros(nb), stagePivoting(call, n, jpvt, vn1, vn2)];
  const kb = pivotedQrPanel(matrix, offset, taus, pivoting, stageLoosely(call.out, { f, ldf }, whole(n, nb)));
  copy(call.out.vector({ tau }, kb), taus.rowRange(0, kb));
  return { kb };
}
/** One panel of `zgeqp3`: `kb` steps, which are fewer than nb if a norm had to be computed afresh. `auxv` is not used. */
export const zlaqps = /* @__PURE__ */ double("zlaqps", laqps);
/** {@link zlaqps} in single precision. */
export const claqps = /* @__PURE__ */ single("claqps", laqps);
