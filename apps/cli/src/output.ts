// Results go to standard output; warnings and progress go to standard error.
import { printable } from "@argand/models/print/text";
import { type Command, Option } from "commander";
import type { InputOptions } from "./input/index.ts";

export interface OutputOptions {
  readonly json?: boolean;
  readonly quiet?: boolean;
}

export function addOutputOptions(command: Command): Command {
  const options = [
    new Option("--json", "print JSON in full precision"),
    new Option("--quiet", "print no notes, warnings or progress"),
  ];
  for (const option of options) command.addOption(option.helpGroup("Output:"));
  return command;
}

/** The forms of one result, each made only if it is asked for. */
export interface Result {
  text(): string;
  json(): unknown;
  warnings(): readonly string[];
}

export function printResult(result: Result, options: OutputOptions): void {
  const output = options.json ? JSON.stringify(result.json()) : result.text();
  process.stdout.write(`${output}\n`);
  if (options.quiet) return;
  for (const warning of result.warnings()) process.stderr.write(`Warning: ${printable(warning)}\n`);
}

/** The files that a command reads, which it must not write over. */
export const inputsOf = (file: string, options: InputOptions): string[] => [
  file,
  ...(options.with ?? []).map((other) => other.file),
];
