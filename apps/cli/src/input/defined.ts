// A table with --define applied, which remembers the definitions for --save.

import type { Definition } from "@argand/models/internal";
import { define, label, parseDefinition, spellName, type Table } from "@argand/tables";
import { pairsIn } from "@argand/tables/read";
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

/** What --pairs joined, as definitions, so that a saved model joins the same columns of new data. */
function pairDefinitions({ names, variables }: Table, { pairs = [] }: InputOptions): Definition[] {
  if (pairs.length === 0) return [];
  const whole = new Set(variables);
  const parts = names.filter((name) => !whole.has(name));
  return pairs
    .flatMap((run) => pairsIn(run, parts))
    .map(({ name, re, im }) =>
      toDefinition(`${spellName(name)} = complex(${spellName(re)}, ${spellName(im)})`, [re, im]),
    );
}

export function withDefinitions(raw: Table, options: InputOptions): DefinedTable {
  let table = raw;
  const definitions = (options.define ?? []).map((text) => {
    const defined = define(table, text);
    table = defined;
    return toDefinition(text, defined.defined.usage.columns);
  });
  return { raw, definitions: [...pairDefinitions(raw, options), ...definitions], table };
}

export const readDefined = async (file: string, options: InputOptions): Promise<DefinedTable> =>
  withDefinitions(await readTable(file, { ...options, define: [] }), options);
