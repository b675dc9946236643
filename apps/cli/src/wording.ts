// The library's messages, and commander's, in terms of flags.

import { type Phrase, spell } from "@argand/linalg/views";
import { type FitBase, warningsOf } from "@argand/models/internal";
import type { Command } from "commander";

export const flagOf = (option: string): string => `--${option.replace(/[A-Z]/g, "-$&").toLowerCase()}`;

export const inFlagTerms = (said: Phrase): string =>
  spell(
    said,
    ({ option, value, withoutFlag }) => withoutFlag ?? `${flagOf(option)}${value ? ` ${value}` : ""}`,
  );

export const warningsInFlagTerms = (fit: Pick<FitBase, "warnings">): string[] =>
  warningsOf(fit).map(inFlagTerms);

/** Commander's complaint about how `command` was called, with the way out. */
export function usageError(complaint: string, command: Command): string {
  const [first, ...suggestion] = complaint
    .trim()
    .replace(/^error: /, "")
    .split(/\n(?=\(Did you mean)/);
  const invalid = /^option '(\S+).*?' argument '(.*)' is invalid\. (.*)$/s.exec(first);
  if (invalid) return `${invalid[1]} cannot be "${invalid[2]}". ${invalid[3]}`;
  const fault = `${first[0].toUpperCase()}${first.slice(1).replace(/\.?$/, ".")}`;
  if (suggestion.length > 0) return `${fault} ${suggestion[0].slice(1, -1)}`;
  if (first.startsWith("too many arguments"))
    return `${fault} Put quotes round a formula or a name with blanks.`;
  return `${fault} See argand ${command.parent ? `${command.name()} ` : ""}--help.`;
}
