// Text that is all in memory.

import { ArgandError } from "@argand/linalg";
import { ColumnNames } from "../../table/names.ts";
import type { Table } from "../../table/table.ts";
import { Collector, type FileTable } from "../collect.ts";
import { attempt } from "../errors.ts";
import type { Settings } from "../settings.ts";
import { Decoder } from "./decode.ts";
import { notText } from "./errors.ts";
import { type CsvFormat, CsvReader, guessNote } from "./reader.ts";
import type { Section } from "./section.ts";

export interface Decoded {
  /** With line feeds, and no byte-order mark. */
  readonly text: string;
  readonly encoding: string | null;
  readonly notes: readonly string[];
}

/** Unless `isAll`, the input may end within a character. */
export function decode(input: string | Uint8Array, settings: Settings, isAll = true): Decoded {
  const decoder = typeof input === "string" ? undefined : new Decoder(settings);
  const raw = typeof input === "string" ? input : (decoder?.decode(input, isAll) ?? "");
  if (raw.includes("\0")) throw notText(settings);
  const text = (raw.includes("\r") ? raw.replace(/\r(?:\r?\n)?/g, "\n") : raw).replace(/^\ufeff+/, "");
  return { text, encoding: decoder?.encoding ?? null, notes: decoder?.guessed ? [guessNote(settings)] : [] };
}

export const textOf = ({ lines }: Section): string => lines.join("\n");

/** Reads the input, or a section of it, as one table. */
export function readOne(
  input: string | Uint8Array,
  settings: Settings,
  section?: Section,
): FileTable<CsvFormat> {
  const reader = new CsvReader(settings, section);
  const collector = new Collector(reader, reader.settings.source);
  for (const chunk of reader.push(section ? textOf(section) : input)) collector.add(chunk);
  for (const chunk of reader.end()) collector.add(chunk);
  return collector.finish();
}

/** Those of the names that the caller uses which find a column among `columns`. */
export function usedAmong(columns: readonly string[], { uses = [] }: Settings): string[] {
  const names = new ColumnNames(columns);
  return uses.filter((name) => attempt(() => names.find(name)) !== undefined);
}

export const isReadable = (table: Table, name: string): boolean =>
  !(attempt(() => table.column(new ColumnNames(table.names).require(name))) instanceof ArgandError);

/**
 * The file read as plain delimited text, if that succeeds and names a column that the caller uses and `names` lack.
 * Commands were written against those names before the file's own format was known.
 */
export function asPlainText(input: string | Uint8Array, names: readonly string[], settings: Settings) {
  const uses = settings.uses?.filter((name) => !names.includes(name)) ?? [];
  const plain =
    uses.length > 0 ? attempt(() => readOne(input, { ...settings, pairs: undefined })) : undefined;
  if (!plain || plain instanceof ArgandError) return undefined;
  // An exact spelling counts before one in another letter case.
  const loosely = new Set(usedAmong(names, settings));
  const found = usedAmong(plain.table.names, { ...settings, uses });
  return found.some((name) => !loosely.has(name) || plain.table.names.includes(name)) ? plain : undefined;
}
