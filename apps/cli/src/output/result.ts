// Results go to standard output; warnings and progress go to standard error.
import { printable } from "@argand/tables/print";
import { type Command, Option } from "commander";
import { addGroup } from "../flags.ts";
import { type CsvColumn, formatCsv } from "./csv.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly parts?: boolean;
  readonly quiet?: boolean;
}

export const OUTPUT = "Output:";

export const addOutputOptions = (command: Command): Command =>
  addGroup(command, OUTPUT, [
    new Option("--json", "print JSON in full precision"),
    new Option("--quiet", "print no notes, warnings or progress"),
  ]);

/** The output flags of a command whose result is a table. */
export const addTableOptions = (command: Command): Command =>
  addGroup(addOutputOptions(command), OUTPUT, [
    new Option("--csv", "print a table as CSV in full precision").conflicts("json"),
    new Option("--parts", "print CSV with each complex column as two, NAME_re and NAME_im").conflicts("json"),
  ]);

/** The forms of one result, each made only if it is asked for. */
export interface Result {
  text(): string;
  json(): object;
  csv?(): readonly CsvColumn[];
  warnings(): readonly string[];
}

function format(result: Result, { json, csv, parts }: OutputOptions): string {
  // The escapes of `printable` are JSON's own, so the text reads back unchanged.
  if (json) return printable(JSON.stringify(result.json()));
  return (csv || parts) && result.csv ? formatCsv(result.csv(), parts) : result.text();
}

export function printWarnings(warnings: readonly string[], { quiet }: OutputOptions): void {
  if (quiet) return;
  for (const warning of warnings) process.stderr.write(`Warning: ${printable(warning)}\n`);
}

export function printResult(result: Result, options: OutputOptions): void {
  process.stdout.write(`${format(result, options)}\n`);
  printWarnings(result.warnings(), options);
}
