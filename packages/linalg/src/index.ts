export { ArgandError, type ErrorKind } from "./errors.ts";
export * from "./matrix/eigen/index.ts";
export { cholesky, type Qr, type QrOptions, qr } from "./matrix/factor.ts";
export * from "./matrix/hermitian/index.ts";
export { type LeastSquares, lstsq, type RankOptions } from "./matrix/lstsq.ts";
export { Matrix, type MatrixLike } from "./matrix/matrix.ts";
export * from "./matrix/singular/index.ts";
export { inv, solve } from "./matrix/solve.ts";
export { type Complex, complex } from "./scalar/complex.ts";
