import type { Complex } from "./complex.ts";

/** The shortest text for x rounded to so many significant digits. */
export const formatReal = (x: number, digits: number): string => String(Number(x.toPrecision(digits)));

export const formatComplex = ({ re, im }: Complex, digits: number): string =>
  `${formatReal(re, digits)}${im < 0 ? "-" : "+"}${formatReal(Math.abs(im), digits)}i`;
