import * as z from "zod/mini";
import { checkOptions } from "../../options/check.ts";
import { Collector, type FileTable } from "../collect.ts";
import { type Contents, csvOptionsShape, type TableRows, toRows, toTextOrBytes } from "../rows.ts";
import type { CsvOptions, Settings } from "../settings.ts";
import { type CsvFormat, CsvReader } from "./reader.ts";

export interface CsvRows extends TableRows<CsvFormat> {}

/** Reads all of a file that is already in memory. */
export function readWhole(input: string | Uint8Array, settings: Settings): FileTable<CsvFormat> {
  const reader = new CsvReader(settings);
  const collector = new Collector(reader, settings.source);
  for (const chunk of reader.push(input)) collector.add(chunk);
  for (const chunk of reader.end()) collector.add(chunk);
  return collector.finish();
}

/**
 * Reads the contents of a delimited file into row objects, which the models take as data. The layout and the
 * encoding are detected, pairs such as `y_re,y_im` are joined, and an unnamed row index is left out.
 * An unreadable cell stops only a model that uses its column.
 */
export function readCsv(contents: Contents, options?: CsvOptions): CsvRows {
  return toRows(
    readWhole(toTextOrBytes(contents, "readCsv"), {
      ...checkOptions(z.object(csvOptionsShape()), options, "readCsv"),
      source: "the file",
      option: (name) => `the option ${name}`,
    }),
  );
}
