// The public face of complex numbers. It is one object, so that its short names stay out of the user's way.
import { ArgandError, quoted } from "../errors.ts";
import * as scalar from "../scalar/complex.ts";
import { arg, cis, exp, log, power } from "../scalar/elementary.ts";
import { formatComplex } from "../scalar/format.ts";
import { readSpelling } from "../scalar/spellings.ts";
import { isEntry } from "./entries.ts";
import { checkOptions } from "./options.ts";

/** A complex number. Anything with these two fields is accepted as one. */
export type Complex = scalar.Complex;
type Operand = number | Complex;

function operand(name: string, z: Operand): Complex {
  if (typeof z === "number") return scalar.complex(z);
  if (isEntry(z)) return z;
  throw new ArgandError(
    "option",
    `Complex.${name} takes numbers or { re, im }, not ${Object(z) === z ? "another object" : quoted(z)}.`,
  );
}

/** A new object, since the shared constants must not reach users. Adding 0 turns −0 into 0. */
const fresh = ({ re, im }: Complex): Complex => ({ re: re + 0, im: im + 0 });

/** Arithmetic on numbers and `{ re, im }`. Angles lie above −π and up to π. NaN and infinity pass through. */
export const Complex = {
  plus: (a: Operand, b: Operand): Complex => fresh(scalar.plus(operand("plus", a), operand("plus", b))),
  minus: (a: Operand, b: Operand): Complex => fresh(scalar.minus(operand("minus", a), operand("minus", b))),
  times: (a: Operand, b: Operand): Complex => fresh(scalar.times(operand("times", a), operand("times", b))),
  /** a/b, which overflows only if the quotient does. */
  over: (a: Operand, b: Operand): Complex => fresh(scalar.over(operand("over", a), operand("over", b))),
  /** zʷ, on the principal branch. */
  pow: (z: Operand, w: Operand): Complex => fresh(power(operand("pow", z), operand("pow", w))),
  conjugate: (z: Operand): Complex => fresh(scalar.conjugate(operand("conjugate", z))),
  /** The principal root, whose real part is not negative. */
  sqrt: (z: Operand): Complex => fresh(scalar.sqrt(operand("sqrt", z))),
  exp(z: Operand): Complex {
    const value = operand("exp", z);
    return value.im === 0 ? scalar.complex(Math.exp(value.re)) : fresh(exp(value));
  },
  /** log |z| + i·angle. */
  log(z: Operand): Complex {
    const value = operand("log", z);
    return scalar.isZero(value) ? scalar.complex(-Infinity) : fresh(log(value));
  },
  /** The modulus. */
  abs: (z: Operand): number => scalar.abs(operand("abs", z)),
  /** In radians. */
  angle: (z: Operand): number => arg(operand("angle", z)),
  /** The number with this modulus and angle, in radians. */
  polar(modulus: number, angle: number): Complex {
    if (typeof modulus === "number" && typeof angle === "number")
      return fresh(scalar.timesReal(cis(angle), modulus));
    throw new ArgandError("option", "Complex.polar takes two real numbers, the modulus and the angle.");
  },
  /** Reads `1.5-2i`, `(1.5-2j)`, `1.5 - 2.0im`, `(1.5,-2)`, `2.5∠-53°` and the like. */
  parse(text: string): Complex {
    const value = typeof text === "string" && readSpelling(text, false);
    if (value) return value;
    throw new ArgandError("data", `Complex.parse takes text such as "1.5-2i", not ${quoted(text)}.`);
  },
  /** Text such as `1.5-2i`. Without a count of significant `digits`, `parse` reads it back exactly. */
  format(z: Operand, options: { digits?: number } = {}): string {
    checkOptions("Complex.format", options, { digits: "number" });
    const { digits = 17 } = options;
    if (Number.isInteger(digits) && digits >= 1 && digits <= 17)
      return formatComplex(operand("format", z), digits);
    throw new ArgandError("option", `Complex.format: digits must be from 1 to 17, but is ${quoted(digits)}.`);
  },
};
