import { withInput } from "../../input/input.ts";
import type { InputOptions } from "../../input/options.ts";
import { type OutputOptions, printResult } from "../../output/result.ts";
import { examine } from "./examine.ts";
import { formatInspection } from "./print.ts";

export async function inspect(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const { inspection, facts } = await withInput(file, options, async (input) => {
    const inspection = await examine(input, file, options);
    input.printsNotes = false;
    return { inspection, facts: input.sources.map(({ reading }) => reading.describe()) };
  });
  printResult(
    { text: () => formatInspection(inspection, facts), json: () => inspection, warnings: () => [] },
    options,
  );
}
