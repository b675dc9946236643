// Files as tables.

export { Collector, type FileTable } from "./collect.ts";
export type { Chunk, Fact, Format, Reading } from "./reader.ts";
export { openFile } from "./readers.ts";
export { type CsvOptions, DELIMITER, type MissingCode, type Settings } from "./settings.ts";
export { type CsvCell, type CsvRows, readCsv } from "./text/read-csv.ts";
export type { CsvFormat } from "./text/reader.ts";
