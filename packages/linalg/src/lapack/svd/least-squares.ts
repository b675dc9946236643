import { bidiagonalSvd, type Request } from "../../bidiagonal/svd.ts";
import { clone } from "../../blas/transfer.ts";
import { decompose, decompositionEntries, numericalRank, unscaledValues } from "../../svd/decompose.ts";
import { divideByValues, solveBySvd } from "../../svd/minimum-norm.ts";
import { type Call, double, single } from "../convention/call.ts";
import { triangleOf } from "../convention/options.ts";
import type { Info, Reals, Uplo } from "../convention/types.ts";
import { stageBidiagonal } from "./operands.ts";

interface RankInfo extends Info {
  rank: number;
}

type Operands = [
  m: number,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  s: Reals,
  rcond: number,
];

function toleranceOf(call: Call, rcond: number): number {
  call.require({ rcond }, typeof rcond === "number" && !Number.isNaN(rcond), "be a number");
  return rcond < 0 ? 2 * call.machine.epsilon : rcond;
}

/** The driver by QR iteration also leaves Vᴴ in A. */
function solve(
  call: Call,
  method: Request["method"],
  [m, n, nrhs, a, lda, b, ldb, s, rcond]: Operands,
): RankInfo {
  call.sizes({ m, n, nrhs });
  const keepsV = method === "iterate";
  call.needs(
    decompositionEntries(m, n) +
      Math.max(m, n) * nrhs +
      (keepsV ? m * n + Math.min(m, n) * (Math.min(m, n) + 2 * nrhs) : Math.min(m, n) * nrhs),
  );
  const matrix = (keepsV ? call.inOut : call.in).matrix({ a, lda }, m, n);
  const x = call.inOut.matrix({ b, ldb }, Math.max(m, n), nrhs);
  const values = call.out.reals({ s }, Math.min(m, n));
  const tolerance = toleranceOf(call, rcond);
  const svd = decompose(keepsV ? clone(matrix) : matrix, { method, sides: ["left", "right"] });
  values.set(unscaledValues(svd));
  if (svd.unconverged > 0) return { rank: 0, info: svd.unconverged };
  const rank = numericalRank(svd.values, tolerance);
  solveBySvd(svd, rank, matrix, x);
  if (keepsV) svd.right.form(matrix.rowRange(0, values.length).adjoint());
  return { rank, info: 0 };
}

const gelss = (call: Call, ...operands: Operands): RankInfo => solve(call, "iterate", operands);
/** Minimum-norm least squares for A of any rank, by the SVD from QR iteration. */
export const zgelss = /* @__PURE__ */ double("zgelss", gelss);
/** {@link zgelss} in single precision. */
export const cgelss = /* @__PURE__ */ single("cgelss", gelss);

const gelsd = (call: Call, ...operands: Operands): RankInfo => solve(call, "divide", operands);
/** Minimum-norm least squares for A of any rank, by the SVD from divide and conquer, whose vectors are never formed. */
export const zgelsd = /* @__PURE__ */ double("zgelsd", gelsd);
/** {@link zgelsd} in single precision. */
export const cgelsd = /* @__PURE__ */ single("cgelsd", gelsd);

function lalsd(
  call: Call,
  uplo: Uplo,
  smlsiz: number,
  n: number,
  nrhs: number,
  d: Reals,
  e: Reals,
  b: Reals,
  ldb: number,
  rcond: number,
): RankInfo {
  const [left, right] =
    triangleOf(call, uplo) === "upper" ? (["left", "right"] as const) : (["right", "left"] as const);
  call.sizes({ smlsiz, n });
  call.within({ nrhs }, 1);
  const matrix = stageBidiagonal(call.inOut, d, e, n);
  const x = call.inOut.matrix({ b, ldb }, n, nrhs);
  const tolerance = toleranceOf(call, rcond);
  const svd = bidiagonalSvd(matrix, { method: "divide", sides: [left, right] });
  if (svd.unconverged > 0) return { rank: 0, info: svd.unconverged };
  const rank = numericalRank(svd.values, tolerance);
  matrix.d.set(svd.values);
  svd.multiply(x.transpose(), left, "plain"); // Xᵀ = Bᵀ·U·Σ⁺·Vᵀ
  divideByValues(x, svd.values, rank);
  svd.multiply(x.transpose(), right, "transpose");
  return { rank, info: 0 };
}
/** Minimum-norm least squares with a real bidiagonal matrix. `d` gets its singular values, largest first. */
export const zlalsd = /* @__PURE__ */ double("zlalsd", lalsd);
/** {@link zlalsd} in single precision. */
export const clalsd = /* @__PURE__ */ single("clalsd", lalsd);
