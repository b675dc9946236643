// Results go to standard output; warnings and progress go to standard error.
import { printable } from "@argand/models/print/text";
import { type Command, Option } from "commander";
import { type CsvColumn, formatCsv } from "./csv.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly parts?: boolean;
  readonly quiet?: boolean;
}

function addToOutput(command: Command, options: readonly Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup("Output:"));
  return command;
}

export const addOutputOptions = (command: Command): Command =>
  addToOutput(command, [
    new Option("--json", "print JSON in full precision"),
    new Option("--quiet", "print no notes, warnings or progress"),
  ]);

/** The output flags of a command whose result is a table. */
export const addTableOptions = (command: Command): Command =>
  addToOutput(addOutputOptions(command), [
    new Option("--csv", "print a table as CSV in full precision").conflicts("json"),
    new Option("--parts", "print CSV with each complex column as two, NAME_re and NAME_im").implies({
      csv: true,
    }),
  ]);

/** The forms of one result, each made only if it is asked for. */
export interface Result {
  text(): string;
  json(): unknown;
  csv?(): readonly CsvColumn[];
  warnings(): readonly string[];
}

function format(result: Result, { json, csv, parts }: OutputOptions): string {
  // The escapes of `printable` are JSON's own, so the text reads back unchanged.
  if (json) return printable(JSON.stringify(result.json()));
  return csv && result.csv ? formatCsv(result.csv(), parts) : result.text();
}

export function printResult(result: Result, options: OutputOptions): void {
  process.stdout.write(`${format(result, options)}\n`);
  if (options.quiet) return;
  for (const warning of result.warnings()) process.stderr.write(`Warning: ${printable(warning)}\n`);
}
