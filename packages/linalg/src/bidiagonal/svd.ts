// B = U·Σ·Vᵀ by either method, behind one interface.
import { identityOrder } from "../blas/permute.ts";
import { copyReal } from "../blas/real.ts";
import { type RealView, realZeros } from "../core/real-view.ts";
import { ENTRY_BYTES, View } from "../core/view.ts";
import { type Bidiagonal, cloneBidiagonal } from "./bidiagonal.ts";
import { divideAndConquer } from "./divide.ts";
import { valuesByDqds } from "./dqds.ts";
import { iterateToSvd } from "./iterate.ts";
import { combineColumns, formVectors, multiplyByVectors, type Side } from "./merges.ts";

/** Up to this order QR iteration is the faster, and so serves for both methods. */
export const LARGEST_UNDIVIDED = 64;

export interface Request {
  /** Divide and conquer, which falls back to QR iteration if it fails, or QR iteration alone. */
  readonly method: "divide" | "iterate";
  /** The vectors that will be used. The values do not depend on this. */
  readonly sides: readonly Side[];
}

export interface BidiagonalSvd {
  /** Largest first. */
  readonly values: Float64Array;
  /** 0, or how many entries above the diagonal failed to vanish. */
  readonly unconverged: number;
  /** Writes U or V into `target`. */
  form(target: RealView, side: Side): void;
  /** X ← X·U or X·Uᵀ, or the same with V. */
  multiply(x: View, side: Side, operation: "plain" | "transpose"): void;
}

/** A real identity matrix, and the same as a complex one of half the rows, on which a real rotation costs half. */
function pairedIdentity(n: number): { real: RealView; paired: View } {
  const pairs = Math.ceil(n / 2);
  const real = realZeros(2 * pairs, n).rowRange(0, n);
  for (let i = 0; i < n; i++) real.set(i, i, 1);
  return { real, paired: new View(real.address, pairs, n, ENTRY_BYTES, real.across, false) };
}

function byIteration(b: Bidiagonal, sides: readonly Side[]): BidiagonalSvd {
  const start = (side: Side) => pairedIdentity(sides.includes(side) ? b.d.length : 0);
  const vectors = { left: start("left"), right: start("right") };
  const followers = (side: Side): View[] => (sides.includes(side) ? [vectors[side].paired] : []);
  return {
    values: b.d,
    unconverged: iterateToSvd(b, followers("left"), followers("right")),
    form: (target, side) => copyReal(target, vectors[side].real),
    multiply(x, side, operation) {
      const { real } = vectors[side];
      combineColumns(x, [...identityOrder(x.columns)], operation === "plain" ? real : real.transpose());
    },
  };
}

function byMethod(b: Bidiagonal, { method, sides }: Request): BidiagonalSvd {
  const factored = method === "divide" && b.d.length > LARGEST_UNDIVIDED && divideAndConquer(b);
  if (!factored) return byIteration(cloneBidiagonal(b), sides);
  return {
    values: factored.values,
    unconverged: 0,
    form: (target, side) => formVectors(target, factored, side),
    multiply: (x, side, operation) => multiplyByVectors(x, factored, side, operation),
  };
}

function noVectors(): never {
  throw new Error("No singular vectors were requested");
}

/** The SVD of B, which is not changed. It lasts until `withScratch` ends. */
export function bidiagonalSvd(b: Bidiagonal, request: Request): BidiagonalSvd {
  const values = valuesByDqds(b);
  if (values && request.sides.length === 0)
    return { values, unconverged: 0, form: noVectors, multiply: noVectors };
  const svd = byMethod(b, request);
  if (values) svd.values.set(values); // so that a rank is the same whether or not vectors are wanted
  return svd;
}
