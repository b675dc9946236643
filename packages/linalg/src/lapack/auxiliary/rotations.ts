import { addScaled, scale } from "../../blas/entrywise.ts";
import { makeRotation, rotate } from "../../blas/rotation.ts";
import { clone } from "../../blas/transfer.ts";
import type { RealView } from "../../core/real-view.ts";
import { type View, zeros } from "../../core/view.ts";
import { type Complex, conjugate, negate } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import { countOf } from "../convention/loose.ts";
import { sideOf } from "../convention/options.ts";
import type { Operand, Stager } from "../convention/stager.ts";
import type { Letter, Reals, Side } from "../convention/types.ts";

function lartg(call: Call, f: Complex, g: Complex): { c: number; s: Complex; r: Complex } {
  call.complexes({ f, g });
  const { c, s, r } = makeRotation(f, g);
  return { c, s: { re: s.re, im: s.im }, r: { re: r.re, im: r.im } }; // never a shared constant, nor the caller's f
}
/** The rotation [c s; −conj(s) c], with c real, that takes (f, g) to (r, 0). */
export const zlartg = /* @__PURE__ */ double("zlartg", lartg);
/** {@link zlartg} in single precision. */
export const clartg = /* @__PURE__ */ single("clartg", lartg);

function stagePair(call: Call, n: number, x: Operand, y: Operand): [x: View, y: View] {
  const length = countOf(call, { n });
  return [call.inOut.vector(x, length), call.inOut.vector(y, length)];
}

const stageCosines = (stager: Stager, c: Reals, incc: number, length: number): RealView =>
  stager.realMatrix({ c, incc }, 1, length).transpose();

function rot(
  call: Call,
  n: number,
  cx: Reals,
  incx: number,
  cy: Reals,
  incy: number,
  c: number,
  s: Complex,
): void {
  const [x, y] = stagePair(call, n, { cx, incx }, { cy, incy });
  call.reals({ c });
  call.complexes({ s });
  rotate(x, y, c, s);
}
/** Applies a rotation with a real cosine and a complex sine to two vectors. */
export const zrot = /* @__PURE__ */ double("zrot", rot);
/** {@link zrot} in single precision. */
export const crot = /* @__PURE__ */ single("crot", rot);

function drot(
  call: Call,
  n: number,
  zx: Reals,
  incx: number,
  zy: Reals,
  incy: number,
  c: number,
  s: number,
): void {
  const [x, y] = stagePair(call, n, { zx, incx }, { zy, incy });
  call.reals({ c, s });
  rotate(x, y, c, s);
}
/** Applies a real rotation to two vectors. */
export const zdrot = /* @__PURE__ */ double("zdrot", drot);
/** {@link zdrot} in single precision. */
export const csrot = /* @__PURE__ */ single("csrot", drot);

function lacrt(
  call: Call,
  n: number,
  cx: Reals,
  incx: number,
  cy: Reals,
  incy: number,
  c: Complex,
  s: Complex,
): void {
  const [x, y] = stagePair(call, n, { cx, incx }, { cy, incy });
  call.complexes({ c, s });
  const oldX = clone(x);
  scale(x, c);
  addScaled(x, y, s);
  scale(y, c);
  addScaled(y, oldX, negate(s));
}
/** Applies [c s; −s c], with c and s both complex, to two vectors. */
export const zlacrt = /* @__PURE__ */ double("zlacrt", lacrt);
/** {@link zlacrt} in single precision. */
export const clacrt = /* @__PURE__ */ single("clacrt", lacrt);

function largv(
  call: Call,
  n: number,
  x: Reals,
  incx: number,
  y: Reals,
  incy: number,
  c: Reals,
  incc: number,
): void {
  const [f, g] = stagePair(call, n, { x, incx }, { y, incy });
  const cosines = stageCosines(call.out, c, incc, f.rows);
  for (let i = 0; i < f.rows; i++) {
    const rotation = makeRotation(f.get(i), g.get(i));
    f.set(i, 0, rotation.r);
    g.set(i, 0, rotation.s);
    cosines.set(i, 0, rotation.c);
  }
}
/** As `zlartg` for each pair (xᵢ, yᵢ): r replaces x, and s replaces y. */
export const zlargv = /* @__PURE__ */ double("zlargv", largv);
/** {@link zlargv} in single precision. */
export const clargv = /* @__PURE__ */ single("clargv", largv);

