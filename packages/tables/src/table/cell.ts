import { ArgandError, type Complex, complex } from "@argand/linalg";
import { readSpelling } from "@argand/linalg/views";
import { quote } from "../print/text.ts";
import { readPlain } from "./plain.ts";

export type DecimalMark = "." | ",";

/** Excel translates its errors: these are in English, German, French, Spanish, Italian and Dutch. */
const MISSING =
  /^(?:|na|[+-]?nan|n\/a|<na>|null|missing(?:\[.*\])?|indeterminate|#(?:n\/[abd]|n[av]|¡?(?:num|zahl|nombre|getal|div\/0|value|wert|valeur|valore?|waarde)!))$/i;

/** Whether the text is one of the usual ways to say that a value is missing. */
export const isMissingText = (text: string): boolean => MISSING.test(text.trim());

const re = /* @__PURE__ */ new Float64Array(1);
const im = /* @__PURE__ */ new Float64Array(1);

/** The number that `text` spells, or undefined. */
export function cellValue(text: string, decimal: DecimalMark = "."): Complex | undefined {
  if (readPlain(text, decimal.charCodeAt(0), re, im, 0)) return complex(re[0], im[0]);
  return text === "ComplexInfinity" ? complex(Number.POSITIVE_INFINITY) : readSpelling(text, decimal === ",");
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
