/** The ways to write a complex number. The file reader has a faster path for the plain ones. */
import { type Complex, complex } from "./complex.ts";

/** The exact decimal expansions of two doubles fit. It bounds the time that the patterns can take. */
const LONGEST_NUMBER = 2500;

const STARTS_A_WORD = /^[abd-hk-mo-z]/i;
const DECIMAL = /^(?:\d+(?:\.\d*)?|\.\d+)(?:(?:[edf]|\*\^)[+-]?\d+)?/;
const NOT_A_NUMBER = /^(?:1\.#(?:ind|qnan|snan)0*|nan(?:\((?:ind|snan)\)|32)?)/;
const INFINITY = /^(?:1\.#inf0*|infinity|inf(?:32)?|∞)/;
const UNIT = /^(?:im|i|j)/;

/** A cursor over lower-case text that has no blanks and a decimal point. */
class Scanner {
  rest: string;

  constructor(text: string) {
    this.rest = text;
  }

  take(pattern: RegExp): string | undefined {
    const match = pattern.exec(this.rest)?.[0];
    if (match !== undefined) this.rest = this.rest.slice(match.length);
    return match;
  }

  magnitude(): number | undefined {
    if (this.take(NOT_A_NUMBER)) return Number.NaN;
    if (this.take(INFINITY)) return Number.POSITIVE_INFINITY;
    const digits = this.take(DECIMAL);
    return digits === undefined ? undefined : Number(digits.replace(/[df]|\*\^/, "e"));
  }

  /** One signed part: `2`, `-2i`, `+-2*im`, `j2` or `i`; or an exact one such as `1/2`, `(3*I)/4`. */
  term(): { value: number; imaginary: boolean } | undefined {
    const sign = this.take(/^\+?-?/)?.endsWith("-") ? -1 : 1;
    const bracketed = this.take(/^\((?=\d+\*i\)\/)/);
    let value = this.magnitude();
    const imaginary = this.take(value === undefined ? UNIT : /^\*?(?:im|i|j)/) !== undefined;
    if (value === undefined) {
      if (!imaginary) return undefined;
      this.take(/^\*(?=[\d.])/);
      value = this.magnitude() ?? 1;
    }
    if (bracketed) this.take(/^\)/);
    const denominator = this.take(/^\/[1-9]\d*/);
    return { value: (sign * value) / Number(denominator?.slice(1) ?? 1), imaginary };
  }
}

function cartesian(text: string): Complex | undefined {
  const scanner = new Scanner(text);
  const first = scanner.term();
  if (!first) return undefined;
  if (scanner.rest === "") {
    if (first.imaginary) return complex(0, first.value);
    // Alone, 1/2 may as well be a date.
    return text.includes("/") ? undefined : complex(first.value);
  }
  const second = /^[+-]/.test(scanner.rest) ? scanner.term() : undefined;
  if (!second || scanner.rest !== "" || first.imaginary === second.imaginary) return undefined;
  return first.imaginary ? complex(second.value, first.value) : complex(first.value, second.value);
}

function real(text: string): number | undefined {
  const scanner = new Scanner(text);
  const term = scanner.term();
  return term && !term.imaginary && scanner.rest === "" && !text.includes("/") ? term.value : undefined;
}

/** Right angles come out exact. */
function fromDegrees(modulus: number, degrees: number): Complex {
  const quarters = Math.round(degrees / 90);
  const rest = ((degrees - 90 * quarters) * Math.PI) / 180;
  const [x, y] = [modulus * Math.cos(rest), modulus * Math.sin(rest)];
  return [complex(x, y), complex(0 - y, x), complex(0 - x, 0 - y), complex(y, 0 - x)][quarters & 3];
}

/** An angle must state its unit. */
function polar(size: string, angle: string): Complex | undefined {
  const unit = /(?:°|º|deg|rad)$/.exec(angle);
  const inDecibels = size.endsWith("db");
  const level = real(inDecibels ? size.slice(0, -2) : size);
  const turn = unit ? real(angle.slice(0, unit.index)) : undefined;
  if (level === undefined || turn === undefined) return undefined;
  const modulus = inDecibels ? 10 ** (level / 20) : level;
  if (unit?.[0] !== "rad") return fromDegrees(modulus, turn);
  return complex(modulus * Math.cos(turn), modulus * Math.sin(turn));
}

/** `(re,im)` and `(size,angle°)`. Without brackets, `1,500` is no pair: both parts need a point or exponent. */
function couple(parts: string[], bracketed: boolean): Complex | undefined {
  if (parts.length !== 2) return undefined;
  const [re, im] = parts.map(real);
  if (re === undefined || im === undefined) return polar(parts[0], parts[1]);
  return bracketed || parts.every((part) => /[.en]/.test(part)) ? complex(re, im) : undefined;
}

/** The value of `cell` in any spelling that we know, or undefined. */
export function readSpelling(cell: string, decimalComma: boolean): Complex | undefined {
  if (cell.length > LONGEST_NUMBER || STARTS_A_WORD.test(cell)) return undefined;
  const ascii = cell.replace(/[！-～]/g, (wide) => wide.normalize("NFKC")).replace(/[−–]/g, "-");
  // Two numbers with only a blank between them are not one.
  if (/[\d.,]\s+[\d.]/.test(decimalComma ? ascii : ascii.replace(",", ";"))) return undefined;
  let text = ascii.toLowerCase().replace(/\s/g, "");
  text = text.replace(/^complex(?=[([])|^np\.complex\d+(?=\()/, "");
  const bracketed = /^(?:\(.*\)|\[.*\]|\{.*\})$/.test(text);
  if (bracketed) text = text.slice(1, -1);
  if (decimalComma) {
    if (text.includes(".") || (bracketed && /^[^;ij∠]*,[^;ij∠]*$/.test(text))) return undefined;
    text = text.replaceAll(",", ".");
  }
  const phasor = text.split("∠");
  if (phasor.length === 2) return polar(phasor[0], phasor[1]);
  if (/[,;]/.test(text)) return couple(text.split(bracketed ? /[,;]/ : ","), bracketed);
  // Accountants write −5 as (5), and no tool brackets a real number.
  if (bracketed && /^[\d.]+$/.test(text)) return undefined;
  return cartesian(text);
}
