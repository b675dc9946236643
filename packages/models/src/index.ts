export {
  ArgandError,
  type Complex,
  complex,
  type ErrorKind,
  Matrix,
  type MatrixLike,
  setThreads,
} from "@argand/linalg";
export type { ColumnInput, ComplexMatrix, Data, Subset, Weights } from "@argand/tables";
export * from "./classo/index.ts";
export * from "./clm/index.ts";
export * from "./reading.ts";
export * from "./saved/index.ts";
export * from "./statistics/index.ts";
