export { ArgandError, type Complex, complex, type ErrorKind } from "@argand/linalg";
