// Numbers with even digits. Each quantity has its own units, so only its own size says what in it is rounding.

import type { Complex } from "@argand/linalg";
import { formatNumber } from "@argand/tables/print";

export const MISSING = "–";

/** The significant digits that a value would like, and those that its error or its smaller part must have. */
const DIGITS = { usual: 4, fewest: 2 };
/** A part this much smaller than the other is rounding; and so is an error this much smaller than its value. */
const ROUNDING = { part: 1e-10, error: 1e-13 };
/** The powers of ten that are written without an exponent. */
const PLAIN = { lowest: -4, highest: 6 };
/** The most digits that a quantity is given beyond its own, to match the others. */
const SPARE = 3;

export interface Quantity {
  readonly value: Complex;
  readonly stdError?: Complex | null | undefined;
}

export type Format = (x: number | null | undefined) => string;

const powerOf = (x: number): number => Number(x.toExponential().split("e")[1]);
const sizesOf = (z: Quantity["stdError"]): number[] =>
  z ? [z.re, z.im].filter(Number.isFinite).map(Math.abs) : [];
const withoutRounding = (sizes: readonly number[]): number[] =>
  sizes.filter((size) => size > ROUNDING.part * Math.max(...sizes));

/** Whether its imaginary part, and the error of that, are 0 but for rounding. */
export const isReal = ({ value, stdError }: Quantity): boolean =>
  [value, stdError].every((z) => !z || Math.abs(z.im) <= ROUNDING.part * Math.abs(z.re));

/** The powers of ten of its first digit, of the last that must show, and of its last when it stands alone. */
function placesOf({ value, stdError }: Quantity): { first: number; needed: number; last: number } | null {
  const [parts, errors] = [sizesOf(value), sizesOf(stdError)];
  const size = Math.max(0, ...parts, ...errors);
  if (size === 0) return null;
  const spreads = withoutRounding(errors).filter((error) => error > ROUNDING.error * size);
  const finest = Math.min(size / 10, ...(spreads.length > 0 ? spreads : withoutRounding(parts)));
  const [first, needed] = [powerOf(size), powerOf(finest) - DIGITS.fewest + 1];
  return { first, needed, last: Math.min(first - DIGITS.usual + 1, needed) };
}

const withMinus = (text: string): string => text.replaceAll("-", "−");

/** In units of 10 to the `power`. */
export const fixed =
  (decimals: number, power = 0): Format =>
  (x) => {
    if (typeof x !== "number" || !Number.isFinite(x)) return MISSING;
    const scaled = x === 0 ? 0 : Number(`${x.toExponential().split("e")[0]}e${powerOf(x) - power}`);
    const digits = scaled.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
    return withMinus(power === 0 ? digits : `${digits}e${power}`);
  };

/**
 * How to write each quantity, with its error and its bounds. Those of like size share their decimals, and otherwise
 * their significant digits. One that is very small or large takes an exponent, and leaves the rest as they are.
 */
export function evenFormats(quantities: readonly Quantity[]): Format[] {
  const places = quantities.map(placesOf);
  const isPlain = ({ first }: { first: number }) => first >= PLAIN.lowest && first <= PLAIN.highest;
  const plain = places.flatMap((place) => (place && isPlain(place) ? place : []));
  const decimalsTo = (power: number) => Math.max(0, -power);
  const fewest = plain.reduce(
    (least, { last }) => Math.min(least, decimalsTo(last)),
    plain.length > 0 ? Infinity : 0,
  );
  const shared = plain.reduce((most, { needed }) => Math.max(most, decimalsTo(needed)), fewest);
  return places.map((place) => {
    if (place && !isPlain(place)) return fixed(place.first - place.last, place.first);
    return fixed(shared - fewest <= SPARE ? shared : decimalsTo(place?.last ?? 0));
  });
}

export const evenNumbers = (values: readonly (number | null)[]): string[] =>
  evenFormats(values.map((re) => ({ value: { re: re ?? 0, im: 0 } }))).map((format, k) => format(values[k]));

export const number = (x: number | null): string => evenNumbers([x])[0];

/** Without trailing zeros, for a setting or a frequency. */
export const brief = (x: number): string =>
  withMinus(Math.abs(x) < 1e6 ? formatNumber(x) : Number(x.toPrecision(5)).toExponential()).replace(
    /e\+?(−?)0?/,
    "e$1",
  );

/** Such as "1.500 − 2.000i". */
export function complexNumber(quantity: Quantity, format = evenFormats([quantity])[0]): string {
  const [re, im] = [quantity.value.re, quantity.value.im].map(format);
  if (isReal(quantity)) return re;
  return im.startsWith("−") ? `${re} − ${im.slice(1)}i` : `${re} + ${im}i`;
}

/** A share that is short of the whole never reads as 100%. */
export function share(x: number): string {
  if (x >= 1 || x < 0.9995) return `${fixed(1)(100 * x)}%`;
  return x > 0.999999 ? "over 99.9999%" : `${fixed(-powerOf(1 - x) - 1)(100 * x)}%`;
}

export const pValue = (p: number | null): string => (p !== null && p < 1e-4 ? "<0.0001" : fixed(4)(p));

/** From above −180 up to 180. */
export const degrees = ({ re, im }: Complex): string =>
  re === 0 && im === 0 ? MISSING : fixed(1)((Math.atan2(im, re) * 180) / Math.PI).replace("−180.0", "180.0");
