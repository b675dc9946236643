// --save: a fit, with those of the input flags that give new data its meaning.
import { resolve } from "node:path";
import { ArgandError } from "@argand/linalg/errors";
import { define } from "@argand/models/formula/expressions";
import { ColumnNames } from "@argand/models/formula/names";
import { parseDefinition } from "@argand/models/formula/parse";
import { label } from "@argand/models/formula/syntax";
import { type Definition, type SavedInput, traceBack } from "@argand/models/saved/input";
import { type Fit, toFile } from "@argand/models/saved/save";
import { writeFile } from "@argand/models/saved/text";
import { findPairs } from "@argand/models/table/pair-names";
import type { Table } from "@argand/models/table/table";
import { type Command, Option } from "commander";
import { type InputOptions, readTable } from "./input/index.ts";
import { filesOf } from "./input/input.ts";
import type { PlotOptions } from "./plot/index.ts";
import { checkWritable, writeWhole } from "./write-file.ts";

export interface SaveOptions extends InputOptions {
  readonly save?: string;
  readonly choose?: "min" | "1se";
}

/** The target is checked before the command runs. */
export function addSaveOption(command: Command): Command {
  command.addOption(
    new Option("--save <MODEL>", "write the model as JSON, for argand predict").helpGroup("Output:"),
  );
  return command.hook("preAction", async () => {
    const options = command.opts<SaveOptions & PlotOptions>();
    const { save, plot, report } = options;
    if (save === undefined) return;
    await checkWritable(save, filesOf(command.args[0], options));
    if ([plot, report].some((path) => path !== undefined && resolve(path) === resolve(save)))
      throw new ArgandError("option", "--save names the same file as --plot or --report. Give each its own.");
  });
}

/** A table, and how it was made. */
export interface Source {
  readonly file: string;
  /** Before the definitions. */
  readonly raw: Table;
  readonly definitions: readonly Definition[];
  readonly table: Table;
}

export function toDefinition(text: string, reads: readonly string[] = []): Definition {
  const { name, expression } = parseDefinition(text);
  return { name, expression: label(expression), reads: [...reads] };
}

export function toSource(file: string, raw: Table, options: InputOptions): Source {
  let table = raw;
  const definitions = (options.define ?? []).map((text) => {
    const defined = define(table, text);
    table = defined;
    return toDefinition(text, defined.defined.usage.columns);
  });
  return { file, raw, definitions, table };
}

export const readSource = async (file: string, options: InputOptions): Promise<Source> =>
  toSource(file, await readTable(file, { ...options, define: [] }), options);

export const isUnnamed = (column: string): boolean => /^V\d+$/.test(column);

/** Each joined column with its two parts. */
function families({ names, variables }: Table, prefixes: readonly string[]): string[][] {
  const whole = new Set(variables);
  return ["", ...prefixes.map((prefix) => `${prefix}.`)].flatMap((start) => {
    const parts = names
      .filter((name) => !whole.has(name) && name.startsWith(start))
      .map((name) => name.slice(start.length));
    return findPairs(parts, () => true).map(({ name, re, im }) =>
      [name, re, im].map((member) => start + member),
    );
  });
}

/** Only what the predictors depend on, so that new data needs nothing that served the response alone. */
function inputFor(reads: readonly string[], source: Source, options: InputOptions): SavedInput {
  const { definitions, columns } = traceBack(source.definitions, reads);
  const prefixes = (options.with ?? []).map(({ prefix }) => prefix);
  const names = new ColumnNames(source.raw.names);
  const needed = new Set(columns);
  const joined = families(source.raw, prefixes);
  const covers = (column: string): boolean =>
    needed.has(column) ||
    joined.some(([whole, ...parts]) =>
      column === whole ? parts.some((part) => needed.has(part)) : parts.includes(column) && needed.has(whole),
    );
  return {
    definitions,
    missingCodes: (options.na ?? [])
      .map((code) =>
        typeof code === "object"
          ? { column: names.require(code.column), value: String(code.value) }
          : { column: null, value: String(code) },
      )
      .filter(({ column }) => column === null || covers(column)),
    joinedPrefixes: prefixes.filter((prefix) => columns.some((column) => column.startsWith(`${prefix}.`))),
    unnamedColumns: columns.some(isUnnamed) ? source.raw.names.filter(isUnnamed).length : null,
  };
}

/** Writes the model if --save asks for it. */
export async function saveFit(fit: Fit, source: Source, options: SaveOptions): Promise<void> {
  if (options.save === undefined) return;
  const file = toFile(fit);
  file.input = inputFor(file.design.reads, source, options);
  if (file.kind === "cvClasso") file.chosen = options.choose ?? file.chosen;
  await writeWhole(options.save, writeFile(file), filesOf(source.file, options));
}
