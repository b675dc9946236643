import { qrInPlace } from "../../qr/factor.ts";
import { applyQ, formQInPlace } from "../../qr/unitary.ts";
import { type Call, double, single } from "../convention/call.ts";
import { adjointOf, sideOf } from "../convention/options.ts";
import type { Adjoint, Info, Reals, Side } from "../convention/types.ts";

function geqrf(call: Call, m: number, n: number, a: Reals, lda: number, tau: Reals): Info {
  call.sizes({ m, n });
  qrInPlace(call.inOut.matrix({ a, lda }, m, n), call.out.vector({ tau }, Math.min(m, n)));
  return { info: 0 };
}
/** QR factorization: R replaces A's upper triangle, and Q's reflectors lie below it and in `tau`. */
export const zgeqrf = /* @__PURE__ */ double("zgeqrf", geqrf);
/** {@link zgeqrf} in single precision. */
export const cgeqrf = /* @__PURE__ */ single("cgeqrf", geqrf);

function ungqr(call: Call, m: number, n: number, k: number, a: Reals, lda: number, tau: Reals): Info {
  call.sizes({ m });
  call.within({ n }, 0, m);
  call.within({ k }, 0, n);
  formQInPlace(call.inOut.matrix({ a, lda }, m, n), call.in.vector({ tau }, k));
  return { info: 0 };
}
/** Forms the first n columns of Q from k reflectors of `zgeqrf`. */
export const zungqr = /* @__PURE__ */ double("zungqr", ungqr);
/** {@link zungqr} in single precision. */
export const cungqr = /* @__PURE__ */ single("cungqr", ungqr);

function unmqr(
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
): Info {
  const left = sideOf(call, side) === "left";
  const operation = adjointOf(call, trans);
  call.sizes({ m, n });
  const order = left ? m : n;
  call.within({ k }, 0, order);
  const reflectors = call.in.part({ a, lda }, { rows: order, columns: k, below: order, above: -1 });
  const taus = call.in.vector({ tau }, k);
  const target = call.inOut.matrix({ c, ldc }, m, n);
  if (left) applyQ(reflectors, taus, target, operation);
  else applyQ(reflectors, taus, target.adjoint(), operation === "plain" ? "adjoint" : "plain"); // C·Q = (Qᴴ·Cᴴ)ᴴ
  return { info: 0 };
}
/** Multiplies C by the Q of `zgeqrf`, or by Qᴴ, from either side. */
export const zunmqr = /* @__PURE__ */ double("zunmqr", unmqr);
/** {@link zunmqr} in single precision. */
export const cunmqr = /* @__PURE__ */ single("cunmqr", unmqr);
