import { fill, scale } from "../../blas/entrywise.ts";
import { scaleByRatio, scaleIntoRange } from "../../blas/range.ts";
import { indexOfZero, largestPart } from "../../blas/reductions.ts";
import { zeros } from "../../core/view.ts";
import { solveLeastSquaresInPlace, solveMinimumNormInPlace } from "../../least-squares/full-rank.ts";
import { qrInPlace } from "../../qr/factor.ts";
import { type Call, double, single } from "../convention/call.ts";
import { adjointOf } from "../convention/options.ts";
import type { Adjoint, Info, Reals } from "../convention/types.ts";

function gels(
  call: Call,
  trans: Adjoint,
  m: number,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
): Info {
  const plain = adjointOf(call, trans) === "plain";
  call.sizes({ m, n, nrhs });
  call.needs(m * n + Math.max(m, n) * nrhs);
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const x = call.inOut.matrix({ b, ldb }, Math.max(m, n), nrhs);
  if (largestPart(matrix) === 0) {
    fill(x, 0);
    return { info: 0 };
  }
  const [equations, unknowns] = plain ? [m, n] : [n, m];
  const tall = m >= n ? matrix : matrix.adjoint();
  const taus = zeros(tall.columns);
  const aScale = scaleIntoRange(matrix);
  qrInPlace(tall, taus);
  const info = indexOfZero(tall.diagonal()) + 1;
  if (info === 0) {
    const bScale = scaleIntoRange(x.rowRange(0, equations));
    (plain === m >= n ? solveLeastSquaresInPlace : solveMinimumNormInPlace)(tall, taus, x);
    scaleByRatio(x.rowRange(0, unknowns), aScale, bScale);
    scale(x.from(unknowns), 1 / bScale);
  }
  for (let j = 0; aScale !== 1 && j < tall.columns; j++) scale(tall.column(j, 0, j + 1), 1 / aScale); // R
  return { info };
}
/** Least squares or minimum-norm solution of op(A)·X = B for A of full rank, by QR or LQ. */
export const zgels = /* @__PURE__ */ double("zgels", gels);
/** {@link zgels} in single precision. */
export const cgels = /* @__PURE__ */ single("cgels", gels);
