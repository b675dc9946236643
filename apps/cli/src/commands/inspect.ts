import type { Command } from "commander";
import { addExamples } from "../flags.ts";
import { withInput } from "../input/input.ts";
import { addInputOptions, type InputOptions } from "../input/options.ts";
import { addOutputOptions, type OutputOptions, printResult } from "../output.ts";

async function run(file: string, options: InputOptions & OutputOptions): Promise<void> {
  const [{ examine }, { formatInspection }] = await Promise.all([
    import("../inspect/examine.ts"),
    import("../inspect/print.ts"),
  ]);
  const inspection = await withInput(file, options, async (input) => {
    const result = await examine(input, file, options);
    input.notesAreShown = true;
    return result;
  });
  printResult(
    { text: () => formatInspection(inspection), json: () => inspection, warnings: () => [] },
    options,
  );
}

export function addInspectCommand(program: Command): void {
  const command = program
    .command("inspect")
    .description("show how a file is read and what its columns hold, and suggest a first fit")
    .argument("<file>", "the table, or - for standard input")
    .action(run);
  addInputOptions(addOutputOptions(command));
  addExamples(command, [
    "inspect data/seatbelts.csv",
    "inspect data/regression.csv --define 'size = abs(y)' --json",
  ]);
}
