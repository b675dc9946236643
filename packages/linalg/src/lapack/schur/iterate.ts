import { copy, divide, scale } from "../../blas/entrywise.ts";
import { addProduct } from "../../blas/product.ts";
import { makeHeadroom } from "../../blas/range.ts";
import { largestPart } from "../../blas/reductions.ts";
import { clone } from "../../blas/transfer.ts";
import type { Span } from "../../core/span.ts";
import { type Complex, minus } from "../../scalar/complex.ts";
import { deflateEarly } from "../../schur/deflation.ts";
import { triangularise } from "../../schur/iterate.ts";
import type { Similarity } from "../../schur/similarity.ts";
import { sweep } from "../../schur/sweep.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";
import { basisJobOf, stageBasis } from "../convention/vectors.ts";
import { hessenbergShape, spanOf } from "./arguments.ts";

/** `triangularise`, for an H of any size. */
function iterateInRange(target: Similarity, span: Span): number {
  const factor = makeHeadroom(target.h);
  const unconverged = triangularise(target, span);
  scale(target.h, 1 / factor);
  return unconverged;
}

function hseqr(
  call: Call,
  job: Letter<"E" | "S">,
  compz: Letter<"N" | "I" | "V">,
  n: number,
  ilo: number,
  ihi: number,
  h: Reals,
  ldh: number,
  w: Reals,
  z: Reals,
  ldz: number,
): Info {
  const whole = call.letter({ job }, "E", "S") === "S";
  const start = basisJobOf(call, { compz });
  call.sizes({ n });
  const span = spanOf(call, n, ilo, ihi);
  const matrix = call.in.part({ h, ldh }, hessenbergShape(n));
  const values = call.out.vector({ w }, n);
  const vectors = stageBasis(call, start, { z, ldz }, n);
  const info = iterateInRange({ h: matrix, z: vectors, whole }, span);
  copy(values, matrix.diagonal());
  // Zeros replace the reflectors that `zgehrd` left below the subdiagonal.
  if (whole || info > 0) copy(call.out.matrix({ h, ldh }, n, n), matrix);
  return { info };
}
/** The eigenvalues of a Hessenberg matrix, and optionally its Schur form and vectors, by multishift QR. */
export const zhseqr = /* @__PURE__ */ double("zhseqr", hseqr);
/** {@link zhseqr} in single precision. */
export const chseqr = /* @__PURE__ */ single("chseqr", hseqr);

/** Stages H, and the rows from `iloz` to `ihiz` of Z, for the steps of the QR algorithm. */
function stageStep(
  call: Call,
  wantt: boolean,
  wantz: boolean,
  n: number,
  { end }: Span,
  h: Operand,
  iloz: number,
  ihiz: number,
  z: Operand,
): Similarity {
  call.logicals({ wantt, wantz });
  const matrix = call.inOut.part(h, hessenbergShape(n));
  if (!wantz) return { h: matrix, z: matrix.rowRange(0, 0), whole: wantt };
  call.within({ iloz }, 1);
  call.within({ ihiz }, iloz - 1);
  return { h: matrix, z: call.inOut.matrix(z, ihiz, end).from(iloz - 1), whole: wantt };
}

function lahqr(
  call: Call,
  wantt: boolean,
  wantz: boolean,
  n: number,
  ilo: number,
  ihi: number,
  h: Reals,
  ldh: number,
  w: Reals,
  iloz: number,
  ihiz: number,
  z: Reals,
  ldz: number,
): Info {
  call.sizes({ n });
  call.within({ ilo }, 1, Math.max(1, n));
  call.within({ ihi }, ilo - 1, n);
  const span = { start: ilo - 1, end: ihi };
  const target = stageStep(call, wantt, wantz, n, span, { h, ldh }, iloz, ihiz, { z, ldz });
  const values = call.inOut.vector({ w }, ihi);
  const info = iterateInRange(target, span);
  copy(values.from(span.start), target.h.diagonal().rowRange(span.start, span.end));
  return { info };
}
/** The Schur form of a diagonal block of a Hessenberg matrix, by the algorithm of `zhseqr`. */
export const zlahqr = /* @__PURE__ */ double("zlahqr", lahqr);
/** {@link zlahqr} in single precision. */
export const clahqr = /* @__PURE__ */ single("clahqr", lahqr);
/** The Schur form of a diagonal block of a Hessenberg matrix, by multishift QR with aggressive early deflation. */
export const zlaqr0 = /* @__PURE__ */ double("zlaqr0", lahqr);
/** {@link zlaqr0} in single precision. */
export const claqr0 = /* @__PURE__ */ single("claqr0", lahqr);
/** The same as `zlaqr0`. */
export const zlaqr4 = /* @__PURE__ */ double("zlaqr4", lahqr);
/** {@link zlaqr4} in single precision. */
export const claqr4 = /* @__PURE__ */ single("claqr4", lahqr);

