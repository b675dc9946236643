import { qrInPlace } from "../../qr/factor.ts";
import { makeNonNegativeReflector } from "../../qr/reflector.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { asQr, inOrder, LQ, type Orientation, QL, QR, RQ } from "./orientation.ts";

function factor(orientation: Orientation, reflectorFor?: (call: Call) => Parameters<typeof qrInPlace>[2]) {
  return (call: Call, m: number, n: number, a: Reals, lda: number, tau: Reals): Info => {
    call.sizes({ m, n });
    const matrix = asQr(call.inOut.matrix({ a, lda }, m, n), orientation);
    qrInPlace(matrix, inOrder(call.out.vector({ tau }, Math.min(m, n)), orientation), reflectorFor?.(call));
    return { info: 0 };
  };
}

const geqrf = /* @__PURE__ */ factor(QR);
/** QR factorization: R replaces A's upper triangle, and Q's reflectors lie below it and in `tau`. */
export const zgeqrf = /* @__PURE__ */ double("zgeqrf", geqrf);
/** {@link zgeqrf} in single precision. */
export const cgeqrf = /* @__PURE__ */ single("cgeqrf", geqrf);
/** QR factorization, by the blocked algorithm of `zgeqrf`. */
export const zgeqr2 = /* @__PURE__ */ double("zgeqr2", geqrf);
/** {@link zgeqr2} in single precision. */
export const cgeqr2 = /* @__PURE__ */ single("cgeqr2", geqrf);

const geqrfp = /* @__PURE__ */ factor(QR, (call) => (x) => makeNonNegativeReflector(x, call.machine.epsilon));
/** QR factorization in which R's diagonal is not negative. */
export const zgeqrfp = /* @__PURE__ */ double("zgeqrfp", geqrfp);
/** {@link zgeqrfp} in single precision. */
export const cgeqrfp = /* @__PURE__ */ single("cgeqrfp", geqrfp);
/** QR factorization in which R's diagonal is not negative, by the blocked algorithm of `zgeqrfp`. */
export const zgeqr2p = /* @__PURE__ */ double("zgeqr2p", geqrfp);
/** {@link zgeqr2p} in single precision. */
export const cgeqr2p = /* @__PURE__ */ single("cgeqr2p", geqrfp);

const gelqf = /* @__PURE__ */ factor(LQ);
/** LQ factorization: L replaces A's lower triangle, and Q's reflectors lie above it and in `tau`. */
export const zgelqf = /* @__PURE__ */ double("zgelqf", gelqf);
/** {@link zgelqf} in single precision. */
export const cgelqf = /* @__PURE__ */ single("cgelqf", gelqf);
/** LQ factorization, by the blocked algorithm of `zgelqf`. */
export const zgelq2 = /* @__PURE__ */ double("zgelq2", gelqf);
/** {@link zgelq2} in single precision. */
export const cgelq2 = /* @__PURE__ */ single("cgelq2", gelqf);

const geqlf = /* @__PURE__ */ factor(QL);
/** QL factorization: L ends at A's bottom right corner, and Q's reflectors lie above it and in `tau`. */
export const zgeqlf = /* @__PURE__ */ double("zgeqlf", geqlf);
/** {@link zgeqlf} in single precision. */
export const cgeqlf = /* @__PURE__ */ single("cgeqlf", geqlf);
/** QL factorization, by the blocked algorithm of `zgeqlf`. */
export const zgeql2 = /* @__PURE__ */ double("zgeql2", geqlf);
/** {@link zgeql2} in single precision. */
export const cgeql2 = /* @__PURE__ */ single("cgeql2", geqlf);

const gerqf = /* @__PURE__ */ factor(RQ);
/** RQ factorization: R ends at A's bottom right corner, and Q's reflectors lie to its left and in `tau`. */
export const zgerqf = /* @__PURE__ */ double("zgerqf", gerqf);
/** {@link zgerqf} in single precision. */
export const cgerqf = /* @__PURE__ */ single("cgerqf", gerqf);
/** RQ factorization, by the blocked algorithm of `zgerqf`. */
export const zgerq2 = /* @__PURE__ */ double("zgerq2", gerqf);
/** {@link zgerq2} in single precision. */
export const cgerq2 = /* @__PURE__ */ single("cgerq2", gerqf);
