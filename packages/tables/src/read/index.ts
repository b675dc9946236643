// Files as tables.

export { Collector, type CsvTable } from "./text/collect.ts";
export { type CsvCell, type CsvRows, readCsv } from "./text/read-csv.ts";
export { type Chunk, type CsvFormat, CsvReader } from "./text/reader.ts";
export { type CsvOptions, DELIMITER, type MissingCode, type Settings } from "./text/settings.ts";