function lartv(
  call: Call,
  n: number,
  x: Reals,
  incx: number,
  y: Reals,
  incy: number,
  c: Reals,
  s: Reals,
  incc: number,
): void {
  const [f, g] = stagePair(call, n, { x, incx }, { y, incy });
  const [cosines, sines] = [stageCosines(call.in, c, incc, f.rows), call.in.vector({ s, incc }, f.rows)];
  for (let i = 0; i < f.rows; i++) rotate(f.row(i), g.row(i), cosines.get(i), sines.get(i));
}
/** Applies a rotation of its own to each pair (xᵢ, yᵢ). */
export const zlartv = /* @__PURE__ */ double("zlartv", lartv);
/** {@link zlartv} in single precision. */
export const clartv = /* @__PURE__ */ single("clartv", lartv);

function lar2v(
  call: Call,
  n: number,
  x: Reals,
  y: Reals,
  z: Reals,
  incx: number,
  c: Reals,
  s: Reals,
  incc: number,
): void {
  const [first, second] = stagePair(call, n, { x, incx }, { y, incx });
  const length = first.rows;
  const corner = call.inOut.vector({ z, incx }, length);
  const [cosines, sines] = [stageCosines(call.in, c, incc, length), call.in.vector({ s, incc }, length)];
  const block = zeros(2, 2);
  for (let i = 0; i < length; i++) {
    block.setParts(0, 0, first.re(i), 0);
    block.setParts(1, 1, second.re(i), 0);
    block.set(0, 1, corner.get(i));
    block.set(1, 0, conjugate(corner.get(i)));
    rotate(block.row(0), block.row(1), cosines.get(i), conjugate(sines.get(i)));
    rotate(block.column(0), block.column(1), cosines.get(i), sines.get(i));
    first.setParts(i, 0, block.re(0, 0), 0);
    second.setParts(i, 0, block.re(1, 1), 0);
    corner.set(i, 0, block.get(0, 1));
  }
}
/** Applies a rotation of its own to both sides of each Hermitian matrix [xᵢ zᵢ; conj(zᵢ) yᵢ]. */
export const zlar2v = /* @__PURE__ */ double("zlar2v", lar2v);
/** {@link zlar2v} in single precision. */
export const clar2v = /* @__PURE__ */ single("clar2v", lar2v);

function lasr(
  call: Call,
  side: Side,
  pivot: Letter<"V" | "T" | "B">,
  direct: Letter<"F" | "B">,
  m: number,
  n: number,
  c: Reals,
  s: Reals,
  a: Reals,
  lda: number,
): void {
  const left = sideOf(call, side) === "left";
  const plane = call.letter({ pivot }, "V", "T", "B");
  const forward = call.letter({ direct }, "F", "B") === "F";
  call.sizes({ m, n });
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const lines = left ? matrix : matrix.transpose();
  const count = lines.isEmpty ? 0 : lines.rows - 1;
  const [cosines, sines] = [call.in.reals({ c }, count), call.in.reals({ s }, count)];
  for (let step = 0; step < count; step++) {
    const k = forward ? step : count - 1 - step;
    if (cosines[k] === 1 && sines[k] === 0) continue;
    rotate(lines.row(plane === "T" ? 0 : k), lines.row(plane === "B" ? count : k + 1), cosines[k], sines[k]);
  }
}
/** Applies a sequence of real rotations to A's rows or columns: each with the next, the top one or the bottom one. */
export const zlasr = /* @__PURE__ */ double("zlasr", lasr);
/** {@link zlasr} in single precision. */
export const clasr = /* @__PURE__ */ single("clasr", lasr);
