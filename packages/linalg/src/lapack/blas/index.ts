// The four BLAS routines that programs written for LAPACK most often need. A zero α or β means that what it
// multiplies is not used, and so may hold NaN.
import { fill, scale } from "../../blas/entrywise.ts";
import { type Operation, operate } from "../../blas/operation.ts";
import { addLowerProduct, addProduct } from "../../blas/product.ts";
import { cleanDiagonal } from "../../blas/symmetry.ts";
import type { View } from "../../core/view.ts";
import { type Complex, complex, isZero } from "../../scalar/complex.ts";
import { solveLowerInPlace, solveUpperInPlace } from "../../triangular/apply.ts";
import { type Call, double, single } from "../convention/call.ts";
import { adjointOf, asLower, diagonalOf, operationOf, sideOf, triangleOf } from "../convention/options.ts";
import type { Operand } from "../convention/stager.ts";
import type { Adjoint, Diag, Reals, Side, Trans, Uplo } from "../convention/types.ts";

/** op(A), which is m × n. */
function stageOperated(call: Call, a: Operand, operation: Operation, m: number, n: number): View {
  return operation === "plain" ? call.in.matrix(a, m, n) : operate(call.in.matrix(a, n, m), operation);
}

function weigh(c: View, beta: Complex): void {
  if (isZero(beta)) fill(c, 0);
  else if (beta.re !== 1 || beta.im !== 0) scale(c, beta);
}

function gemm(
  call: Call,
  transa: Trans,
  transb: Trans,
  m: number,
  n: number,
  k: number,
  alpha: Complex,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  beta: Complex,
  c: Reals,
  ldc: number,
): void {
  const [ofA, ofB] = [operationOf(call, transa, "transa"), operationOf(call, transb, "transb")];
  call.sizes({ m, n, k });
  call.complexes({ alpha, beta });
  call.needs(m * k + k * n + m * n);
  const left = stageOperated(call, { a, lda }, ofA, m, k);
  const right = stageOperated(call, { b, ldb }, ofB, k, n);
  const result = call.inOut.matrix({ c, ldc }, m, n);
  weigh(result, beta);
  if (!isZero(alpha)) addProduct(result, left, right, alpha);
}
/** C ← α·op(A)·op(B) + β·C. */
export const zgemm = /* @__PURE__ */ double("zgemm", gemm);
/** {@link zgemm} in single precision. */
export const cgemm = /* @__PURE__ */ single("cgemm", gemm);

function gemv(
  call: Call,
  trans: Trans,
  m: number,
  n: number,
  alpha: Complex,
  a: Reals,
  lda: number,
  x: Reals,
  incx: number,
  beta: Complex,
  y: Reals,
  incy: number,
): void {
  const operation = operationOf(call, trans);
  call.sizes({ m, n });
  call.complexes({ alpha, beta });
  call.needs(m * n + m + n);
  const matrix = operate(call.in.matrix({ a, lda }, m, n), operation);
  call.require({ incx }, incx !== 0, "not be zero");
  call.require({ incy }, incy !== 0, "not be zero");
  if (matrix.isEmpty) return; // as in the reference, y is then not even scaled
  const vector = call.in.vector({ x, incx }, matrix.columns);
  const result = call.inOut.vector({ y, incy }, matrix.rows);
  weigh(result, beta);
  if (!isZero(alpha)) addProduct(result, matrix, vector, alpha);
}
/** y ← α·op(A)·x + β·y. */
export const zgemv = /* @__PURE__ */ double("zgemv", gemv);
/** {@link zgemv} in single precision. */
export const cgemv = /* @__PURE__ */ single("cgemv", gemv);

function herk(
  call: Call,
  uplo: Uplo,
  trans: Adjoint,
  n: number,
  k: number,
  alpha: number,
  a: Reals,
  lda: number,
  beta: number,
  c: Reals,
  ldc: number,
): void {
  const [triangle, operation] = [triangleOf(call, uplo), adjointOf(call, trans)];
  call.sizes({ n, k });
  call.reals({ alpha, beta });
  call.needs(n * k + n * n);
  const factor = stageOperated(call, { a, lda }, operation, n, k);
  const result = call.inOut.triangle({ c, ldc }, triangle, n);
  const adds = alpha !== 0 && k > 0;
  if (!adds && beta === 1) return;
  cleanDiagonal(result, "hermitian");
  weigh(result, complex(beta));
  if (adds) addLowerProduct(asLower(result, triangle), factor, factor.adjoint(), alpha);
  cleanDiagonal(result, "hermitian");
}
/** C ← α·A·Aᴴ + β·C or α·Aᴴ·A + β·C, on one triangle of a Hermitian C. α and β are real. */
export const zherk = /* @__PURE__ */ double("zherk", herk);
/** {@link zherk} in single precision. */
export const cherk = /* @__PURE__ */ single("cherk", herk);

function trsm(
  call: Call,
  side: Side,
  uplo: Uplo,
  transa: Trans,
  diag: Diag,
  m: number,
  n: number,
  alpha: Complex,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): void {
  const [isLeft, triangle] = [sideOf(call, side) === "left", triangleOf(call, uplo)];
  const [operation, diagonal] = [operationOf(call, transa, "transa"), diagonalOf(call, diag)];
  call.sizes({ m, n });
  call.complexes({ alpha });
  const order = isLeft ? m : n;
  call.needs(order * order + m * n);
  const t = operate(call.in.triangle({ a, lda }, triangle, order, diagonal), operation);
  const x = call.inOut.matrix({ b, ldb }, m, n);
  weigh(x, alpha);
  if (isZero(alpha)) return;
  const isLower = (triangle === "lower") === (operation === "plain");
  // X·T = B is Tᵀ·Xᵀ = Bᵀ.
  const solve = isLower === isLeft ? solveLowerInPlace : solveUpperInPlace;
  solve(isLeft ? t : t.transpose(), isLeft ? x : x.transpose(), diagonal);
}
/** B ← α·op(A)⁻¹·B or α·B·op(A)⁻¹ for a triangular A, with no test for singularity. */
export const ztrsm = /* @__PURE__ */ double("ztrsm", trsm);
/** {@link ztrsm} in single precision. */
export const ctrsm = /* @__PURE__ */ single("ctrsm", trsm);
