import { applyQ } from "../../qr/unitary.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Adjoint, Info, Reals, Side } from "../convention/types.ts";
import {
  asQr,
  inOrder,
  LQ,
  leftProduct,
  type Orientation,
  opposite,
  QL,
  QR,
  RQ,
  tailsShape,
} from "./orientation.ts";

function multiply(orientation: Orientation) {
  return (
    call: Call,
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
    a: Reals,
    lda: number,
    tau: Reals,
    c: Reals,
    ldc: number,
  ): Info => {
    const { order, operation, target } = leftProduct(call, side, trans, m, n);
    call.within({ k }, 0, order);
    applyQ(
      asQr(call.in.part({ a, lda }, tailsShape(order, k, orientation)), orientation),
      inOrder(call.in.vector({ tau }, k), orientation),
      inOrder(target(call.inOut.matrix({ c, ldc }, m, n)), orientation),
      orientation.byRows ? opposite(operation) : operation, // A = L·Q is Aᴴ = Qᴴ·Lᴴ
    );
    return { info: 0 };
  };
}

const unmqr = /* @__PURE__ */ multiply(QR);
/** Multiplies C by the Q of `zgeqrf`, or by Qᴴ, from either side. */
export const zunmqr = /* @__PURE__ */ double("zunmqr", unmqr);
/** {@link zunmqr} in single precision. */
export const cunmqr = /* @__PURE__ */ single("cunmqr", unmqr);
/** Multiplies C by the Q of `zgeqrf`, by the blocked algorithm of `zunmqr`. */
export const zunm2r = /* @__PURE__ */ double("zunm2r", unmqr);
/** {@link zunm2r} in single precision. */
export const cunm2r = /* @__PURE__ */ single("cunm2r", unmqr);

const unmlq = /* @__PURE__ */ multiply(LQ);
/** Multiplies C by the Q of `zgelqf`, or by Qᴴ, from either side. */
export const zunmlq = /* @__PURE__ */ double("zunmlq", unmlq);
/** {@link zunmlq} in single precision. */
export const cunmlq = /* @__PURE__ */ single("cunmlq", unmlq);
/** Multiplies C by the Q of `zgelqf`, by the blocked algorithm of `zunmlq`. */
export const zunml2 = /* @__PURE__ */ double("zunml2", unmlq);
/** {@link zunml2} in single precision. */
export const cunml2 = /* @__PURE__ */ single("cunml2", unmlq);

const unmql = /* @__PURE__ */ multiply(QL);
/** Multiplies C by the Q of `zgeqlf`, or by Qᴴ, from either side. */
export const zunmql = /* @__PURE__ */ double("zunmql", unmql);
/** {@link zunmql} in single precision. */
export const cunmql = /* @__PURE__ */ single("cunmql", unmql);
/** Multiplies C by the Q of `zgeqlf`, by the blocked algorithm of `zunmql`. */
export const zunm2l = /* @__PURE__ */ double("zunm2l", unmql);
/** {@link zunm2l} in single precision. */
export const cunm2l = /* @__PURE__ */ single("cunm2l", unmql);

const unmrq = /* @__PURE__ */ multiply(RQ);
/** Multiplies C by the Q of `zgerqf`, or by Qᴴ, from either side. */
export const zunmrq = /* @__PURE__ */ double("zunmrq", unmrq);
/** {@link zunmrq} in single precision. */
export const cunmrq = /* @__PURE__ */ single("cunmrq", unmrq);
/** Multiplies C by the Q of `zgerqf`, by the blocked algorithm of `zunmrq`. */
export const zunmr2 = /* @__PURE__ */ double("zunmr2", unmrq);
/** {@link zunmr2} in single precision. */
export const cunmr2 = /* @__PURE__ */ single("cunmr2", unmrq);
