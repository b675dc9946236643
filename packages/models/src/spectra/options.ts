import { ArgandError } from "@argand/linalg";
import { option, phrase, theOption } from "@argand/linalg/views";
import { checkOptions, finiteNumber, fraction, oneOf, wholeNumber } from "@argand/tables/options";
import { columnsOption } from "../statistics/columns.ts";
import type { SpectrumOptions } from "./types.ts";

export const SHORTEST_SEGMENT = 4;

export const rateOption = () => finiteNumber({ least: 1e-30, most: 1e30 });

const UNUSED = { welch: ["halfWidth"], multitaper: ["overlap", "window"], daniell: ["overlap"] } as const;

export function checkSpectrumOptions(given: unknown): SpectrumOptions {
  const shape = {
    columns: columnsOption(),
    method: oneOf(["welch", "multitaper", "daniell"]),
    rate: rateOption(),
    segment: wholeNumber({ least: SHORTEST_SEGMENT }),
    overlap: finiteNumber({ least: 0, most: 0.95 }),
    window: oneOf(["hann", "hamming", "blackman", "rectangular"]),
    halfWidth: finiteNumber({ least: 1 }),
    level: fraction(),
  };
  const options = checkOptions(shape, given, "spectrum");
  const { method = "welch", halfWidth = 1 } = options;
  const unused = UNUSED[method].find((name) => options[name] !== undefined);
  if (unused)
    throw new ArgandError(
      "option",
      phrase`${theOption(unused)} does not apply to ${option("method", method)}.`,
    );
  if (method === "daniell" && !Number.isInteger(halfWidth))
    throw new ArgandError(
      "option",
      phrase`${theOption("halfWidth")} must be a whole number for Daniell's method.`,
    );
  return options;
}
