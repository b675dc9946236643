import type { Command } from "commander";
import { addExamples } from "../../flags.ts";
import { addInputOptions } from "../../input/options.ts";
import { addOutputOptions } from "../../output/result.ts";

export function addInspectCommand(program: Command): void {
  const command = program
    .command("inspect")
    .description("show how a file is read and what its columns hold, and suggest a first fit")
    .argument("<file>", "the table, or - for standard input")
    .action(async (file, options) => (await import("./run.ts")).inspect(file, options));
  addInputOptions(addOutputOptions(command));
  addExamples(command, [
    "inspect data/seatbelts.csv",
    "inspect data/regression.csv --define 'size = abs(y)' --json",
  ]);
}
