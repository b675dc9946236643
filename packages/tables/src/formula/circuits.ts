// An open branch has an infinite impedance, as 1/(s·C) has at s = 0. So arithmetic tells an infinity from 0/0.
import type { Complex } from "@argand/linalg";
import {
  isFiniteComplex,
  isZero,
  largerPart,
  over,
  plus,
  times,
  timesReal,
  ZERO,
} from "@argand/linalg/views";
import { UNDEFINED } from "./vectors.ts";

/** An infinity of no known direction. To all but `par` it is as undefined as 0/0. */
const OPEN: Complex = { re: Number.NEGATIVE_INFINITY, im: Number.NaN };

/** Whether it is an infinity of the data's own, or the result of a division by zero. */
const isOpen = (z: Complex): boolean => !isFiniteComplex(z) && (z.re === OPEN.re || !Number.isNaN(z.im));
const isDefined = (z: Complex): boolean => isFiniteComplex(z) || isOpen(z);

function staysOpen(operator: string, x: Complex, y: Complex): boolean {
  if (operator === "+") return isOpen(x) || isOpen(y);
  if (operator === "-") return isOpen(x) !== isOpen(y);
  if (operator === "*") return (isOpen(x) || isOpen(y)) && !isZero(x) && !isZero(y);
  if (isOpen(y)) return false;
  if (operator === "/") return isOpen(x) || (isZero(y) && !isZero(x));
  return isOpen(x) ? y.re > 0 : isZero(x) && y.re < 0;
}

/** The result of an arithmetic operator, where that or an operand is not finite. */
export const beyondFinite = (operator: string, x: Complex, y: Complex): Complex =>
  isDefined(x) && isDefined(y) && staysOpen(operator, x, y) ? OPEN : UNDEFINED;

/** 1/(1/a + 1/b). A short circuit gives 0, an open branch counts for nothing, and a resonance is open. */
export function parallel(a: Complex, b: Complex): Complex {
  if (!isDefined(a) || !isDefined(b)) return UNDEFINED;
  if (isOpen(a)) return isOpen(b) ? OPEN : b;
  if (isOpen(b)) return a;
  if (isZero(a) || isZero(b)) return ZERO;
  const sum = plus(a, b);
  if (isZero(sum)) return OPEN;
  if (!isFiniteComplex(sum)) return timesReal(parallel(timesReal(a, 0.5), timesReal(b, 0.5)), 2);
  // The larger branch over the sum is at least about ½, so it does not underflow.
  return largerPart(a) < largerPart(b) ? times(a, over(b, sum)) : times(b, over(a, sum));
}
