// Parsers of flag values, and help text. Ranges are the library's to check.
import { ArgandError, setThreads } from "@argand/linalg";
import { type Command, InvalidArgumentError, Option } from "commander";

export function parseNumber(text: string): number {
  const value = Number(text);
  if (text.trim() !== "" && Number.isFinite(value)) return value;
  throw new InvalidArgumentError("Give a number.");
}

export const parseNumbers = (text: string): number[] => text.split(",").map(parseNumber);

/** A flag that takes one of some words, in any letter case. Its help ends with them. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, `${description}: ${choices.join(", ")}`).argParser((text) => {
    const choice = choices.find((word) => word.toLowerCase() === text.toLowerCase());
    if (choice !== undefined) return choice;
    throw new InvalidArgumentError(`Give one of ${choices.join(", ")}.`);
  });
}

/** Commander would take `--json` in `--save --json` for the name of a file. */
export function requireValues({ options }: Command, args: readonly string[]): void {
  const optionAt = (at: number): Option | undefined => options.find(({ long }) => long === args[at]);
  const bare = args.find((_, at) => optionAt(at)?.required && optionAt(at + 1));
  if (bare) throw new ArgandError("option", `${bare} needs a value before the next flag.`);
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
    .option("--weights <EXPR>", "the column of weights, or an expression")
    .option("--subset <EXPR>", "use only some rows, as in 'year >= 1975'")
    .option(
      "--threads <N>",
      "the most threads to use (default: ARGAND_THREADS, or one for each core, up to 8; never more than the cores)",
      parseNumber,
    )
    .hook("preAction", () => applyFitArguments(command));
}

function applyFitArguments(command: Command): void {
  const [file, formula] = command.args;
  if (/^[^~/\\]+~\D|\s~\s/.test(file) && !formula.includes("~")) {
    throw new ArgandError("option", `The file comes first: argand ${command.name()} FILE FORMULA.`);
  }
  setThreads(command.opts<{ threads?: number }>().threads);
}

/** Lists `options` in the help under a heading of their own. */
export function addGroup(command: Command, heading: string, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(heading));
  return command;
}

/** Continues a command line before a flag, as a shell allows, so that it fits the help's 80 columns. */
function wrapped(example: string): string {
  const [first, ...flags] = `  argand ${example}`.split(/ (?=--)/);
  const lines = [first];
  for (const flag of flags) {
    const joined = `${lines.at(-1)} ${flag}`;
    if (joined.length <= 78) lines[lines.length - 1] = joined;
    else lines.push(`    ${flag}`);
  }
  return lines.join(" \\\n");
}

export function addExamples(command: Command, examples: readonly string[]): Command {
  return command.addHelpText("after", `\nExamples:\n${examples.map(wrapped).join("\n")}`);
}
