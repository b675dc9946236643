// The unitary factors of `zgebrd`. P's reflectors are Q's on the adjoint view. Those of one factor start on the
// diagonal; those of the other are shifted one place off it, and leave the first row and column alone.
import { copy, fill } from "../../blas/entrywise.ts";
import { applyQ, formQInPlace } from "../../qr/unitary.ts";
import { type Call, double, real, single } from "../convention/call.ts";
import { adjointOf, sideOf } from "../convention/options.ts";
import type { Adjoint, Info, Letter, Reals, Side } from "../convention/types.ts";

type Factor = Letter<"Q" | "P">;

/** The shift and the count of a factor's reflectors, where k is the reduced matrix's other dimension. */
function reflectorsOf(isQ: boolean, order: number, k: number): { shift: number; count: number } {
  const shifted = order > 0 && (isQ ? order < k : order <= k);
  return shifted ? { shift: 1, count: order - 1 } : { shift: 0, count: Math.min(order, k) };
}

function ungbr(
  call: Call,
  vect: Factor,
  m: number,
  n: number,
  k: number,
  a: Reals,
  lda: number,
  tau: Reals,
): Info {
  const isQ = call.letter({ vect }, "Q", "P") === "Q";
  call.sizes({ m, n });
  const [order, wanted] = isQ ? [m, n] : [n, m];
  const rule = isQ ? "satisfy m ≥ n ≥ min(m, k)" : "satisfy n ≥ m ≥ min(n, k)";
  call.require({ n }, wanted <= order && !(wanted < Math.min(order, k)), rule);
  call.sizes({ k });
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const factor = isQ ? matrix : matrix.adjoint();
  const { shift, count } = reflectorsOf(isQ, order, k);
  const taus = call.in.vector({ tau }, count);
  if (shift > 0) {
    for (let j = count; j > 0; j--) copy(factor.column(j), factor.column(j - 1));
    fill(factor.row(0), 0);
    fill(factor.column(0), 0);
    factor.setParts(0, 0, 1, 0);
  }
  formQInPlace(factor.from(shift, shift), taus);
  return { info: 0 };
}
/** Forms the Q or the Pᴴ of `zgebrd`. */
export const zungbr = /* @__PURE__ */ double("zungbr", ungbr);
/** {@link zungbr} in single precision. */
export const cungbr = /* @__PURE__ */ single("cungbr", ungbr);
/** Forms the Q or the Pᵀ of `dgebrd`. */
export const dorgbr = /* @__PURE__ */ real("dorgbr", ungbr);

function unmbr(
  call: Call,
  vect: Factor,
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
  const isQ = call.letter({ vect }, "Q", "P") === "Q";
  const left = sideOf(call, side) === "left";
  const plain = adjointOf(call, trans) === "plain";
  call.sizes({ m, n, k });
  const order = left ? m : n;
  const reflectors = isQ
    ? call.in.matrix({ a, lda }, order, Math.min(order, k))
    : call.in.matrix({ a, lda }, Math.min(order, k), order).adjoint();
  const { shift, count } = reflectorsOf(isQ, order, k);
  const taus = call.in.vector({ tau }, count);
  const matrix = call.inOut.matrix({ c, ldc }, m, n);
  const target = left ? matrix : matrix.adjoint(); // C·Q = (Qᴴ·Cᴴ)ᴴ
  applyQ(reflectors.from(shift), taus, target.from(shift), plain === left ? "plain" : "adjoint");
  return { info: 0 };
}
/** Multiplies C by the Q or the P of `zgebrd`, or by its adjoint, from either side. */
export const zunmbr = /* @__PURE__ */ double("zunmbr", unmbr);
/** {@link zunmbr} in single precision. */
export const cunmbr = /* @__PURE__ */ single("cunmbr", unmbr);
