// --save: a fit, with those of the input flags that give new data its meaning.

import { ArgandError } from "@argand/linalg";
import type { Fit } from "@argand/models";
import {
  DamageError,
  type ModelFile,
  type SavedInput,
  toFile,
  traceBack,
  writeFile,
} from "@argand/models/internal";
import { ColumnNames, findPairs, type Table } from "@argand/tables";
import { formatCount } from "@argand/tables/print";
import type { DefinedTable } from "../input/defined.ts";
import type { InputOptions } from "../input/options.ts";
import { isUnnamed, MOST_BYTES, openModel } from "../input/saved-model.ts";

/** Refuses now, while the user still has the data, a model that `argand predict` would refuse later. */
export function requireOpens(text: string): void {
  const bytes = Buffer.byteLength(text);
  if (bytes > MOST_BYTES) {
    throw new ArgandError(
      "limit",
      `The model would take ${formatCount(bytes)} bytes, and the limit is ${formatCount(MOST_BYTES)}. Use fewer terms or values of λ.`,
    );
  }
  try {
    openModel(text);
  } catch (error) {
    if (!(error instanceof ArgandError)) throw error;
    const fault = error instanceof DamageError ? `${error.fault}.` : error.message;
    throw new ArgandError("model", `The fit cannot be saved, since it would not open again: ${fault}`);
  }
}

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
function inputFor(reads: readonly string[], source: DefinedTable, options: InputOptions): SavedInput {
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

/** A fit to save, the data that it came from, and any fields of the file that flags overrule. */
export interface Saving {
  readonly fit: Fit;
  readonly data: DefinedTable;
  readonly fields?: object;
}

export function savedFile({ fit, data, fields }: Saving, options: InputOptions): ModelFile {
  const file = toFile(fit);
  return { ...file, input: inputFor(file.design.reads, data, options), ...fields };
}

export function savedText(saving: Saving, options: InputOptions): string {
  const text = writeFile(savedFile(saving, options));
  requireOpens(text);
  return text;
}
