// QR in the compact WY form, which keeps the triangular factor of each block of reflectors.
import { clearBelowDiagonal } from "../../blas/entrywise.ts";
import { type View, zeros } from "../../core/view.ts";
import { copyStored, triangular } from "../../linear-system/structured.ts";
import { blockReflector, forEachBlock, reflectBlock, reflectorVectors } from "../../qr/block-reflector.ts";
import { qrInPlace } from "../../qr/factor.ts";
import { signedLuInPlace } from "../../qr/reconstruct.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Adjoint, Info, Reals, Side } from "../convention/types.ts";
import { leftProduct, QR, tailsShape } from "./orientation.ts";

/** Factors A, and lays the triangles side by side in `factors`, whose height is the block size. */
function factorCompactly(a: View, factors: View): Info {
  forEachBlock(factors.columns, Math.max(1, factors.rows), "adjoint", (start, end) => {
    const [panel, rest] = a.from(start, start).splitColumns(end - start);
    const taus = zeros(end - start);
    qrInPlace(panel, taus);
    const block = blockReflector(panel, taus);
    reflectBlock(rest, block, "adjoint");
    copyStored(factors.columnRange(start, end), triangular(block.t, "upper"));
  });
  return { info: 0 };
}

const checkBlockSize = (call: Call, nb: number, count: number): void =>
  call.within({ nb }, 1, count > 0 ? count : undefined);

function geqrt(
  call: Call,
  m: number,
  n: number,
  nb: number,
  a: Reals,
  lda: number,
  t: Reals,
  ldt: number,
): Info {
  call.sizes({ m, n });
  checkBlockSize(call, nb, Math.min(m, n));
  return factorCompactly(
    call.inOut.matrix({ a, lda }, m, n),
    call.inOut.matrix({ t, ldt }, nb, Math.min(m, n)),
  );
}
/** QR factorization that keeps the triangular factor of each block of nb reflectors in T. */
export const zgeqrt = /* @__PURE__ */ double("zgeqrt", geqrt);
/** {@link zgeqrt} in single precision. */
export const cgeqrt = /* @__PURE__ */ single("cgeqrt", geqrt);

function geqrt3(call: Call, m: number, n: number, a: Reals, lda: number, t: Reals, ldt: number): Info {
  call.sizes({ n });
  call.within({ m }, n);
  return factorCompactly(call.inOut.matrix({ a, lda }, m, n), call.out.triangle({ t, ldt }, "upper", n));
}
/** QR factorization of a tall matrix with Q = I − V·T·Vᴴ, by the blocked algorithm of `zgeqrf`. */
export const zgeqrt3 = /* @__PURE__ */ double("zgeqrt3", geqrt3);
/** {@link zgeqrt3} in single precision. */
export const cgeqrt3 = /* @__PURE__ */ single("cgeqrt3", geqrt3);
/** QR factorization of a tall matrix with Q = I − V·T·Vᴴ, by the blocked algorithm of `zgeqrf`. */
export const zgeqrt2 = /* @__PURE__ */ double("zgeqrt2", geqrt3);
/** {@link zgeqrt2} in single precision. */
export const cgeqrt2 = /* @__PURE__ */ single("cgeqrt2", geqrt3);

function gemqrt(
  call: Call,
  side: Side,
  trans: Adjoint,
  m: number,
  n: number,
  k: number,
  nb: number,
  v: Reals,
  ldv: number,
  t: Reals,
  ldt: number,
  c: Reals,
  ldc: number,
): Info {
  const { order, operation, target } = leftProduct(call, side, trans, m, n);
  call.within({ k }, 0, order);
  checkBlockSize(call, nb, k);
  const tails = call.in.part({ v, ldv }, tailsShape(order, k, QR));
  const factors = call.in.matrix({ t, ldt }, nb, k);
  const matrix = target(call.inOut.matrix({ c, ldc }, m, n));
  forEachBlock(k, nb, operation, (start, end) => {
    const block = {
      v: reflectorVectors(tails.columnRange(start, end).from(start)),
      t: factors.block(0, start, end - start, end - start),
    };
    clearBelowDiagonal(block.t);
    reflectBlock(matrix.from(start), block, operation);
  });
  return { info: 0 };
}
/** Multiplies C by the Q of `zgeqrt`, or by Qᴴ, from either side. */
export const zgemqrt = /* @__PURE__ */ double("zgemqrt", gemqrt);
/** {@link zgemqrt} in single precision. */
export const cgemqrt = /* @__PURE__ */ single("cgemqrt", gemqrt);

function unhrColGetrfnp(call: Call, m: number, n: number, a: Reals, lda: number, d: Reals): Info {
  call.sizes({ m, n });
  signedLuInPlace(call.inOut.matrix({ a, lda }, m, n), call.out.vector({ d }, Math.min(m, n)));
  return { info: 0 };
}
/** LU factorization of A − diag(d) without pivoting, where the signs d keep the pivots away from zero. */
export const zlaunhr_col_getrfnp2 = /* @__PURE__ */ double("zlaunhr_col_getrfnp2", unhrColGetrfnp);
/** {@link zlaunhr_col_getrfnp2} in single precision. */
export const claunhr_col_getrfnp2 = /* @__PURE__ */ single("claunhr_col_getrfnp2", unhrColGetrfnp);
/** LU factorization of A − diag(d), by the recursive algorithm of `zlaunhr_col_getrfnp2`. */
export const zlaunhr_col_getrfnp = /* @__PURE__ */ double("zlaunhr_col_getrfnp", unhrColGetrfnp);
/** {@link zlaunhr_col_getrfnp} in single precision. */
export const claunhr_col_getrfnp = /* @__PURE__ */ single("claunhr_col_getrfnp", unhrColGetrfnp);
