import { copy } from "../../blas/entrywise.ts";
import { subtractProduct } from "../../blas/product.ts";
import { clone } from "../../blas/transfer.ts";
import type { View } from "../../core/view.ts";
import {
  applyHessenbergQ,
  formHessenbergQ,
  hessenbergInPlace,
  type Panel,
  reducePanel,
} from "../../hessenberg/reduce.ts";
import { type Call, double, single } from "../convention/call.ts";
import { adjointOf, sideOf } from "../convention/options.ts";
import type { Adjoint, Info, Reals, Side } from "../convention/types.ts";
import { spanOf } from "./arguments.ts";

/** The two reductions differ in whether `tau` is zeroed ("out") or kept ("inOut") outside `ilo` to `ihi`. */
function reduction(intent: "out" | "inOut") {
  return (call: Call, n: number, ilo: number, ihi: number, a: Reals, lda: number, tau: Reals): Info => {
    call.sizes({ n });
    const span = spanOf(call, n, ilo, ihi);
    const matrix = call.inOut.matrix({ a, lda }, n, n);
    hessenbergInPlace(matrix, span, call[intent].vector({ tau }, Math.max(0, n - 1)));
    return { info: 0 };
  };
}

const gehrd = /* @__PURE__ */ reduction("out");
/** Reduces a matrix to upper Hessenberg form, Qᴴ·A·Q; Q's reflectors lie below the subdiagonal and in `tau`. */
export const zgehrd = /* @__PURE__ */ double("zgehrd", gehrd);
/** {@link zgehrd} in single precision. */
export const cgehrd = /* @__PURE__ */ single("cgehrd", gehrd);

const gehd2 = /* @__PURE__ */ reduction("inOut");
/** As `zgehrd`, and by the same blocked algorithm, but it sets only the entries of `tau` that it uses. */
export const zgehd2 = /* @__PURE__ */ double("zgehd2", gehd2);
/** {@link zgehd2} in single precision. */
export const cgehd2 = /* @__PURE__ */ single("cgehd2", gehd2);

function unghr(call: Call, n: number, ilo: number, ihi: number, a: Reals, lda: number, tau: Reals): Info {
  call.sizes({ n });
  const span = spanOf(call, n, ilo, ihi);
  const q = call.inOut.matrix({ a, lda }, n, n);
  formHessenbergQ(clone(q), span, call.in.vector({ tau }, Math.max(0, ihi - 1)), q);
  return { info: 0 };
}
/** Forms the Q of `zgehrd`. */
export const zunghr = /* @__PURE__ */ double("zunghr", unghr);
/** {@link zunghr} in single precision. */
export const cunghr = /* @__PURE__ */ single("cunghr", unghr);

function unmhr(
  call: Call,
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  ilo: number,
  ihi: number,
  a: Reals,
  lda: number,
  tau: Reals,
  c: Reals,
  ldc: number,
): Info {
  const left = sideOf(call, side) === "left";
  const plain = adjointOf(call, trans) === "plain";
  call.sizes({ m, n });
  const order = left ? m : n;
  const span = spanOf(call, order, ilo, ihi);
  const reduced = call.in.matrix({ a, lda }, order, order);
  const taus = call.in.vector({ tau }, Math.max(0, ihi - 1));
  const target = call.inOut.matrix({ c, ldc }, m, n);
  const rows = (left ? target : target.adjoint()).from(ilo); // C·Q = (Qᴴ·Cᴴ)ᴴ
  applyHessenbergQ(reduced, span, taus, rows, plain === left ? "plain" : "adjoint");
  return { info: 0 };
}
/** Multiplies C by the Q of `zgehrd`, or by Qᴴ, from either side. */
export const zunmhr = /* @__PURE__ */ double("zunmhr", unmhr);
/** {@link zunmhr} in single precision. */
export const cunmhr = /* @__PURE__ */ single("cunmhr", unmhr);

/** The two panel routines differ only in what they `finish` in the panel's first k rows. */
function panelStep(finish: (top: View, panel: Panel) => void) {
  return (
    call: Call,
    n: number,
    k: number,
    nb: number,
    a: Reals,
    lda: number,
    tau: Reals,
    t: Reals,
    ldt: number,
    y: Reals,
    ldy: number,
  ): void => {
    call.sizes({ n });
    if (n <= 1) return;
    call.within({ k }, 0, n - 1);
    call.within({ nb }, 0, n - k);
    const matrix = call.inOut.matrix({ a, lda }, n, n - k + 1);
    const panel = reducePanel(matrix, k, call.out.vector({ tau }, nb));
    copy(call.out.triangle({ t, ldt }, "upper", nb), panel.t);
    copy(call.out.matrix({ y, ldy }, n, nb), panel.y);
    finish(matrix.block(0, 0, k, nb), panel);
  };
}

const lahr2 = /* @__PURE__ */ panelStep(() => {});
/** Reduces `nb` columns below the k-th subdiagonal, and gives the T and Y that update the rest. */
export const zlahr2 = /* @__PURE__ */ double("zlahr2", lahr2);
/** {@link zlahr2} in single precision. */
export const clahr2 = /* @__PURE__ */ single("clahr2", lahr2);

const lahrd = /* @__PURE__ */ panelStep((top, { v, y }) => {
  if (top.isEmpty) return;
  subtractProduct(top.columnRange(1), y.rowRange(0, top.rows), v.rowRange(0, top.columns - 1).adjoint());
});
/** As `zlahr2`, but also updates the first k rows of those columns. */
export const zlahrd = /* @__PURE__ */ double("zlahrd", lahrd);
/** {@link zlahrd} in single precision. */
export const clahrd = /* @__PURE__ */ single("clahrd", lahrd);