function laqr1(call: Call, n: number, h: Reals, ldh: number, s1: Complex, s2: Complex, v: Reals): void {
  call.complexes({ s1, s2 });
  if (n !== 2 && n !== 3) return;
  const matrix = call.in.matrix({ h, ldh }, n, n);
  const result = call.out.vector({ v }, n);
  const x = clone(matrix.column(0));
  x.set(0, 0, minus(x.get(0), s2)); // x = (H − s₂·I)·e₁, scaled so that the next product stays in range
  divide(x, largestPart(x) || 1);
  for (let i = 0; i < n; i++) matrix.set(i, i, minus(matrix.get(i, i), s1));
  addProduct(result, matrix, x);
}
/** A multiple of the first column of (H − s1·I)·(H − s2·I), for H of order 2 or 3. */
export const zlaqr1 = /* @__PURE__ */ double("zlaqr1", laqr1);
/** {@link zlaqr1} in single precision. */
export const claqr1 = /* @__PURE__ */ single("claqr1", laqr1);

function blockOf(call: Call, n: number, ktop: number, kbot: number): Span {
  call.sizes({ n });
  call.within({ ktop }, 1, n + 1);
  call.within({ kbot }, ktop - 1, n);
  return { start: ktop - 1, end: kbot };
}

function laqr3(
  call: Call,
  wantt: boolean,
  wantz: boolean,
  n: number,
  ktop: number,
  kbot: number,
  nw: number,
  h: Reals,
  ldh: number,
  iloz: number,
  ihiz: number,
  z: Reals,
  ldz: number,
  sh: Reals,
  _v: Reals,
  _ldv: number,
  _nh: number,
  _t: Reals,
  _ldt: number,
  _nv: number,
  _wv: Reals,
  _ldwv: number,
): { ns: number; nd: number } {
  const block = blockOf(call, n, ktop, kbot);
  call.sizes({ nw });
  const target = stageStep(call, wantt, wantz, n, block, { h, ldh }, iloz, ihiz, { z, ldz });
  const values = call.inOut.vector({ sh }, kbot);
  const { deflated, shifts } = deflateEarly(target, block, Math.min(nw, kbot - block.start), iterateInRange);
  const split = kbot - deflated;
  for (const [k, shift] of shifts.entries()) values.set(split - shifts.length + k, 0, shift);
  copy(values.from(split), target.h.diagonal().rowRange(split, kbot));
  return { ns: shifts.length, nd: deflated };
}
/** Aggressive early deflation in a block's last `nw` rows; the work arrays `v`, `t` and `wv` are not used. */
export const zlaqr3 = /* @__PURE__ */ double("zlaqr3", laqr3);
/** {@link zlaqr3} in single precision. */
export const claqr3 = /* @__PURE__ */ single("claqr3", laqr3);
/** The same as `zlaqr3`. */
export const zlaqr2 = /* @__PURE__ */ double("zlaqr2", laqr3);
/** {@link zlaqr2} in single precision. */
export const claqr2 = /* @__PURE__ */ single("claqr2", laqr3);

function laqr5(
  call: Call,
  wantt: boolean,
  wantz: boolean,
  _kacc22: number,
  n: number,
  ktop: number,
  kbot: number,
  nshfts: number,
  s: Reals,
  h: Reals,
  ldh: number,
  iloz: number,
  ihiz: number,
  z: Reals,
  ldz: number,
  _v: Reals,
  _ldv: number,
  _u: Reals,
  _ldu: number,
  _nv: number,
  _wv: Reals,
  _ldwv: number,
  _nh: number,
  _wh: Reals,
  _ldwh: number,
): void {
  const block = blockOf(call, n, ktop, kbot);
  call.sizes({ nshfts });
  const given = call.in.vector({ s }, nshfts);
  const shifts = Array.from({ length: nshfts }, (_, k) => given.get(k));
  sweep(stageStep(call, wantt, wantz, n, block, { h, ldh }, iloz, ihiz, { z, ldz }), block, shifts);
}
/** One multishift QR sweep, with one shift to a bulge; `kacc22` and the work arrays are not used. */
export const zlaqr5 = /* @__PURE__ */ double("zlaqr5", laqr5);
/** {@link zlaqr5} in single precision. */
export const claqr5 = /* @__PURE__ */ single("claqr5", laqr5);
