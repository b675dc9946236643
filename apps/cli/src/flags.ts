// Parsers of flag values, and help text. Ranges are the library's to check.
import { type Command, InvalidArgumentError, Option } from "commander";

export function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number.");
}

export const parseNumbers = (text: string): number[] => text.split(",").map(parseNumber);

/** A flag that takes one of some words, in any letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`Give one of ${choices.join(", ")}.`);
  });
}

export interface RowOptions {
  readonly weights?: string;
  readonly subset?: string;
}

/** The arguments and flags that every fit takes. */
export function addFitArguments(command: Command): Command {
  return command
    .argument("<file>", "the table, or - for standard input")
    .argument("<formula>", 'the model, such as "y ~ x1 + x2" or "y ~ ."')
    .option("--weights <COLUMN>", "the column of weights")
    .option("--subset <EXPR>", "use the rows where a condition holds, as in 'year >= 1975'");
}

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText(
    "after",
    `\nExamples:\n${examples.map((line) => `  argand ${line}`).join("\n")}`,
  );
}
