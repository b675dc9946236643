// Files as tables.

export { isGzip, peek } from "./bytes.ts";
export { Collector, type FileTable } from "./collect.ts";
export { FREE_EXPANSION_BYTES, MOST_EXPANSION } from "./limits.ts";
export { pairsIn } from "./pairs.ts";
export { readTable, type TableOptions } from "./read-table.ts";
export {
  type Chunk,
  extensionOf,
  type Fact,
  type Format,
  type InputFile,
  type ListedTable,
  type Reading,
  type Seeker,
  type Stretch,
} from "./reader.ts";
export { formatNames, openFile } from "./readers.ts";
export type { CsvCell, TableRows } from "./rows.ts";
export { type JoinedSeams, joinSeams, type Seam } from "./seams.ts";
export { type CsvOptions, DELIMITER, type MissingCode, type Settings } from "./settings.ts";
export { type CsvRows, readCsv } from "./text/read-csv.ts";
export type { CsvFormat } from "./text/reader.ts";
export { describeTable, SeveralTablesError } from "./text/tables/choose.ts";
