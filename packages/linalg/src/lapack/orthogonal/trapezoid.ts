import { applyZ, rzInPlace } from "../../qr/trapezoid.ts";
import { type Call, double, single } from "../convention/call.ts";
import { whole } from "../convention/layout.ts";
import { stageLoosely } from "../convention/loose.ts";
import type { Adjoint, Info, Reals, Side } from "../convention/types.ts";
import { leftProduct } from "./orientation.ts";

function latrz(call: Call, m: number, n: number, l: number, a: Reals, lda: number, tau: Reals): void {
  call.sizes({ m });
  call.within({ n }, m);
  call.within({ l }, 0, n - m);
  const trapezoid = stageLoosely(call.inOut, { a, lda }, { ...whole(m, n), below: 0 });
  const taus = call.out.vector({ tau }, m);
  if (m < n) rzInPlace(trapezoid, taus, l);
}
/** As `ztzrzf`, on the leading triangle and the last l columns alone. */
export const zlatrz = /* @__PURE__ */ double("zlatrz", latrz);
/** {@link zlatrz} in single precision. */
export const clatrz = /* @__PURE__ */ single("clatrz", latrz);

function tzrzf(call: Call, m: number, n: number, a: Reals, lda: number, tau: Reals): Info {
  call.sizes({ m });
  call.within({ n }, m);
  call.within({ lda }, Math.max(1, m));
  latrz(call, m, n, n - m, a, lda, tau);
  return { info: 0 };
}
/** RZ factorization of an upper trapezoid, A = (R 0)·Z: Z's reflectors lie to the right of R and in `tau`. */
export const ztzrzf = /* @__PURE__ */ double("ztzrzf", tzrzf);
/** {@link ztzrzf} in single precision. */
export const ctzrzf = /* @__PURE__ */ single("ctzrzf", tzrzf);

function unmrz(
  call: Call,
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  l: number,
  a: Reals,
  lda: number,
  tau: Reals,
  c: Reals,
  ldc: number,
): Info {
  const { order, operation, target } = leftProduct(call, side, trans, m, n);
  call.within({ k }, 0, order);
  call.within({ l }, 0, order - k);
  const tails = call.in.matrix({ a, lda }, k, order).columnRange(order - l);
  applyZ(tails, call.in.vector({ tau }, k), target(call.inOut.matrix({ c, ldc }, m, n)), operation);
  return { info: 0 };
}
/** Multiplies C by the Z of `ztzrzf`, or by Zᴴ, from either side. */
export const zunmrz = /* @__PURE__ */ double("zunmrz", unmrz);
/** {@link zunmrz} in single precision. */
export const cunmrz = /* @__PURE__ */ single("cunmrz", unmrz);
/** Multiplies C by the Z of `ztzrzf`, by the blocked algorithm of `zunmrz`. */
export const zunmr3 = /* @__PURE__ */ double("zunmr3", unmrz);
/** {@link zunmr3} in single precision. */
export const cunmr3 = /* @__PURE__ */ single("cunmr3", unmrz);
