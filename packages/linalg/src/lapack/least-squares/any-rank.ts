import { scale } from "../../blas/entrywise.ts";
import { scaleByRatio, scaleIntoRange } from "../../blas/range.ts";
import { zeros } from "../../core/view.ts";
import { solveAtRankInPlace } from "../../least-squares/any-rank.ts";
import { estimateRank, extendEstimate } from "../../least-squares/rank.ts";
import type { Complex } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Reals } from "../convention/types.ts";
import { factorWithMarks } from "../orthogonal/pivoting.ts";

function gelsy(
  call: Call,
  m: number,
  n: number,
  nrhs: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  jpvt: Int32Array,
  rcond: number,
): Info & { rank: number } {
  call.sizes({ m, n, nrhs });
  call.needs(m * n + (Math.max(m, n) + n) * nrhs);
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const x = call.inOut.matrix({ b, ldb }, Math.max(m, n), nrhs);
  const marks = call.inOut.integers({ jpvt }, n);
  call.reals({ rcond });
  const [aScale, bScale] = [scaleIntoRange(matrix), scaleIntoRange(x.rowRange(0, m))];
  const taus = zeros(Math.min(m, n));
  const order = factorWithMarks(matrix, taus, marks);
  const rank = estimateRank(matrix, rcond);
  solveAtRankInPlace(matrix, taus, order, rank, x);
  scaleByRatio(x.rowRange(0, n), aScale, bScale);
  scale(x.from(n), 1 / bScale);
  for (let j = 0; aScale !== 1 && j < rank; j++) scale(matrix.column(j, 0, j + 1), 1 / aScale); // T
  return { rank, info: 0 };
}
/** Minimum-norm least squares for A of any rank, by a complete orthogonal factorization; `rcond` sets the rank. */
export const zgelsy = /* @__PURE__ */ double("zgelsy", gelsy);
/** {@link zgelsy} in single precision. */
export const cgelsy = /* @__PURE__ */ single("cgelsy", gelsy);
/** Minimum-norm least squares for A of any rank, by the algorithm of `zgelsy`. */
export const zgelsx = /* @__PURE__ */ double("zgelsx", gelsy);
/** {@link zgelsx} in single precision. */
export const cgelsx = /* @__PURE__ */ single("cgelsx", gelsy);

function laic1(
  call: Call,
  job: number,
  j: number,
  x: Reals,
  sest: number,
  w: Reals,
  gamma: Complex,
): { sestpr: number; s: Complex; c: Complex } {
  call.within({ job }, 1, 2);
  call.sizes({ j });
  const [vector, column] = [call.in.vector({ x }, j), call.in.vector({ w }, j)];
  call.reals({ sest });
  call.complexes({ gamma });
  const { size, s, c } = extendEstimate(job === 1 ? "largest" : "smallest", vector, sest, column, gamma);
  return { sestpr: size, s, c };
}
/** Updates an estimate of a triangle's largest (job 1) or smallest (job 2) singular value as it grows by one. */
export const zlaic1 = /* @__PURE__ */ double("zlaic1", laic1);
/** {@link zlaic1} in single precision. */
export const claic1 = /* @__PURE__ */ single("claic1", laic1);
