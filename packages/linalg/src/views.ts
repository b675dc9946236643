// For the other packages: the arena, views, operations on them, and factorizations in place. Not public.

export { innerProduct } from "./blas/arrays.ts";
export { correlate, type DescentSystem, sweep } from "./blas/descent.ts";
export {
  addScaled,
  clearBelowDiagonal,
  copy,
  divide,
  fill,
  scale,
  scaleRows,
  setIdentity,
  swap,
} from "./blas/entrywise.ts";
export { identityOrder } from "./blas/permute.ts";
export { addLowerProduct, addProduct, product, subtractProduct } from "./blas/product.ts";
export { allFinite, dot, largestPart, norm2, sumOfSquares } from "./blas/reductions.ts";
export { clone, type Dense, stage, unstage } from "./blas/transfer.ts";
export { choleskyInPlace } from "./cholesky/factor.ts";
export { invertCholeskyInPlace } from "./cholesky/inverse.ts";
export { solveCholeskyInPlace } from "./cholesky/solve.ts";
export { withScratch } from "./core/arena.ts";
export { engine } from "./core/engine.ts";
export { uninitialised, View, zeros } from "./core/view.ts";
export { phraseOf } from "./errors.ts";
export { taperSegment } from "./fourier/segment.ts";
export { slepianTapers } from "./fourier/slepian.ts";
export { addEntrywiseProduct, planTransform, type Transform } from "./fourier/transform.ts";
export { solveLeastSquaresInPlace } from "./least-squares/full-rank.ts";
export { checkShape, isEntry, isList } from "./matrix/entries.ts";
export { shapeOf, toMatrix } from "./matrix/matrix.ts";
export { option, type Phrase, phrase, spell, theOption } from "./phrase.ts";
export { qrInPlace } from "./qr/factor.ts";
export { absorbParts, absorbRows } from "./qr/parts.ts";
export { pivotedQrInPlace } from "./qr/pivoted.ts";
export { makeReflector, reflect } from "./qr/reflector.ts";
export { formQInPlace } from "./qr/unitary.ts";
export {
  abs,
  absSquared,
  conjugate,
  hypot,
  isFiniteComplex,
  isZero,
  largerPart,
  minus,
  negate,
  ONE,
  over,
  overReal,
  plus,
  reciprocal,
  sqrt,
  times,
  timesReal,
  ZERO,
} from "./scalar/complex.ts";
export {
  arg,
  atan,
  cis,
  cisDegrees,
  cos,
  cosh,
  exp,
  log,
  log10,
  power,
  sin,
  sinh,
  tan,
  tanh,
} from "./scalar/elementary.ts";
export { EPSILON, powerOfTwoNear } from "./scalar/machine.ts";
export { readSpelling } from "./scalar/spellings.ts";
export { threadCount } from "./threads/count.ts";
export { type ErrandData, Errands, serveErrands } from "./threads/errands.ts";
export { solveLowerInPlace, solveUpperInPlace } from "./triangular/apply.ts";
export { invertLowerInPlace } from "./triangular/inverse.ts";
