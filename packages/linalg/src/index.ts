export { ArgandError, type ErrorKind } from "./errors.ts";
export { type Complex, complex } from "./scalar/complex.ts";
