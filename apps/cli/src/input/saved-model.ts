// A saved model, and new data read as its fit read the old.

import { ArgandError } from "@argand/linalg";
import { phrase, phraseOf } from "@argand/linalg/views";
import {
  columnsNeeded,
  type Definition,
  labelsNeeded,
  type ModelFile,
  missingCodesOf,
  readFile,
  toModel,
} from "@argand/models/internal";
import { parseExpression, Scope, type Table, usageOf } from "@argand/tables";
import { formatCount } from "@argand/tables/print";
import { readBytes, sourceName } from "./bytes.ts";
import { toDefinition } from "./defined.ts";
import type { InputOptions } from "./options.ts";

/** The largest model that is written or read. */
export const MOST_BYTES = 500_000_000;

export function openModel(text: string): ModelFile {
  const saved = readFile(text);
  toModel(saved); // refuses fields that disagree
  return saved;
}

export const isUnnamed = (column: string): boolean => /^V\d+$/.test(column);

async function readText(path: string): Promise<string> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of readBytes(path)) {
    size += piece.length;
    if (size > MOST_BYTES)
      throw new ArgandError(
        "limit",
        `${sourceName(path)} is past the limit of ${formatCount(MOST_BYTES)} bytes for a model.`,
      );
    pieces.push(piece);
  }
  return Buffer.concat(pieces).toString();
}

export async function readModelFile(path: string): Promise<ModelFile> {
  const text = await readText(path);
  try {
    return openModel(text);
  } catch (error) {
    if (!(error instanceof ArgandError)) throw error;
    throw new ArgandError(error.kind, phrase`Cannot load ${sourceName(path)}. ${phraseOf(error)}`);
  }
}

/**
 * The model's definitions with the user's. One that has the name of a saved definition takes its place, so that
 * repeating the fit's `x = log(x)` does not take the logarithm twice. The others come first.
 */
function mergeDefinitions(
  saved: readonly Definition[],
  texts: readonly string[],
  table: Table,
): Definition[] {
  const given = texts.map((text) => toDefinition(text));
  const own = new Set<Definition>(given);
  const replaced = saved.map((definition) => {
    const at = given.findIndex(({ name }) => name === definition.name);
    return at < 0 ? definition : given.splice(at, 1)[0];
  });
  const names = [...table.names];
  return [...given, ...replaced].map((definition) => {
    const { name, expression } = definition;
    const reads = own.has(definition)
      ? usageOf([new Scope(names).bind(parseExpression(expression), expression)]).columns
      : definition.reads;
    names.push(name);
    return { name, expression, reads: [...reads] };
  });
}

export interface NewDataOptions extends InputOptions {
  readonly forgetNa?: boolean;
}

/** The options that read new data as the fit read the old. Definitions are left to the model. */
export function newDataOptions(model: ModelFile, options: NewDataOptions): InputOptions {
  return {
    ...options,
    define: [],
    labels: labelsNeeded(model),
    uses: [...columnsNeeded(model), ...(options.uses ?? [])],
    na: [...(options.forgetNa ? [] : missingCodesOf(model)), ...(options.na ?? [])],
  };
}

/** The model with the user's definitions among its own, for data with the columns of `table`. */
export function adapt(
  model: ModelFile,
  table: Table,
  options: NewDataOptions,
): { saved: ModelFile; warnings: string[] } {
  const { definitions, unnamedColumns } = model.input;
  const merged = mergeDefinitions(definitions, options.define ?? [], table);
  const saved = { ...model, input: { ...model.input, definitions: merged } };
  const count = table.names.filter(isUnnamed).length;
  const mayHaveMoved =
    unnamedColumns !== null && count !== unnamedColumns && columnsNeeded(saved).some(isUnnamed);
  const moved = `The model reads columns by position. The fitted file had ${unnamedColumns} and this one has ${count}: if any have moved, say where with --define.`;
  return { saved, warnings: mayHaveMoved ? [moved] : [] };
}
