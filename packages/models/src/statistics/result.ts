import type { Phrase } from "@argand/linalg/views";
import { printsAs, warningLines } from "@argand/tables/print";
import { spelled, withState } from "../fit/fit.ts";

/** Plain data that prints as `format` has it, and keeps its warnings' options for the command to spell. */
export function printedResult<Result extends { readonly warnings: readonly string[] }>(
  fields: Omit<Result, "warnings">,
  warnings: readonly Phrase[],
  format: (result: Result) => string,
): Result {
  const result = withState({ ...fields, warnings: spelled(warnings) }, { warnings }) as unknown as Result;
  const text = (): string => format(result);
  return printsAs(result, text, () => [text(), ...warningLines(result)].join("\n"));
}
