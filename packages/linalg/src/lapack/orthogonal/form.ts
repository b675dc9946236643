import { formQInPlace } from "../../qr/unitary.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { asQr, inOrder, LQ, type Orientation, QL, QR, RQ } from "./orientation.ts";

function form(orientation: Orientation) {
  return (call: Call, m: number, n: number, k: number, a: Reals, lda: number, tau: Reals): Info => {
    call.sizes({ m });
    if (orientation.byRows) call.within({ n }, m);
    else call.within({ n }, 0, m);
    call.within({ k }, 0, Math.min(m, n));
    const matrix = asQr(call.inOut.matrix({ a, lda }, m, n), orientation);
    formQInPlace(matrix, inOrder(call.in.vector({ tau }, k), orientation));
    return { info: 0 };
  };
}

const ungqr = /* @__PURE__ */ form(QR);
/** Forms the first n columns of Q from k reflectors of `zgeqrf`. */
export const zungqr = /* @__PURE__ */ double("zungqr", ungqr);
/** {@link zungqr} in single precision. */
export const cungqr = /* @__PURE__ */ single("cungqr", ungqr);
/** Forms the Q of `zgeqrf`, by the blocked algorithm of `zungqr`. */
export const zung2r = /* @__PURE__ */ double("zung2r", ungqr);
/** {@link zung2r} in single precision. */
export const cung2r = /* @__PURE__ */ single("cung2r", ungqr);

const unglq = /* @__PURE__ */ form(LQ);
/** Forms the first m rows of Q from k reflectors of `zgelqf`. */
export const zunglq = /* @__PURE__ */ double("zunglq", unglq);
/** {@link zunglq} in single precision. */
export const cunglq = /* @__PURE__ */ single("cunglq", unglq);
/** Forms the Q of `zgelqf`, by the blocked algorithm of `zunglq`. */
export const zungl2 = /* @__PURE__ */ double("zungl2", unglq);
/** {@link zungl2} in single precision. */
export const cungl2 = /* @__PURE__ */ single("cungl2", unglq);

const ungql = /* @__PURE__ */ form(QL);
/** Forms the last n columns of Q from k reflectors of `zgeqlf`. */
export const zungql = /* @__PURE__ */ double("zungql", ungql);
/** {@link zungql} in single precision. */
export const cungql = /* @__PURE__ */ single("cungql", ungql);
/** Forms the Q of `zgeqlf`, by the blocked algorithm of `zungql`. */
export const zung2l = /* @__PURE__ */ double("zung2l", ungql);
/** {@link zung2l} in single precision. */
export const cung2l = /* @__PURE__ */ single("cung2l", ungql);

const ungrq = /* @__PURE__ */ form(RQ);
/** Forms the last m rows of Q from k reflectors of `zgerqf`. */
export const zungrq = /* @__PURE__ */ double("zungrq", ungrq);
/** {@link zungrq} in single precision. */
export const cungrq = /* @__PURE__ */ single("cungrq", ungrq);
/** Forms the Q of `zgerqf`, by the blocked algorithm of `zungrq`. */
export const zungr2 = /* @__PURE__ */ double("zungr2", ungrq);
/** {@link zungr2} in single precision. */
export const cungr2 = /* @__PURE__ */ single("cungr2", ungrq);
