/** Reads decimal numbers from bytes, correctly rounded, mostly without making a substring. */
import { bytes, words } from "./loaded.ts";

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
const INVERSES = /* @__PURE__ */ POWERS.map((power) => 1 / power);
const LARGEST_POWER = 22;
/** Every integer of this many digits is exact. */
const EXACT_DIGITS = 15;
/** Not NaN, which would make V8 box every value that shares a variable with it. */
const UNKNOWN = -1;

/**
 * (head + fraction) / 10^places, correctly rounded, or UNKNOWN if it is too near a tie to tell. A first quotient of 24
 * bits multiplies each half of the divisor exactly (after Dekker 1971), which gives the remainder that corrects it.
 */
function longQuotient(head: number, fraction: number, places: number): number {
  const divisor = POWERS[places];
  const inverse = INVERSES[places];
  const upper = Math.fround(divisor);
  const quotient = Math.fround(head * inverse);
  const remainder = head - quotient * upper - quotient * (divisor - upper);
  const correction = (remainder + fraction) * inverse;
  // Twice what the roundings of the correction can add up to.
  const slack = (Math.abs(remainder) + fraction) * inverse * 1.4e-15;
  const rounded = quotient + (correction + slack);
  return rounded === quotient + (correction - slack) ? rounded : UNKNOWN;
}

export const isDigit = (byte: number): boolean => (byte - DIGIT_ZERO) >>> 0 <= 9;

/** The top bit of each of four bytes that is no digit. Only the lowest is sure, as carries spoil the rest. */
const nonDigits = (word: number): number => ((word + 0x46464646) | (word - 0x30303030)) & 0x80808080;

/** How many of four bytes are digits, from the lowest on. */
function leadingDigits(word: number): number {
  const marks = nonDigits(word);
  return (32 - Math.clz32(~marks & (marks - 1))) >> 3;
}

/** The number that the lowest `count` of four bytes spell, first digit lowest. */
function wordValue(word: number, count: number): number {
  // In two halves, because a shift by 32 would be none.
  const digits = ((word & 0x0f0f0f0f) << (16 - 4 * count)) << (16 - 4 * count);
  const pairs = (Math.imul(digits, 10) + (digits >>> 8)) | 0;
  return Math.imul(pairs & 0x00ff00ff, (100 << 16) + 1) >>> 16;
}

/**
 * Reads a signed number such as `-1.5e3` that begins at `start` into `out[slot]`. Returns where it ends, or −1
 * if no number begins there. `text` is what was last loaded; `mark` is the decimal mark's byte.
 */
export function scanDecimal(
  text: string,
  start: number,
  mark: number,
  out: Float64Array,
  slot: number,
): number {
  const sign = bytes[start];
  const negative = Number(sign === MINUS);
  const first = start + negative + Number(sign === PLUS);
  let at = first;
  let head = 0;
  for (; isDigit(bytes[at]); at++) head = head * 10 + (bytes[at] - DIGIT_ZERO);
  let digits = at - first;

  // All the digits are head·10^tailDigits + tail.
  let tail = 0;
  let tailDigits = 0;
  let places = 0;
  if (bytes[at] === mark) {
    const fraction = ++at;
    for (; at - first <= EXACT_DIGITS - 3; at += 4) {
      const word = words.getInt32(at, true);
      if (nonDigits(word) !== 0) break;
      head = head * 1e4 + wordValue(word, 4);
    }
    const rest = at;
    // Up to eight more digits without a branch, as their number cannot be predicted.
    const near = words.getInt32(at, true);
    const far = words.getInt32(at + 4, true);
    const nearDigits = leadingDigits(near);
    const farDigits = leadingDigits(far) & -(nearDigits >> 2);
    tail = wordValue(near, nearDigits) * POWERS[farDigits] + wordValue(far, farDigits);
    at += nearDigits + farDigits;
    for (; isDigit(bytes[at]); at++) tail = tail * 10 + (bytes[at] - DIGIT_ZERO);
    tailDigits = at - rest;
    places = at - fraction;
    digits += places;
  }
  if (digits === 0) return -1;

  if ((bytes[at] | LOWER_CASE_BIT) === LOWER_E) {
    const exponentSign = bytes[at + 1];
    const exponentStart = exponentSign === MINUS || exponentSign === PLUS ? at + 2 : at + 1;
    let exponent = 0;
    for (at = exponentStart; isDigit(bytes[at]); at++) {
      exponent = Math.min(exponent * 10 + (bytes[at] - DIGIT_ZERO), 1e6);
    }
    if (at === exponentStart) return -1;
    places += exponentSign === MINUS ? exponent : -exponent;
  }

  let value = UNKNOWN;
  const headPlaces = places - tailDigits;
  if (digits <= EXACT_DIGITS && Math.abs(places) <= LARGEST_POWER) {
    // With exact operands, one division or product rounds correctly (Clinger 1990).
    const integer = head * POWERS[tailDigits] + tail;
    value = places < 0 ? integer * POWERS[-places] : integer / POWERS[places];
  } else if (headPlaces >= 0 && headPlaces <= LARGEST_POWER && tailDigits <= EXACT_DIGITS && head < 1e15) {
    value = longQuotient(head, tail * INVERSES[tailDigits], headPlaces);
  }
  if (value === UNKNOWN) out[slot] = Number(text.slice(start, at).replace(",", "."));
  else out[slot] = value * (1 - 2 * negative);
  return at;
}
