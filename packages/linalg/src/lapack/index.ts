export type { Complex } from "../scalar/complex.ts";
export { ArgumentError } from "./convention/checks.ts";
export * from "./definite/index.ts";
export * from "./general/index.ts";
export * from "./least-squares/index.ts";
export * from "./orthogonal/index.ts";
