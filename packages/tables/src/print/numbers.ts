import type { Complex } from "@argand/linalg";

/** Significant digits: enough to compare estimates, and few enough for a row of them to fit a line. */
const DIGITS = 5;

const isFiniteNumber = (x: number | null): x is number => Number.isFinite(x);

function formatNonFinite(x: number | null): string {
  if (x === null) return "NA";
  return Number.isNaN(x) ? "NaN" : x > 0 ? "Inf" : "-Inf";
}

const scientific = (x: number, decimals: number): string =>
  x.toExponential(decimals).replace(/e([+-])(\d)$/, "e$10$2");

/** The narrower of fixed and scientific notation that shows every value to `digits` significant digits. */
function commonNotation(values: readonly (number | null)[], digits: number): (x: number | null) => string {
  let [decimals, mantissaDecimals, wholeDigits] = [0, 0, 1];
  for (const x of values.filter(isFiniteNumber)) {
    const [mantissa, exponent] = Math.abs(x)
      .toExponential(digits - 1)
      .split("e");
    const needed = Math.max(0, mantissa.replace(/0+$/, "").length - 2);
    mantissaDecimals = Math.max(mantissaDecimals, needed);
    decimals = Math.max(decimals, needed - Number(exponent));
    wholeDigits = Math.max(wholeDigits, Number(exponent) + 1);
  }
  const fractionWidth = (count: number): number => (count === 0 ? 0 : count + 1);
  const fixed = wholeDigits + fractionWidth(decimals) <= "1e+00".length + fractionWidth(mantissaDecimals);
  return (x) => {
    if (!isFiniteNumber(x)) return formatNonFinite(x);
    return fixed ? x.toFixed(decimals) : scientific(x, mantissaDecimals);
  };
}

function padToWidest(cells: readonly string[]): string[] {
  const width = cells.reduce((widest, cell) => Math.max(widest, cell.length), 0);
  return cells.map((cell) => cell.padStart(width));
}

/** A number to `digits` significant digits, without trailing zeros. Null is "NA". */
export const formatNumber = (x: number | null, digits = DIGITS): string => commonNotation([x], digits)(x);

/** A level such as 0.95, as "95%". */
export const formatPercent = (share: number): string => `${formatNumber(100 * share, 6)}%`;

/** Numbers of one width with their decimal points aligned, each to at least `digits` significant digits. */
export const formatColumn = (values: readonly (number | null)[], digits = DIGITS): string[] =>
  padToWidest(values.map(commonNotation(values, digits)));

const imaginarySign = (z: Complex): string => (z.im < 0 ? "-" : "+");

/** A complex number such as "1.5-2i", each part to `digits` significant digits. Null is "NA". */
export function formatComplex(z: Complex | null, digits = DIGITS): string {
  if (z === null) return "NA";
  return `${formatNumber(z.re, digits)}${imaginarySign(z)}${formatNumber(Math.abs(z.im), digits)}i`;
}

/** Complex numbers of one width, aligned in each part. */
export function formatComplexColumn(values: readonly (Complex | null)[], digits = DIGITS): string[] {
  const re = formatColumn(
    values.map((z) => (z ? z.re : 0)),
    digits,
  );
  const im = formatColumn(
    values.map((z) => (z ? Math.abs(z.im) : 0)),
    digits,
  );
  return padToWidest(values.map((z, row) => (z ? `${re[row]}${imaginarySign(z)}${im[row]}i` : "NA")));
}

/** A p-value, or "<2e-16" where it is lost in rounding. */
export const formatPValue = (p: number | null, digits = 3): string =>
  p !== null && p < 2e-16 ? "<2e-16" : formatNumber(p, digits);

/** R's marks for a p-value below 0.001, 0.01, 0.05 and 0.1. */
export function significanceStars(p: number | null): string {
  if (p === null) return "";
  return p < 0.001 ? "***" : p < 0.01 ? "**" : p < 0.05 ? "*" : p < 0.1 ? "." : "";
}
