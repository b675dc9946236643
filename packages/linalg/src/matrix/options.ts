// Checks the options of the everyday functions.
import type { View } from "../core/view.ts";
import { ArgandError, quoted } from "../errors.ts";

/** The options of `rank`, `nullSpace`, `pinv` and `lstsq`. */
export interface RankOptions {
  /** A singular value no greater than this times the largest counts as zero. Default max(m, n)·2⁻⁵². */
  tolerance?: number;
}

const EXPECTED = { boolean: "true or false", number: "a number", function: "a function" };

export const shown = (value: unknown): string =>
  Object(value) === value ? `of type ${Array.isArray(value) ? "array" : typeof value}` : quoted(value);

/** Refuses options that the function does not have, and values of the wrong type. `undefined` asks for the default. */
export function checkOptions<Options extends object>(
  name: string,
  options: Options,
  types: Record<keyof Options, keyof typeof EXPECTED>,
): void {
  const known = Object.keys(types).join(", ");
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new ArgandError(
      "option",
      `${name}: options must be an object { ${known} }, but is ${shown(options)}.`,
    );
  for (const [key, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, key))
      throw new ArgandError("option", `${name} has no option ${JSON.stringify(key)}. It has: ${known}.`);
    const type = types[key as keyof Options];
    if (value !== undefined && typeof value !== type)
      throw new ArgandError("option", `${name}: ${key} must be ${EXPECTED[type]}, but is ${shown(value)}.`);
  }
}

/** The relative tolerance below which a direction of A counts as null. */
export function rankTolerance(name: string, options: RankOptions, a: View): number {
  checkOptions(name, options, { tolerance: "number" });
  const { tolerance = Math.max(a.rows, a.columns) * Number.EPSILON } = options;
  if (tolerance >= 0 && tolerance < 1) return tolerance;
  throw new ArgandError("option", `${name}: tolerance must be a number from 0 up to 1, but is ${tolerance}.`);
}
