/** What commands call to read their FILE. */

import { ArgandError } from "@argand/linalg/errors";
import { Collector, type CsvTable } from "@argand/models/csv/collect";
import { type Chunk, CsvReader } from "@argand/models/csv/reader";
import type { MissingCode } from "@argand/models/csv/settings";
import { define } from "@argand/models/formula/expressions";
import { counted } from "@argand/models/print/text";
import { beside } from "@argand/models/table/beside";
import type { Table } from "@argand/models/table/table";
import { readBytes, sourceName } from "./bytes.ts";
import { type InputOptions, toSettings } from "./options.ts";

/** The rows of one file, a few at a time and in constant memory. `onRead` hears the bytes read so far. */
export async function* readChunks(
  file: string,
  reader: CsvReader,
  onRead?: (bytes: number) => void,
): AsyncGenerator<Chunk> {
  for await (const piece of readBytes(file, onRead)) yield* reader.push(piece);
  yield* reader.end();
}

export function printNotes(file: string, notes: readonly string[], options: InputOptions): void {
  if (options.quiet) return;
  for (const note of notes) process.stderr.write(`Note: ${sourceName(file)}: ${note}.\n`);
}

/** One whole file, with what was detected, before `--with` and `--define`. */
export async function readFile(file: string, options: InputOptions): Promise<CsvTable> {
  const reader = new CsvReader(toSettings(file, options));
  const collector = new Collector(reader);
  try {
    for await (const chunk of readChunks(file, reader)) collector.add(chunk);
  } catch (error) {
    // A wrong assumption may be the cause.
    printNotes(file, reader.notes, options);
    throw error;
  }
  const result = collector.finish();
  printNotes(file, result.notes, options);
  return result;
}

/** The codes for the file joined as `prefix`, or for the main file: `out.x=99` belongs to the file `out`. */
function codesFor(prefix: string | undefined, options: InputOptions): MissingCode[] {
  return (options.na ?? []).flatMap((code): MissingCode[] => {
    if (typeof code !== "object") return [code];
    const owner = options.with?.find((other) => code.column.startsWith(`${other.prefix}.`))?.prefix;
    if (owner !== prefix) return [];
    return [{ ...code, column: code.column.slice(owner === undefined ? 0 : owner.length + 1) }];
  });
}

/** Reads a file, or standard input for `-`, and applies every input flag. */
export async function readTable(file: string, options: InputOptions): Promise<Table> {
  const others = options.with ?? [];
  if ([file, ...others.map((other) => other.file)].filter((name) => name === "-").length > 1) {
    throw new ArgandError("option", "Only one file can come from standard input.");
  }
  let { table } = await readFile(file, { ...options, na: codesFor(undefined, options) });
  for (const other of others) {
    const joined = await readFile(other.file, { ...options, na: codesFor(other.prefix, options) });
    if (joined.table.rows !== table.rows) {
      throw new ArgandError(
        "data",
        `--with joins by row, but ${sourceName(file)} has ${counted(table.rows, "row")} and ${sourceName(other.file)} has ${counted(joined.table.rows, "row")}.`,
      );
    }
    table = beside(table, joined.table, other.prefix);
  }
  for (const definition of options.define ?? []) table = define(table, definition);
  return table;
}
