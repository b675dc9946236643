import { ArgandError } from "@argand/linalg/errors";
import { type Complex, complex } from "@argand/linalg/scalar/complex";
import { quote } from "../print/text.ts";
import { LOWER_CASE_BIT, MINUS, PLUS, scanDecimal } from "./decimal.ts";
import { readSpelling } from "./spellings.ts";

export type DecimalMark = "." | ",";

const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
const POINT = 46;
const LOWER_I = 105;
const LOWER_J = 106;

const MISSING =
  /^(?:|na|[+-]?nan|n\/a|<na>|null|missing(?:\[.*\])?|indeterminate|#(?:n\/a|na|nv|num!|div\/0!|value!))$/i;

/** Whether the text is one of the usual ways to say that a value is missing. */
export const isMissingText = (text: string): boolean => MISSING.test(text.trim());

/** `1.5`, `1.5-2i`, `(1.5-2j)` and `(1.5,-2)`: nearly every cell of a large file. */
function readPlain(text: string, mark: number, out: Float64Array): boolean {
  const last = text.length - 1;
  if (last < 0) return false;
  const bracketed = text.charCodeAt(0) === OPEN && text.charCodeAt(last) === CLOSE;
  const end = bracketed ? last : last + 1;
  const middle = scanDecimal(text, bracketed ? 1 : 0, mark, out, 0);
  if (middle < 0) return false;
  if (middle === end) {
    out[1] = 0;
    return !bracketed;
  }
  const joint = text.charCodeAt(middle);
  if (joint === COMMA)
    return bracketed && mark === POINT && scanDecimal(text, middle + 1, mark, out, 1) === end;
  if (joint !== PLUS && joint !== MINUS) return false;
  const unit = text.charCodeAt(end - 1) | LOWER_CASE_BIT;
  return (unit === LOWER_I || unit === LOWER_J) && scanDecimal(text, middle, mark, out, 1) === end - 1;
}

/** Writes the two parts of the number that `text` spells into `out`. False if it spells none. */
export function readCell(text: string, decimal: DecimalMark, out: Float64Array): boolean {
  const mark = decimal === "." ? POINT : COMMA;
  if (readPlain(text, mark, out)) return true;
  const compact = text.trim().replace(/ ([+-]) |\+(-)/, "$1$2");
  if (readPlain(compact.endsWith("im") ? compact.slice(0, -1) : compact, mark, out)) return true;
  const value = text === "ComplexInfinity" ? complex(1 / 0) : readSpelling(text, decimal === ",");
  if (!value) return false;
  out[0] = value.re;
  out[1] = value.im;
  return true;
}

/** The number that `text` spells, or undefined. */
export function cellValue(text: string, decimal: DecimalMark = "."): Complex | undefined {
  const parts = new Float64Array(2);
  return readCell(text, decimal, parts) ? complex(parts[0], parts[1]) : undefined;
}

/**
 * Reads a complex number as R, Python, MATLAB, Julia, Excel, Mathematica, Fortran or C++ writes it:
 * `1.5-2i`, `(1.5-2j)`, `1.5 - 2.0im`, `(1.5,-2)`, `2.5∠-53°` and so on. Each part is correctly rounded.
 * Text for a missing value, such as `NA`, gives NaN in both parts; anything else is an error.
 */
export function parseComplex(text: string): Complex {
  if (typeof text !== "string") {
    throw new ArgandError("option", `parseComplex takes text such as "1.5-2i", not ${typeof text}.`);
  }
  if (isMissingText(text)) return complex(Number.NaN, Number.NaN);
  const value = cellValue(text);
  if (value) return value;
  throw new ArgandError("data", `${quote(text)} is not a complex number. Write it like 1.5-2i.`);
}
