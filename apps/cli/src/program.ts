import { ArgandError } from "@argand/linalg/errors";
import { printable } from "@argand/models/print/text";
import { Command, CommanderError } from "commander";
import manifest from "../../../package.json" with { type: "json" };
import { addAcfCommand } from "./commands/acf.ts";
import { addClassoCommand } from "./commands/classo.ts";
import { addClmCommand } from "./commands/clm.ts";
import { addInspectCommand } from "./commands/inspect.ts";
import { addPredictCommand } from "./commands/predict.ts";
import { addExamples } from "./flags.ts";

const DATA_AT_FAULT = 1;
const COMMAND_AT_FAULT = 2;

const printableLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** The library checks the values of flags, and names them as its options: `lambdaMinRatio` for `--lambda-min-ratio`. */
const inFlagTerms = (message: string): string =>
  message.replace(
    /^The option (\w+)(\[\d+\])?( of \w+)?/,
    (_match, name: string) => `--${name.replace(/[A-Z]/g, "-$&").toLowerCase()}`,
  );

function createProgram(): Command {
  const program = new Command("argand")
    .description("Regression and the lasso for complex-valued data.")
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(printableLines(text.replace(/^error/, "Error"))),
    });
  addClmCommand(program);
  addClassoCommand(program);
  addPredictCommand(program);
  addAcfCommand(program);
  addInspectCommand(program);
  return addExamples(program, ['clm data.csv "y ~ x"', 'classo data.csv "y ~ ."', "clm --help"]);
}

/** Runs one command line and gives its exit status. A failure is one message, never a stack trace. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    await createProgram().parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : COMMAND_AT_FAULT;
    const known = error instanceof ArgandError;
    process.stderr.write(
      `Error: ${printableLines(known ? inFlagTerms(error.message) : `Unexpected failure: ${error}`)}\n`,
    );
    return known && (error.kind === "option" || error.kind === "formula") ? COMMAND_AT_FAULT : DATA_AT_FAULT;
  }
}
