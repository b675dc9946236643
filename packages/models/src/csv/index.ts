export { parseComplex } from "../table/cell.ts";
export { type CsvRows, readCsv } from "./read-csv.ts";
export type { CsvOptions } from "./settings.ts";
