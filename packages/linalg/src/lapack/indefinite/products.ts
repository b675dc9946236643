// The products and updates of a complex symmetric matrix, which the BLAS leave to LAPACK.

import { fill, scale } from "../../blas/entrywise.ts";
import { addLowerProduct } from "../../blas/product.ts";
import { addMirroredProduct } from "../../blas/symmetry.ts";
import type { View } from "../../core/view.ts";
import { type Complex, isZero } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Operand, Stager } from "../convention/stager.ts";
import { full, packed, type Storage } from "../convention/storage.ts";
import type { Reals, Uplo } from "../convention/types.ts";

function checkScalar(call: Call, named: Named<Complex>): void {
  const [z] = Object.values(named);
  call.require(
    named,
    typeof z?.re === "number" && typeof z.im === "number",
    "be a complex number { re, im }",
  );
}

function stageLower(storage: Storage, stager: Stager, a: Operand): View {
  const view = storage.stage(stager, a);
  return storage.triangle === "lower" ? view : view.transpose();
}

type ProductArguments = [x: Reals, incx: number, beta: Complex, y: Reals, incy: number];

function multiply(
  storage: Storage,
  alpha: Complex,
  a: Operand,
  [x, incx, beta, y, incy]: ProductArguments,
): void {
  const { call, n, symmetry } = storage;
  checkScalar(call, { alpha });
  const matrix = stageLower(storage, call.in, a);
  call.require({ incx }, incx !== 0, "not be zero");
  const vector = call.in.vector({ x, incx }, n);
  checkScalar(call, { beta });
  call.require({ incy }, incy !== 0, "not be zero");
  const result = call.inOut.vector({ y, incy }, n);
  if (isZero(beta)) fill(result, 0);
  else scale(result, beta);
  if (!isZero(alpha)) addMirroredProduct(result, matrix, symmetry, vector, alpha);
}

const symv = (
  call: Call,
  uplo: Uplo,
  n: number,
  alpha: Complex,
  a: Reals,
  lda: number,
  ...rest: ProductArguments
): void => multiply(full(call, uplo, n, "symmetric"), alpha, { a, lda }, rest);
/** y ← α·A·x + β·y for a symmetric A. */
export const zsymv = /* @__PURE__ */ double("zsymv", symv);
/** {@link zsymv} in single precision. */
export const csymv = /* @__PURE__ */ single("csymv", symv);

const spmv = (
  call: Call,
  uplo: Uplo,
  n: number,
  alpha: Complex,
  ap: Reals,
  ...rest: ProductArguments
): void => multiply(packed(call, uplo, n, "symmetric"), alpha, { ap }, rest);
/** y ← α·A·x + β·y for a packed symmetric A. */
export const zspmv = /* @__PURE__ */ double("zspmv", spmv);
/** {@link zspmv} in single precision. */
export const cspmv = /* @__PURE__ */ single("cspmv", spmv);

function update(storage: Storage, alpha: Complex, x: Reals, incx: number, a: Operand): void {
  const { call, n } = storage;
  checkScalar(call, { alpha });
  call.require({ incx }, incx !== 0, "not be zero");
  const vector = call.in.vector({ x, incx }, n);
  const matrix = stageLower(storage, call.inOut, a);
  if (!isZero(alpha)) addLowerProduct(matrix, vector, vector.transpose(), alpha);
}

const syr = (
  call: Call,
  uplo: Uplo,
  n: number,
  alpha: Complex,
  x: Reals,
  incx: number,
  a: Reals,
  lda: number,
): void => update(full(call, uplo, n, "symmetric"), alpha, x, incx, { a, lda });
/** A ← A + α·x·xᵀ for a symmetric A. */
export const zsyr = /* @__PURE__ */ double("zsyr", syr);
/** {@link zsyr} in single precision. */
export const csyr = /* @__PURE__ */ single("csyr", syr);

const spr = (call: Call, uplo: Uplo, n: number, alpha: Complex, x: Reals, incx: number, ap: Reals): void =>
  update(packed(call, uplo, n, "symmetric"), alpha, x, incx, { ap });
/** A ← A + α·x·xᵀ for a packed symmetric A. */
export const zspr = /* @__PURE__ */ double("zspr", spr);
/** {@link zspr} in single precision. */
export const cspr = /* @__PURE__ */ single("cspr", spr);
