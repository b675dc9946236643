/** Reads decimal numbers from the middle of a string, correctly rounded, mostly without making a substring. */

export const PLUS = 43;
export const MINUS = 45;
const DIGIT_ZERO = 48;
const LOWER_E = 101;
export const LOWER_CASE_BIT = 32;

/** The powers of ten that a double holds exactly. */
const POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];
const LARGEST_POWER = 22;
/** One more digit on a smaller integer is still exact. */
const HEAD_LIMIT = 9e14;
const TAIL_DIGITS = 6;

/** a·b − fl(a·b), exactly (Dekker 1971). */
function productError(a: number, b: number): number {
  const aScaled = 134217729 * a;
  const bScaled = 134217729 * b;
  const aHigh = aScaled - (aScaled - a);
  const bHigh = bScaled - (bScaled - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** (head·shift + tail) / divisor in twice the working precision; NaN if too near a tie to round safely. */
function longQuotient(head: number, shift: number, tail: number, divisor: number): number {
  const high = head * shift;
  const low = productError(head, shift) + tail;
  const quotient = high / divisor;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) / divisor;
  const rounded = quotient + correction * (1 + 1e-12);
  return rounded === quotient + correction * (1 - 1e-12) ? rounded : Number.NaN;
}

/**
 * Reads a signed number such as `-1.5e3` that begins at `start`, and whose decimal mark has the character
 * code `mark`, into `out[slot]`. Returns where it ends, or −1 if no number begins there.
 */
export function scanDecimal(
  text: string,
  start: number,
  mark: number,
  out: Float64Array,
  slot: number,
): number {
  const length = text.length;
  if (start >= length) return -1;
  const sign = text.charCodeAt(start);
  const first = sign === MINUS || sign === PLUS ? start + 1 : start;
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let point = -1;
  let at = first;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - DIGIT_ZERO;
    if (digit >>> 0 > 9) {
      if (digit !== mark - DIGIT_ZERO || point >= 0) break;
      point = at;
    } else if (head < HEAD_LIMIT) head = head * 10 + digit;
    else {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (at - first === (point < 0 ? 0 : 1)) return -1;
  let places = point < 0 ? 0 : at - point - 1;

  if (at + 1 < length && (text.charCodeAt(at) | LOWER_CASE_BIT) === LOWER_E) {
    const exponentSign = text.charCodeAt(at + 1);
    const digits = exponentSign === MINUS || exponentSign === PLUS ? at + 2 : at + 1;
    let exponent = 0;
    for (at = digits; at < length; at++) {
      const digit = text.charCodeAt(at) - DIGIT_ZERO;
      if (digit >>> 0 > 9) break;
      exponent = exponent * 10 + digit;
    }
    if (at === digits) return -1;
    places += exponentSign === MINUS ? exponent : -exponent;
  }

  // With exact operands, one division or product rounds correctly (Clinger 1990).
  let value = Number.NaN;
  if (places >= 0 && places <= LARGEST_POWER) {
    if (tailDigits === 0) value = head / POWERS[places];
    else if (tailDigits <= TAIL_DIGITS) value = longQuotient(head, POWERS[tailDigits], tail, POWERS[places]);
  } else if (places < 0 && places >= -LARGEST_POWER && tailDigits === 0) value = head * POWERS[-places];
  if (Number.isNaN(value)) value = Number(text.slice(first, at).replace(",", "."));
  out[slot] = sign === MINUS ? -value : value;
  return at;
}
