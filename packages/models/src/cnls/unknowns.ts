// From the options `start`, `lower` and `upper` to the real unknowns θ, and from those back to coefficients.

import { ArgandError, type Complex, complex } from "@argand/linalg";
import { isFiniteComplex, option, phrase, theOption } from "@argand/linalg/views";
import { cellValue, constantOf, namesIn, type Parameter, parseExpression, Scope } from "@argand/tables";
import { asComplex } from "@argand/tables/options";
import { quote, suggestion } from "@argand/tables/print";
import type { Box } from "./problem.ts";
import type { CnlsOptions } from "./types.ts";

const MOST_UNKNOWNS = 200;

export interface Unknowns extends Box {
  readonly parameters: readonly Parameter[];
  readonly start: Float64Array;
}

/** For each unknown, its place among the (re, im) pairs of the coefficients. */
export const placesOf = (parameters: readonly Parameter[]): number[] =>
  parameters.flatMap(({ isReal }, j) => (isReal ? [2 * j] : [2 * j, 2 * j + 1]));

export function toCoefficientPairs(parameters: readonly Parameter[], theta: Float64Array): Float64Array {
  const pairs = new Float64Array(2 * parameters.length);
  for (const [k, place] of placesOf(parameters).entries()) pairs[place] = theta[k];
  return pairs;
}

/** Text may be a number in any spelling, or arithmetic such as 2 * pi * 50. */
function readText(text: string): Complex | null {
  const value = cellValue(text);
  if (value) return value;
  const node = parseExpression(text);
  return namesIn(node).every((name) => name === "pi") ? constantOf(new Scope([]).bind(node, text)) : null;
}

function readStart(name: string, given: unknown): Parameter & { value: Complex } {
  const value = typeof given === "string" ? readText(given) : asComplex(given);
  if (!value || !isFiniteComplex(value)) {
    throw new ArgandError(
      "option",
      phrase`${theOption("start")} must give ${quote(name)} a finite real or complex number, not ${quote(given)}.`,
    );
  }
  const isReal =
    typeof given === "string"
      ? value.im === 0 && !/\d\.?[ij]|complex|polar/.test(given)
      : typeof given === "number";
  return { name, isReal, value: complex(value.re, value.im) };
}

function readBounds(
  side: "lower" | "upper",
  options: CnlsOptions,
  starts: readonly ReturnType<typeof readStart>[],
): Float64Array {
  const sign = side === "lower" ? -1 : 1;
  const bounds = new Float64Array(2 * starts.length).fill(sign * Number.POSITIVE_INFINITY);
  const names = starts.map(({ name }) => name);
  function refuse(fault: string): never {
    throw new ArgandError("option", phrase`${theOption(side)} ${fault}`);
  }
  for (const [name, given] of Object.entries(options[side] ?? {})) {
    if (given === undefined) continue;
    const j = names.indexOf(name);
    if (j < 0) refuse(`names ${quote(name)}, which has no start. ${suggestion(name, names, "parameters")}`);
    if (!starts[j].isReal)
      refuse(
        `cannot bound the complex parameter ${quote(name)}. Write it as complex(a, b) or polar(r, angle), and bound those.`,
      );
    const bound = typeof given === "string" ? readText(given) : asComplex(given);
    if (bound?.im !== 0 || Number.isNaN(bound.re))
      refuse(`must give ${quote(name)} a real number, not ${quote(given)}.`);
    if (sign * starts[j].value.re > sign * bound.re) {
      const where = `${sign < 0 ? "below" : "above"} its bound of ${bound.re}`;
      throw new ArgandError(
        "option",
        phrase`${quote(name)} starts at ${starts[j].value.re}, ${where}. Change ${option("start")} or ${option(side)}.`,
      );
    }
    bounds[2 * j] = bound.re;
  }
  return Float64Array.from(placesOf(starts), (place) => bounds[place]);
}

export function readUnknowns(options: CnlsOptions): Unknowns {
  const starts = Object.entries(options.start).map(([name, given]) => readStart(name, given));
  const places = placesOf(starts);
  if (places.length === 0) throw new ArgandError("option", phrase`${theOption("start")} names no parameter.`);
  if (places.length > MOST_UNKNOWNS) {
    throw new ArgandError(
      "limit",
      `The model has ${places.length} real unknowns, and the limit is ${MOST_UNKNOWNS}. A complex parameter counts as two.`,
    );
  }
  return {
    parameters: starts.map(({ name, isReal }) => ({ name, isReal })),
    start: Float64Array.from(places, (place) => starts[place >> 1].value[place % 2 ? "im" : "re"]),
    lower: readBounds("lower", options, starts),
    upper: readBounds("upper", options, starts),
  };
}
