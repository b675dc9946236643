export { ArgandError, type Complex, complex, type ErrorKind, Matrix } from "@argand/linalg";
export * from "./classo/index.ts";
export * from "./clm/index.ts";
export * from "./csv/index.ts";
export * from "./saved/index.ts";
export * from "./statistics/index.ts";
export type { ColumnInput, Data } from "./table/from-data.ts";
