/** Reads decimal numbers from bytes, correctly rounded, mostly without making a substring. */

export const PLUS = 43;
export const MINUS = 45;
const DIGIT_ZERO = 48;
const LOWER_E = 101;
const LOWER_CASE_BIT = 32;

/** The powers of ten that a double holds exactly. */
const POWERS = /* @__PURE__ */ new Float64Array([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
]);
const LARGEST_POWER = 22;
/** Every integer of this many digits is exact. */
const EXACT_DIGITS = 15;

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
  const product = head * shift;
  const high = product + tail;
  const low = product - high + tail + productError(head, shift);
  const inverse = 1 / divisor;
  const quotient = high * inverse;
  const correction = (high - quotient * divisor - productError(quotient, divisor) + low) * inverse;
  const slack = quotient * 1e-27;
  const rounded = quotient + (correction + slack);
  return rounded === quotient + (correction - slack) ? rounded : Number.NaN;
}

export const isDigit = (byte: number): boolean => (byte - DIGIT_ZERO) >>> 0 <= 9;

/** The number that four bytes spell, first digit lowest, or −1 if they are not all digits. */
function fourDigits(word: number): number {
  const digits = (word - 0x30303030) | 0;
  if ((((word + 0x46464646) | digits) & 0x80808080) !== 0) return -1;
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) | 0;
  return (pairs & 0xff) * 100 + ((pairs >>> 16) & 0xff);
}

/**
 * Reads a signed number such as `-1.5e3` that begins at `start` into `out[slot]`. Returns where it ends, or −1
 * if no number begins there. `bytes` holds `text`, then a zero and three more; `mark` is the decimal mark's byte.
 */
export function scanDecimal(
  bytes: DataView,
  text: string,
  start: number,
  mark: number,
  out: Float64Array,
  slot: number,
): number {
  const sign = bytes.getUint8(start);
  const negative = Number(sign === MINUS);
  const first = start + negative + Number(sign === PLUS);
  let at = first;
  let head = 0;
  for (; isDigit(bytes.getUint8(at)); at++) head = head * 10 + (bytes.getUint8(at) - DIGIT_ZERO);
  let digits = at - first;

  // All the digits are head·10^tailDigits + tail.
  let tail = 0;
  let tailDigits = 0;
  let places = 0;
  if (bytes.getUint8(at) === mark) {
    const fraction = ++at;
    for (; at - first <= EXACT_DIGITS - 3; at += 4) {
      const four = fourDigits(bytes.getInt32(at, true));
      if (four < 0) break;
      head = head * 1e4 + four;
    }
    const rest = at;
    for (; isDigit(bytes.getUint8(at)); at++) tail = tail * 10 + (bytes.getUint8(at) - DIGIT_ZERO);
    tailDigits = at - rest;
    places = at - fraction;
    digits += places;
  }
  if (digits === 0) return -1;

  if ((bytes.getUint8(at) | LOWER_CASE_BIT) === LOWER_E) {
    const exponentSign = bytes.getUint8(at + 1);
    const exponentStart = exponentSign === MINUS || exponentSign === PLUS ? at + 2 : at + 1;
    let exponent = 0;
    for (at = exponentStart; isDigit(bytes.getUint8(at)); at++) {
      exponent = Math.min(exponent * 10 + (bytes.getUint8(at) - DIGIT_ZERO), 1e6);
    }
    if (at === exponentStart) return -1;
    places += exponentSign === MINUS ? exponent : -exponent;
  }

  let value = Number.NaN;
  if (Math.abs(places) <= LARGEST_POWER && tailDigits <= EXACT_DIGITS && head < POWERS[EXACT_DIGITS]) {
    if (digits <= EXACT_DIGITS) {
      // With exact operands, one division or product rounds correctly (Clinger 1990).
      const integer = head * POWERS[tailDigits] + tail;
      value = places < 0 ? integer * POWERS[-places] : integer / POWERS[places];
    } else if (places >= 0) value = longQuotient(head, POWERS[tailDigits], tail, POWERS[places]);
  }
  if (Number.isNaN(value)) value = Number(text.slice(first, at).replace(",", "."));
  out[slot] = value * (1 - 2 * negative);
  return at;
}
