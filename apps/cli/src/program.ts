import { ArgandError } from "@argand/linalg";
import { phraseOf } from "@argand/linalg/views";
import { printable } from "@argand/tables/print";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addAcfCommand } from "./commands/acf.ts";
import { addClassoCommand } from "./commands/classo.ts";
import { addClmCommand } from "./commands/clm.ts";
import { addCnlsCommand } from "./commands/cnls.ts";
import { addInspectCommand } from "./commands/inspect/command.ts";
import { addPredictCommand } from "./commands/predict/command.ts";
import { addSpectraCommands } from "./commands/spectra/commands.ts";
import { addSummaryCommands } from "./commands/summaries/commands.ts";
import { addExamples, requireValues } from "./flags.ts";
import { filesOf } from "./input/options.ts";
import { checkStandardOutput } from "./output/write-file.ts";
import { inFlagTerms, usageError } from "./wording.ts";

const DATA_AT_FAULT = 1;
const COMMAND_AT_FAULT = 2;

function printError(message: string): void {
  process.stderr.write(`Error: ${message.split("\n").map(printable).join("\n")}\n`);
}

function createProgram(): Command {
  const program = new Command("argand")
    .description("Regression, circuits, the lasso and spectra for complex-valued data.")
    .version(manifest.version)
    .configureHelp({ minWidthToWrap: 30 })
    .exitOverride();
  addClmCommand(program);
  addCnlsCommand(program);
  addClassoCommand(program);
  addPredictCommand(program);
  addAcfCommand(program);
  addSpectraCommands(program);
  addSummaryCommands(program);
  addInspectCommand(program);
  for (const command of [program, ...program.commands]) {
    command.configureOutput({ outputError: (text) => printError(usageError(text, command)) });
  }
  return addExamples(program, [
    "inspect data/regression.csv",
    'clm data/regression.csv "y ~ x"',
    'classo data/lasso.csv "y ~ ." --cv',
    "clm --help",
  ]);
}

/** Every argument but a formula or a column names a file to read. */
const inputsOf = (command: Command): string[] =>
  command.args
    .filter((_, k) => ["file", "model"].includes(command.registeredArguments[k]?.name()))
    .flatMap((file) => filesOf(file, command.opts()));

/** Runs one command line and gives its exit status. A failure is one message, never a stack trace. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await createProgram()
      .hook("preAction", (_, command) => requireValues(command, args))
      .hook("preAction", (_, command) => checkStandardOutput(inputsOf(command)))
      .parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COMMAND_AT_FAULT;
    const known = error instanceof ArgandError;
    printError(known ? inFlagTerms(phraseOf(error)) : `Unexpected failure: ${error}`);
    return known && (error.kind === "option" || error.kind === "formula") ? COMMAND_AT_FAULT : DATA_AT_FAULT;
  }
}
