import { clearBelowDiagonal, scale, setIdentity } from "../../blas/entrywise.ts";
import { makeHeadroom } from "../../blas/range.ts";
import { allFinite } from "../../blas/reductions.ts";
import { type Machine, powerOfTwoNear } from "../../scalar/machine.ts";
import { normalizeColumns, orthogonalizeColumns } from "../../svd/jacobi.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";

/** The unit in which to report the values norms/factor: 1, unless they overflow, or underflow and need not. */
function reportingUnit(norms: Float64Array, factor: number, { overflow, safeMinimum }: Machine): number {
  if (norms[0] / factor > overflow) return 4 * powerOfTwoNear(norms[0] / overflow / factor);
  const underflows = norms.some((norm) => norm > 0 && norm / factor < safeMinimum);
  return underflows && norms[0] / factor < 1 ? Math.max(powerOfTwoNear(norms[0] / factor), safeMinimum) : 1;
}

function gesvj(
  call: Call,
  joba: Letter<"L" | "U" | "G">,
  jobu: Letter<"U" | "F" | "C" | "N">,
  jobv: Letter<"V" | "J" | "A" | "N">,
  m: number,
  n: number,
  a: Reals,
  lda: number,
  sva: Reals,
  mv: number,
  v: Reals,
  ldv: number,
  rwork: Reals,
): Info {
  const shape = call.letter({ joba }, "L", "U", "G");
  const leftJob = call.letter({ jobu }, "U", "F", "C", "N");
  const rightJob = call.letter({ jobv }, "V", "J", "A", "N");
  call.sizes({ m });
  call.within({ n }, 0, m);
  call.needs(m * n + (rightJob === "N" || rightJob === "A" ? 0 : n * n));
  const matrix = call.inOut.matrix({ a, lda }, m, n);
  const values = call.out.reals({ sva }, n);
  call.sizes({ mv });
  const right =
    rightJob === "A"
      ? call.inOut.matrix({ v, ldv }, mv, n)
      : call.out.matrix({ v, ldv }, rightJob === "N" ? 0 : n, n);
  const report = call.inOut.reals({ rwork }, 6);
  const slack = leftJob === "C" ? report[0] : Math.sqrt(m);
  call.require({ rwork: slack }, leftJob !== "C" || slack >= 1, "start with a tolerance of at least 1");
  if (shape !== "G") clearBelowDiagonal(shape === "U" ? matrix : matrix.transpose());
  if (rightJob !== "A") setIdentity(right);
  if (!allFinite(matrix)) {
    values.fill(Number.NaN);
    report.set([1, 0, 0, 0, Number.NaN, Number.NaN]);
    return { info: 1 };
  }
  const factor = makeHeadroom(matrix);
  const { converged, sweeps, cosine, sine } = orthogonalizeColumns(
    matrix,
    right,
    values,
    slack * call.machine.epsilon,
  );
  const unit = reportingUnit(values, factor, call.machine);
  if (leftJob === "N") scale(matrix, 1 / factor / unit);
  else normalizeColumns(matrix, values);
  values.set(values.map((norm) => norm / (factor * unit)));
  const countAbove = (least: number): number => values.filter((value) => value > least).length;
  report.set([unit, countAbove(0), countAbove(call.machine.safeMinimum), sweeps, cosine, sine]);
  return { info: converged ? 0 : sweeps };
}
/** SVD of a tall matrix by one-sided Jacobi rotations, accurate however its columns are scaled. U gets all n columns. */
export const zgesvj = /* @__PURE__ */ double("zgesvj", gesvj);
/** {@link zgesvj} in single precision. */
export const cgesvj = /* @__PURE__ */ single("cgesvj", gesvj);
