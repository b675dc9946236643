// A block of reflectors, H = I − V·T·Vᴴ.
import { clearBelowDiagonal, copy, fill } from "../../blas/entrywise.ts";
import { type View, zeros } from "../../core/view.ts";
import {
  reflectBlock,
  reflectorVectors,
  reflectSplitBlock,
  triangularFactor,
} from "../../qr/block-reflector.ts";
import { type Call, double, single } from "../convention/call.ts";
import { whole } from "../convention/layout.ts";
import { countOf, stageLoosely } from "../convention/loose.ts";
import type { Stager } from "../convention/stager.ts";
import type { Adjoint, Letter, Reals, Side } from "../convention/types.ts";
import {
  asQr,
  inOrder,
  looseLeftProduct,
  type Orientation,
  QR,
  RQ,
  storedShape,
  tailsShape,
} from "./orientation.ts";

/** H is H₁·…·Hₖ (forward) or Hₖ·…·H₁ (backward). */
type Direct = Letter<"F" | "B">;
/** The vectors are stored in columns or in rows. */
type Storev = Letter<"C" | "R">;

const orientationOf = (call: Call, direct: Direct, storev: Storev): Orientation => ({
  backward: call.letter({ direct }, "F", "B") === "B",
  byRows: call.letter({ storev }, "C", "R") === "R",
});

/** T as an upper triangle. A backward one is stored as a lower triangle. */
function stageFactor(stager: Stager, t: Reals, ldt: number, k: number, { backward }: Orientation): View {
  const orientation = { byRows: false, backward };
  return asQr(
    stageLoosely(stager, { t, ldt }, storedShape({ ...whole(k, k), below: 0 }, orientation)),
    orientation,
  );
}

/** V, with its ones written out. */
function stageVectors(
  call: Call,
  v: Reals,
  ldv: number,
  order: number,
  k: number,
  orientation: Orientation,
): View {
  const vectors = asQr(stageLoosely(call.in, { v, ldv }, tailsShape(order, k, orientation)), orientation);
  fill(vectors.diagonal(), 1);
  return vectors;
}

function larft(
  call: Call,
  direct: Direct,
  storev: Storev,
  n: number,
  k: number,
  v: Reals,
  ldv: number,
  tau: Reals,
  t: Reals,
  ldt: number,
): void {
  const orientation = orientationOf(call, direct, storev);
  if (countOf(call, { n }) === 0) return;
  call.within({ k }, 0, n);
  const vectors = stageVectors(call, v, ldv, n, k, orientation);
  const taus = inOrder(call.in.vector({ tau }, k), orientation);
  copy(stageFactor(call.out, t, ldt, k, orientation), triangularFactor(vectors, taus));
}
/** The triangular factor T of a block of k reflectors. */
export const zlarft = /* @__PURE__ */ double("zlarft", larft);
/** {@link zlarft} in single precision. */
export const clarft = /* @__PURE__ */ single("clarft", larft);

function larfb(
  call: Call,
  side: Side,
  trans: Adjoint,
  direct: Direct,
  storev: Storev,
  m: number,
  n: number,
  k: number,
  v: Reals,
  ldv: number,
  t: Reals,
  ldt: number,
  c: Reals,
  ldc: number,
): void {
  const { order, operation, target } = looseLeftProduct(call, side, trans, m, n);
  const orientation = orientationOf(call, direct, storev);
  if (m <= 0 || n <= 0) return;
  call.within({ k }, 0, order);
  const block = {
    v: stageVectors(call, v, ldv, order, k, orientation),
    t: stageFactor(call.in, t, ldt, k, orientation),
  };
  reflectBlock(
    inOrder(target(stageLoosely(call.inOut, { c, ldc }, whole(m, n))), orientation),
    block,
    operation,
  );
}
/** Multiplies C by a block reflector, or by its adjoint, from either side. */
export const zlarfb = /* @__PURE__ */ double("zlarfb", larfb);
/** {@link zlarfb} in single precision. */
export const clarfb = /* @__PURE__ */ single("clarfb", larfb);

