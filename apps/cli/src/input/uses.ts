// The names that a command mentions. A reader that can name a file's columns in two ways goes by them.

import type { Command } from "commander";

/** A name in backticks, a string, a number, or a bare name with the bracket that would make it a function. */
const TOKEN = /`((?:[^`\\]|\\.)*)`|"[^"]*"|'[^']*'|\.?\d[\w.]*|([\p{L}._][\p{L}\p{N}\p{M}._]*)(\s*\()?/gu;

const namesIn = (text: string): string[] =>
  [...text.matchAll(TOKEN)].flatMap(([, quoted, bare, call]) =>
    quoted ? [quoted.replace(/\\([`\\])/g, "$1")] : bare && bare !== "." && !call ? [bare] : [],
  );

/** Flags whose values are words of ours, or files. */
const NO_NAMES = /^(?:define|loss|save|plot|report|format|table|header|delimiter|encoding|scaling)$/;

/** Those in its formula, columns, definitions and other flags, but not the names that it defines itself. */
export function namesUsedBy(command: Command): string[] {
  const options = command.opts<{ define?: string[]; na?: unknown[] }>();
  const [used, defined] = [new Set<string>(), new Set<string>()];
  const use = (names: readonly string[]): void => {
    for (const name of names) if (!defined.has(name)) used.add(name);
  };
  for (const definition of options.define ?? []) {
    const [name, ...reads] = namesIn(definition);
    use(reads);
    defined.add(name);
  }
  const texts = [
    ...command.args.filter((_, k) => !["file", "model"].includes(command.registeredArguments[k]?.name())),
    ...Object.entries(options).flatMap(([flag, value]) =>
      NO_NAMES.test(flag) || flag === "na" ? [] : value,
    ),
    ...(options.na ?? []).map((code) => Object(code).column),
  ];
  // A flag may take a column's name as it stands.
  for (const text of texts) if (typeof text === "string") use([text, ...namesIn(text)]);
  return [...used];
}
