// A table with --define applied, which remembers the definitions for --save.

import type { Definition } from "@argand/models/internal";
import { define, label, parseDefinition, type Table } from "@argand/tables";
import { readTable } from "./input.ts";
import type { InputOptions } from "./options.ts";

export interface DefinedTable {
  /** Before the definitions. */
  readonly raw: Table;
  readonly definitions: readonly Definition[];
  readonly table: Table;
}

export function toDefinition(text: string, reads: readonly string[] = []): Definition {
  const { name, expression } = parseDefinition(text);
  return { name, expression: label(expression), reads: [...reads] };
}

export function withDefinitions(raw: Table, options: InputOptions): DefinedTable {
  let table = raw;
  const definitions = (options.define ?? []).map((text) => {
    const defined = define(table, text);
    table = defined;
    return toDefinition(text, defined.defined.usage.columns);
  });
  return { raw, definitions, table };
}

export const readDefined = async (file: string, options: InputOptions): Promise<DefinedTable> =>
  withDefinitions(await readTable(file, { ...options, define: [] }), options);