function tprfb(
  call: Call,
  side: Side,
  trans: Adjoint,
  direct: Direct,
  storev: Storev,
  m: number,
  n: number,
  k: number,
  l: number,
  v: Reals,
  ldv: number,
  t: Reals,
  ldt: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): void {
  const { left, order, operation, target } = looseLeftProduct(call, side, trans, m, n);
  const orientation = orientationOf(call, direct, storev);
  if (m <= 0 || n <= 0 || countOf(call, { k }) === 0) return;
  call.within({ l }, 0, Math.min(k, order));
  const pentagon = storedShape({ ...whole(order, k), below: order - l }, orientation);
  const block = {
    v: asQr(stageLoosely(call.in, { v, ldv }, pentagon), orientation),
    t: stageFactor(call.in, t, ldt, k, orientation),
  };
  const top = target(stageLoosely(call.inOut, { a, lda }, left ? whole(k, n) : whole(m, k)));
  const rest = target(stageLoosely(call.inOut, { b, ldb }, whole(m, n)));
  reflectSplitBlock(inOrder(top, orientation), inOrder(rest, orientation), block, operation);
}
/** Multiplies the two blocks A and B by a block reflector whose vectors are an identity and a pentagon. */
export const ztprfb = /* @__PURE__ */ double("ztprfb", tprfb);
/** {@link ztprfb} in single precision. */
export const ctprfb = /* @__PURE__ */ single("ctprfb", tprfb);

/** LAPACK defines the block reflectors of the RZ factorization for one layout alone. */
function requireRzLayout(call: Call, direct: string, storev: string): void {
  call.letter({ direct }, "B");
  call.letter({ storev }, "R");
}

function larzt(
  call: Call,
  direct: Letter<"B">,
  storev: Letter<"R">,
  n: number,
  k: number,
  v: Reals,
  ldv: number,
  tau: Reals,
  t: Reals,
  ldt: number,
): void {
  requireRzLayout(call, direct, storev);
  call.sizes({ n, k });
  const tails = asQr(stageLoosely(call.in, { v, ldv }, whole(k, n)), RQ);
  const taus = inOrder(call.in.vector({ tau }, k), RQ);
  copy(stageFactor(call.out, t, ldt, k, RQ), triangularFactor(tails, taus));
}
/** The triangular factor T of a block of k reflectors of `ztzrzf`. */
export const zlarzt = /* @__PURE__ */ double("zlarzt", larzt);
/** {@link zlarzt} in single precision. */
export const clarzt = /* @__PURE__ */ single("clarzt", larzt);

function larzb(
  call: Call,
  side: Side,
  trans: Adjoint,
  direct: Letter<"B">,
  storev: Letter<"R">,
  m: number,
  n: number,
  k: number,
  l: number,
  v: Reals,
  ldv: number,
  t: Reals,
  ldt: number,
  c: Reals,
  ldc: number,
): void {
  const { order, operation, target } = looseLeftProduct(call, side, trans, m, n);
  requireRzLayout(call, direct, storev);
  if (m <= 0 || n <= 0) return;
  call.within({ k }, 0, order);
  call.within({ l }, 0, order - k);
  // The rows hold these vectors unconjugated, so what acts is the conjugate of the block that `zlarzt` describes.
  const tails = stageLoosely(call.in, { v, ldv }, whole(k, l)).transpose();
  const factor = stageFactor(call.in, t, ldt, k, RQ).reverse().conjugate();
  const matrix = target(stageLoosely(call.inOut, { c, ldc }, whole(m, n)));
  reflectSplitBlock(matrix.rowRange(0, k), matrix.from(order - l), { v: tails, t: factor }, operation);
}
/** Multiplies C by a block of reflectors of `ztzrzf`, or by its adjoint, from either side. */
export const zlarzb = /* @__PURE__ */ double("zlarzb", larzb);
/** {@link zlarzb} in single precision. */
export const clarzb = /* @__PURE__ */ single("clarzb", larzb);

function larfbGett(
  call: Call,
  ident: Letter<"I" | "N"> | (string & {}),
  m: number,
  n: number,
  k: number,
  t: Reals,
  ldt: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): void {
  const identityOnTop = call.anyLetter({ ident }) === "I";
  call.sizes({ m, n });
  call.within({ k }, 0, n);
  const factor = stageFactor(call.in, t, ldt, k, QR);
  // With an identity on top of V, the part of A below its diagonal is not staged, and so reads as zeros.
  const top = stageLoosely(call.inOut, { a, lda }, { ...whole(k, n), below: identityOnTop ? 0 : k });
  const rest = stageLoosely(call.inOut, { b, ldb }, whole(m, n));
  const stacked = zeros(k + m, n);
  copy(stacked.rowRange(0, k), top);
  copy(stacked.from(k), rest);
  const vectors = reflectorVectors(stacked.columnRange(0, k));
  clearBelowDiagonal(stacked.columnRange(0, k));
  reflectBlock(stacked, { v: vectors, t: factor }, "plain");
  copy(top, stacked.rowRange(0, k));
  copy(rest, stacked.from(k));
}
/** Multiplies (A; B) by a block reflector whose vectors lie in the place of its zeros, below the diagonal. */
export const zlarfb_gett = /* @__PURE__ */ double("zlarfb_gett", larfbGett);
/** {@link zlarfb_gett} in single precision. */
export const clarfb_gett = /* @__PURE__ */ single("clarfb_gett", larfbGett);
