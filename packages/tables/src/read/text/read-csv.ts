import { ArgandError, type Complex, complex } from "@argand/linalg";
import * as z from "zod/mini";
import { checkOptions } from "../../options/check.ts";
import { quote } from "../../print/text.ts";
import type { Table } from "../../table/table.ts";
import { Collector, type FileTable } from "../collect.ts";
import { type CsvOptions, DELIMITER, type Settings } from "../settings.ts";
import { type CsvFormat, CsvReader } from "./reader.ts";

/** Null is missing. Every cell of a column that could not be read holds the error that says why. */
export type CsvCell = number | Complex | string | null | ArgandError;

/** An array of row objects that also tells how it was read. */
export interface CsvRows extends Array<Record<string, CsvCell>> {
  /** The keys of each row, in the file's order. */
  readonly columns: readonly string[];
  readonly format: CsvFormat;
  /** What had to be assumed. */
  readonly notes: readonly string[];
}

function optionsSchema() {
  const code = z.union([z.string(), z.number()]);
  return z.object({
    header: z.optional(z.literal([true, false, "auto"])),
    skip: z.optional(z.int().check(z.gte(0))),
    delimiter: z.optional(z.string().check(z.regex(DELIMITER, "one character, not a quote or a line end"))),
    decimal: z.optional(z.enum([".", ","])),
    encoding: z.optional(z.string()),
    na: z.optional(z.array(z.union([code, z.object({ column: z.string(), value: code })]))),
  });
}

/** Reads all of a file that is already in memory. */
export function readWhole(input: string | Uint8Array, settings: Settings): FileTable<CsvFormat> {
  const reader = new CsvReader(settings);
  const collector = new Collector(reader, settings.source);
  for (const chunk of reader.push(input)) collector.add(chunk);
  for (const chunk of reader.end()) collector.add(chunk);
  return collector.finish();
}

function toTextOrBytes(input: unknown): string | Uint8Array {
  if (typeof input === "string") return input;
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  throw new ArgandError("option", `readCsv takes the text or the bytes of a file, not ${quote(input)}.`);
}

function cellsOf(table: Table, name: string): (row: number) => CsvCell {
  try {
    const column = table.column(name);
    if (column.kind === "text") return (row) => column.values[row];
    const { re, im } = column;
    const isReal = im.every((part, row) => Object.is(part, 0) || Number.isNaN(re[row]));
    return (row) => (Number.isNaN(re[row]) ? null : isReal ? re[row] : complex(re[row], im[row]));
  } catch (error) {
    if (error instanceof ArgandError) return () => error;
    throw error;
  }
}

/**
 * Reads the contents of a delimited file into row objects, which the models take as data. The layout and the
 * encoding are detected, pairs such as `y_re,y_im` are joined, and an unnamed row index is left out.
 * An unreadable cell stops only a model that uses its column.
 */
export function readCsv(contents: string | ArrayBuffer | ArrayBufferView, options?: CsvOptions): CsvRows {
  const { table, format, notes } = readWhole(toTextOrBytes(contents), {
    ...checkOptions(optionsSchema(), options, "readCsv"),
    source: "the file",
    option: (name) => `the option ${name}`,
  });
  const columns = table.variables;
  const cells = columns.map((name) => cellsOf(table, name));
  const rows = Array.from({ length: table.rows }, (_, row) =>
    Object.fromEntries(columns.map((name, index) => [name, cells[index](row)])),
  );
  return Object.assign(rows, { columns, format, notes });
}
