// A reflector is H = I − τ·v·vᴴ with v = (1, tail). A complex τ lets it make any vector real, at the price
// that H is unitary but not Hermitian (Lehoucq 1996, "The computation of elementary unitary matrices").
import { addScaled, divide, fill, scale, storedImaginaryPart } from "../blas/entrywise.ts";
import { addProduct } from "../blas/product.ts";
import { largestPart, norm2 } from "../blas/reductions.ts";
import { clone } from "../blas/transfer.ts";
import { withScratch } from "../core/arena.ts";
import { engine } from "../core/engine.ts";
import { isCached, type View } from "../core/view.ts";
import {
  abs,
  type Complex,
  complex,
  conjugate,
  hypot,
  isZero,
  negate,
  reciprocal,
  ZERO,
} from "../scalar/complex.ts";
import { EPSILON, powerOfTwoNear } from "../scalar/machine.ts";

/** Beyond this length, the divisions are worth sparing. */
const LONG_TAIL = 200;

/**
 * Finds H with Hᴴ·(head, tail) = (β, 0) and β real, for a 1 × 1 `head`. Overwrites the head with β and the tail
 * with v's, and returns τ. If there is nothing to do, τ is 0.
 */
export function makeSplitReflector(head: View, tail: View): Complex {
  let tailNorm = norm2(tail);
  if (tailNorm === 0 && head.im(0) === 0) return ZERO;
  // α − β could overflow, and a subnormal β has too few digits to make H unitary.
  const size = Math.max(abs(head.get(0)), tailNorm);
  const unit = size > 1e300 || size < 1e-290 ? powerOfTwoNear(size) : 1;
  if (unit !== 1) {
    scale(head, 1 / unit);
    scale(tail, 1 / unit);
    tailNorm = norm2(tail);
  }
  const alpha = head.get(0);
  const beta = (alpha.re >= 0 ? -1 : 1) * hypot(abs(alpha), tailNorm); // the sign that avoids cancellation
  const pivot = complex(alpha.re - beta, alpha.im);
  if (tail.rows > LONG_TAIL) scale(tail, reciprocal(pivot));
  else divide(tail, pivot);
  head.setParts(0, 0, beta * unit, 0);
  return complex((beta - alpha.re) / beta, -alpha.im / beta);
}

/** Finds H with Hᴴ·x = β·e₁. Overwrites x with (β, tail) and returns τ. */
export const makeReflector = (x: View): Complex => makeSplitReflector(x.rowRange(0, 1), x.from(1));

/**
 * As `makeReflector`, with β ≥ 0 (Demmel, Hoemmen, Hida and Riedy 2009). The tail of v grows as that of x shrinks,
 * so one below `epsilon` times the head is dropped.
 */
export function makeNonNegativeReflector(x: View, epsilon = EPSILON): Complex {
  const size = largestPart(x);
  if (size === 0) return ZERO;
  const unit = powerOfTwoNear(size);
  scale(x, 1 / unit);
  const [alpha, tail] = [x.get(0), x.from(1)];
  const tailNorm = norm2(tail);
  const negligible = tailNorm <= epsilon * abs(alpha);
  const others = negligible ? Math.abs(alpha.im) : hypot(alpha.im, tailNorm);
  const beta = hypot(alpha.re, others);
  const gap = alpha.re > 0 ? others * (others / (alpha.re + beta)) : beta - alpha.re; // β − re α, without cancellation
  if (negligible) fill(tail, 0);
  else divide(tail, complex(-gap, alpha.im));
  x.setParts(0, 0, beta * unit, 0);
  return complex(gap / beta, (0 - alpha.im) / beta);
}

/** C ← H·C, where C's first row is `top` and its other rows are `rest`. */
export function reflectSplit(top: View, rest: View, tail: View, tau: Complex): void {
  if (isZero(tau) || top.isEmpty) return;
  // The kernel runs down columns, which suits a C that is stored by rows only while it fits the cache.
  if (top.conjugated === rest.conjugated && (!rest.runsAcross || isCached(rest))) {
    // biome-ignore format: one operand a line
    engine.kernels.reflect(
      rest.rows, rest.columns,
      top.address, top.across,
      rest.address, rest.down, rest.across,
      tail.address, tail.down, tail.conjugated !== rest.conjugated,
      tau.re, storedImaginaryPart(tau, rest),
    );
    return;
  }
  withScratch(() => {
    const w = clone(top);
    addProduct(w, tail.adjoint(), rest); // w = vᴴ·C
    scale(w, negate(tau));
    addScaled(top, w, 1);
    addProduct(rest, tail, w);
  });
}

/** Reduces A's first column to β·e₁, leaving its reflector there, and applies Hᴴ to the other columns. Returns τ. */
export function reduceFirstColumn(a: View, reflector: (x: View) => Complex = makeReflector): Complex {
  const tau = reflector(a.column(0));
  reflectSplit(a.row(0, 1), a.from(1, 1), a.column(0, 1), conjugate(tau));
  return tau;
}

/** C ← H·C. For Hᴴ·C conjugate τ; for C·H do that and pass C's adjoint. */
export const reflect = (c: View, tail: View, tau: Complex): void =>
  reflectSplit(c.row(0), c.from(1), tail, tau);
