// One reflector, H = I − τ·v·vᴴ.
import { addScaled, copy } from "../../blas/entrywise.ts";
import { addLowerProduct, addProduct, product } from "../../blas/product.ts";
import { dot } from "../../blas/reductions.ts";
import { addMirroredProduct, cleanDiagonal } from "../../blas/symmetry.ts";
import { type View, zeros } from "../../core/view.ts";
import { makeNonNegativeReflector, makeReflector, reflectSplit } from "../../qr/reflector.ts";
import { type Complex, complex, conjugate, isZero, negate, timesReal } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import { whole } from "../convention/layout.ts";
import { countOf, stageLoosely, wholeOf } from "../convention/loose.ts";
import { asLower, triangleOf } from "../convention/options.ts";
import type { Reals, Side, Uplo } from "../convention/types.ts";
import { type LeftProduct, looseLeftProduct } from "./orientation.ts";

function generate(make: (x: View, epsilon: number) => Complex) {
  return (
    call: Call,
    n: number,
    alpha: Complex,
    x: Reals,
    incx: number,
  ): { alpha: Complex; tau: Complex } => {
    const order = countOf(call, { n });
    call.complexes({ alpha });
    if (order === 0) return { alpha: complex(alpha.re, alpha.im), tau: complex(0) };
    const [tail, vector] = [call.inOut.vector({ x, incx }, order - 1), zeros(order)];
    vector.set(0, 0, alpha);
    copy(vector.from(1), tail);
    const tau = make(vector, call.machine.epsilon);
    copy(tail, vector.from(1));
    return { alpha: vector.get(0), tau: complex(tau.re, tau.im) };
  };
}

const larfg = /* @__PURE__ */ generate(makeReflector);
/** The reflector with Hᴴ·(α, x) = (β, 0) and β real: β replaces α, and the tail of v replaces x. */
export const zlarfg = /* @__PURE__ */ double("zlarfg", larfg);
/** {@link zlarfg} in single precision. */
export const clarfg = /* @__PURE__ */ single("clarfg", larfg);

const larfgp = /* @__PURE__ */ generate(makeNonNegativeReflector);
/** As `zlarfg`, with β ≥ 0. */
export const zlarfgp = /* @__PURE__ */ double("zlarfgp", larfgp);
/** {@link zlarfgp} in single precision. */
export const clarfgp = /* @__PURE__ */ single("clarfgp", larfgp);

/** The τ of the reflector that acts from the left. */
function tauFor(call: Call, { operation }: LeftProduct, tau: Complex): Complex {
  call.complexes({ tau });
  return operation === "plain" ? tau : conjugate(tau);
}

function larf(
  call: Call,
  side: Side,
  m: number,
  n: number,
  v: Reals,
  incv: number,
  tau: Complex,
  c: Reals,
  ldc: number,
): void {
  const action = looseLeftProduct(call, side, "N", m, n);
  const weight = tauFor(call, action, tau);
  if (isZero(weight)) return;
  const vector = call.in.vector({ v, incv }, action.order);
  const target = action.target(stageLoosely(call.inOut, { c, ldc }, wholeOf(call, m, n)));
  addProduct(target, vector, product(vector.adjoint(), target), negate(weight));
}
/** Multiplies C by the reflector I − τ·v·vᴴ, from either side. */
export const zlarf = /* @__PURE__ */ double("zlarf", larf);
/** {@link zlarf} in single precision. */
export const clarf = /* @__PURE__ */ single("clarf", larf);

const larfx = (
  call: Call,
  side: Side,
  m: number,
  n: number,
  v: Reals,
  tau: Complex,
  c: Reals,
  ldc: number,
): void => larf(call, side, m, n, v, 1, tau, c, ldc);
/** As `zlarf`, for a v without gaps. */
export const zlarfx = /* @__PURE__ */ double("zlarfx", larfx);
/** {@link zlarfx} in single precision. */
export const clarfx = /* @__PURE__ */ single("clarfx", larfx);

function larfy(
  call: Call,
  uplo: Uplo,
  n: number,
  v: Reals,
  incv: number,
  tau: Complex,
  c: Reals,
  ldc: number,
): void {
  const triangle = triangleOf(call, uplo);
  const order = countOf(call, { n });
  call.complexes({ tau });
  if (isZero(tau) || order === 0) return;
  const vector = call.in.vector({ v, incv }, order);
  const lower = asLower(call.inOut.triangle({ c, ldc }, triangle, order), triangle);
  const w = zeros(order);
  cleanDiagonal(lower, "hermitian");
  addMirroredProduct(w, lower, "hermitian", vector, 1);
  addScaled(w, vector, timesReal(tau, -dot(vector, w).re / 2)); // w = C·v − ½·τ·(vᴴ·C·v)·v
  addLowerProduct(lower, vector, w.adjoint(), negate(tau));
  addLowerProduct(lower, w, vector.adjoint(), negate(conjugate(tau)));
  cleanDiagonal(lower, "hermitian");
}
/** C ← H·C·Hᴴ for a reflector H and a Hermitian C. */
export const zlarfy = /* @__PURE__ */ double("zlarfy", larfy);
/** {@link zlarfy} in single precision. */
export const clarfy = /* @__PURE__ */ single("clarfy", larfy);

function larz(
  call: Call,
  side: Side,
  m: number,
  n: number,
  l: number,
  v: Reals,
  incv: number,
  tau: Complex,
  c: Reals,
  ldc: number,
): void {
  const action = looseLeftProduct(call, side, "N", m, n);
  call.within({ l }, 0, Math.max(0, action.order - 1));
  const weight = tauFor(call, action, tau);
  if (isZero(weight) || action.order === 0) return;
  const tail = call.in.vector({ v, incv }, l);
  const target = action.target(stageLoosely(call.inOut, { c, ldc }, wholeOf(call, m, n)));
  reflectSplit(target.row(0), target.from(action.order - l), tail, weight);
}
/** Multiplies C by one reflector of `ztzrzf`, from either side. */
export const zlarz = /* @__PURE__ */ double("zlarz", larz);
/** {@link zlarz} in single precision. */
export const clarz = /* @__PURE__ */ single("clarz", larz);

function latzm(
  call: Call,
  side: Side,
  m: number,
  n: number,
  v: Reals,
  incv: number,
  tau: Complex,
  c1: Reals,
  c2: Reals,
  ldc: number,
): void {
  const action = looseLeftProduct(call, side, "N", m, n);
  const weight = tauFor(call, action, tau);
  if (isZero(weight) || m <= 0 || n <= 0) return;
  const tail = call.in.vector({ v, incv }, action.order - 1);
  const top = stageLoosely(call.inOut, { c1, ldc }, action.left ? whole(1, n) : whole(m, 1));
  const rest = stageLoosely(call.inOut, { c2, ldc }, action.left ? whole(m - 1, n) : whole(m, n - 1));
  reflectSplit(action.target(top), action.target(rest), tail, weight);
}
/** Multiplies a matrix whose first row or column is held apart by the reflector with vector (1, v). */
export const zlatzm = /* @__PURE__ */ double("zlatzm", latzm);
/** {@link zlatzm} in single precision. */
export const clatzm = /* @__PURE__ */ single("clatzm", latzm);
