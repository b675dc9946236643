// The public part of the file readers.
export { parseComplex } from "@argand/tables";
export {
  type CsvCell,
  type CsvFormat,
  type CsvOptions,
  type CsvRows,
  type MissingCode,
  readCsv,
  readTable,
  type TableOptions,
  type TableRows,
} from "@argand/tables/read";
