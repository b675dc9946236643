// What the commands on several series share.
import type { Input } from "../../input/input.ts";
import { type FileOptions, type Presentation, present } from "../../output/present.ts";
import type { OutputOptions } from "../../output/result.ts";
import { warningsInFlagTerms } from "../../wording.ts";

/** No name means every numeric column. */
export const chosen = (columns: readonly string[]): readonly string[] | undefined =>
  columns.length > 0 ? columns : undefined;

/** The sample rate that the main file states, if it does. */
export const ownRate = ({ sources }: Input): number | undefined => sources[0].reading.format.sampleRate;

/** A result that prints itself, and is its own JSON but for `more`. */
export function presentAnalysis(
  result: { readonly warnings: readonly string[] },
  { more, ...forms }: Pick<Presentation, "csv" | "plots" | "report"> & { readonly more?: object },
  file: string,
  options: FileOptions & OutputOptions,
): Promise<void> {
  const warnings = warningsInFlagTerms(result);
  const json = (): object => ({ ...result, ...more, warnings });
  return present({ ...forms, text: () => String(result), json, warnings: () => warnings }, file, options);
}
