// The commonest operations, each as a loop of its own: several times faster than a call for each row. They take no
// care of missing or infinite values, but a row that has one, or overflows, never comes out finite. See `combine`.
// Adding 0 turns −0 into 0.
import { hypot } from "@argand/linalg/views";
import type { Room } from "../table/room.ts";
import { commonLength, type Numbers, unfilled } from "./vectors.ts";

/** `row & maskOf(part)` is the index of a row: itself, or 0 in a constant. */
const maskOf = (part: Float64Array): number => (part.length === 1 ? 0 : -1);

/** a + sign·b */
function sums(a: Numbers, b: Numbers, sign: number, room: Room): Numbers {
  const result = unfilled(commonLength(a, b), room);
  const { re, im } = result;
  const { re: aRe, im: aIm } = a;
  const { re: bRe, im: bIm } = b;
  const aMask = maskOf(aRe);
  const bMask = maskOf(bRe);
  for (let row = 0; row < re.length; row++) {
    re[row] = aRe[row & aMask] + sign * bRe[row & bMask] + 0;
    im[row] = aIm[row & aMask] + sign * bIm[row & bMask] + 0;
  }
  return result;
}

function products(a: Numbers, b: Numbers, room: Room): Numbers {
  const result = unfilled(commonLength(a, b), room);
  const { re, im } = result;
  const { re: aRe, im: aIm } = a;
  const { re: bRe, im: bIm } = b;
  const aMask = maskOf(aRe);
  const bMask = maskOf(bRe);
  for (let row = 0; row < re.length; row++) {
    const p = aRe[row & aMask];
    const q = aIm[row & aMask];
    const r = bRe[row & bMask];
    const s = bIm[row & bMask];
    re[row] = p * r - q * s + 0;
    im[row] = p * s + q * r + 0;
  }
  return result;
}

export function moduli({ re, im }: Numbers, room: Room): Numbers {
  const result = unfilled(re.length, room);
  const sizes = result.re;
  result.im.fill(0);
  for (let row = 0; row < re.length; row++) sizes[row] = hypot(re[row], im[row]);
  return result;
}

/** Each doubling of a power takes a vector or two. */
const LARGEST_POWER = 16;

/** aᵏ for a whole k ≥ 2, with the roundings of `power`. */
function powers(a: Numbers, k: number, room: Room): Numbers {
  const squares = products(a, a, room);
  const even = k < 4 ? squares : powers(squares, k >> 1, room);
  return k % 2 === 0 ? even : products(even, a, room);
}

/** `a operator b` in a new vector, if there is a loop for it. */
export function sweep(operator: string, a: Numbers, b: Numbers, room: Room): Numbers | undefined {
  if (operator === "+") return sums(a, b, 1, room);
  if (operator === "-") return sums(a, b, -1, room);
  if (operator === "*") return products(a, b, room);
  const k = operator === "^" && b.re.length === 1 && b.im[0] === 0 ? b.re[0] : 0;
  return Number.isInteger(k) && k >= 2 && k <= LARGEST_POWER ? powers(a, k, room) : undefined;
}
