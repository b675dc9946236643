import { ArgandError } from "@argand/linalg";
import { option, phrase, theOption } from "@argand/linalg/views";
import { checkOptions, fraction } from "@argand/tables/options";
import * as z from "zod/mini";
import { columnsOption } from "../statistics/columns.ts";
import type { SpectrumOptions } from "./types.ts";

export const SHORTEST_SEGMENT = 4;

export const rateOption = () => z.optional(z.number().check(z.gte(1e-30), z.lte(1e30)));

const UNUSED = { welch: ["halfWidth"], multitaper: ["overlap", "window"], daniell: ["overlap"] } as const;

export function checkSpectrumOptions(given: unknown): SpectrumOptions {
  const shape = {
    columns: columnsOption(),
    method: z.optional(z.enum(["welch", "multitaper", "daniell"])),
    rate: rateOption(),
    segment: z.optional(z.int().check(z.gte(SHORTEST_SEGMENT))),
    overlap: z.optional(z.number().check(z.gte(0), z.lte(0.95))),
    window: z.optional(z.enum(["hann", "hamming", "blackman", "rectangular"])),
    halfWidth: z.optional(z.number().check(z.gte(1))),
    level: z.optional(fraction()),
  };
  const options = checkOptions(z.object(shape), given, "spectrum");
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
