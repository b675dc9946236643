export {
  ArgandError,
  type Complex,
  complex,
  type ErrorKind,
  Matrix,
  type MatrixLike,
  setThreads,
} from "@argand/linalg";
export * from "./classo/index.ts";
export * from "./clm/index.ts";
export * from "./csv/index.ts";
export type { CsvCell } from "./csv/read-csv.ts";
export type { CsvFormat } from "./csv/reader.ts";
export type { MissingCode } from "./csv/settings.ts";
export type { ComplexMatrix, Subset, Weights } from "./design/design.ts";
export * from "./saved/index.ts";
export * from "./statistics/index.ts";
export type { ColumnInput, Data } from "./table/from-data.ts";
