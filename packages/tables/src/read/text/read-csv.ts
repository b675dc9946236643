import { checkOptions } from "../../options/check.ts";
import type { FileTable } from "../collect.ts";
import { type Contents, csvOptionsShape, type TableRows, toRows, toTextOrBytes } from "../rows.ts";
import type { CsvOptions, Settings } from "../settings.ts";
import type { CsvFormat } from "./reader.ts";
import { locateTable, mayHoldSections, SEARCHED_BYTES } from "./tables/locate.ts";
import { readOne } from "./whole.ts";

/** The rows that `readCsv` gives, with the layout that it detected. */
export interface CsvRows extends TableRows<CsvFormat> {}

/** Reads all of a file that is already in memory. */
export function readWhole(input: string | Uint8Array, settings: Settings): FileTable<CsvFormat> {
  const start =
    typeof input === "string" ? input.slice(0, SEARCHED_BYTES) : input.subarray(0, SEARCHED_BYTES);
  return readOne(
    input,
    settings,
    mayHoldSections(start, settings) ? locateTable(input, settings) : undefined,
  );
}

/**
 * Reads the contents of a delimited file into row objects, which the models take as data. The layout and the
 * encoding are detected, pairs such as `y_re,y_im` are joined, and an unnamed row index is left out.
 * An unreadable cell stops only a model that uses its column.
 */
export function readCsv(contents: Contents, options?: CsvOptions): CsvRows {
  return toRows(
    readWhole(toTextOrBytes(contents, "readCsv"), {
      ...checkOptions(csvOptionsShape(), options, "readCsv"),
      source: "the file",
      option: (name) => (name === "format" ? "readTable's option format" : `the option ${name}`),
    }),
  );
}
