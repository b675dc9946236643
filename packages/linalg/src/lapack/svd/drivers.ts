import type { Request } from "../../bidiagonal/svd.ts";
import { allFinite } from "../../blas/reductions.ts";
import { clone } from "../../blas/transfer.ts";
import type { View } from "../../core/view.ts";
import { decompose, decompositionEntries, unscaledValues } from "../../svd/decompose.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Info, Letter, Reals } from "../convention/types.ts";

/** All of the vectors, some (one for each value), those overwriting A, or none. */
type Job = "A" | "S" | "O" | "N";

type Operands = [
  m: number,
  n: number,
  a: Reals,
  lda: number,
  s: Reals,
  u: Reals,
  ldu: number,
  vt: Reals,
  ldvt: number,
];

interface Plan {
  readonly method: Request["method"];
  readonly leftJob: Job;
  readonly rightJob: Job;
  readonly infoIfNotFinite: number;
}

/** The rows and columns that a job writes into the separate array for U or V. */
function extentOf(job: Job, order: number, count: number): [rows: number, columns: number] {
  return job === "A" ? [order, order] : job === "S" ? [order, count] : [0, 0];
}

/** Stages what both drivers share, and decomposes. An A that is not finite gives NaN values and `infoIfNotFinite`. */
function drive(call: Call, { method, leftJob, rightJob, infoIfNotFinite }: Plan, operands: Operands): Info {
  const [m, n, a, lda, s, u, ldu, vt, ldvt] = operands;
  call.sizes({ m, n });
  const count = Math.min(m, n);
  const overwrites = leftJob === "O" || rightJob === "O";
  const [[uRows, uColumns], [vRows, vColumns]] = [extentOf(leftJob, m, count), extentOf(rightJob, n, count)];
  const sideCount = Number(leftJob !== "N") + Number(rightJob !== "N");
  const realVectors = ((method === "iterate" ? sideCount : Math.min(sideCount, 1)) * count ** 2) / 2;
  call.needs(
    decompositionEntries(m, n) + (overwrites ? m * n : 0) + uRows * uColumns + vRows * vColumns + realVectors,
  );
  const matrix = (overwrites ? call.inOut : call.in).matrix({ a, lda }, m, n);
  const values = call.out.reals({ s }, count);
  const left = call.out.matrix({ u, ldu }, uRows, uColumns);
  const right = call.out.matrix({ vt, ldvt }, vColumns, vRows).adjoint();
  if (!allFinite(matrix)) {
    values.fill(Number.NaN);
    return { info: infoIfNotFinite };
  }
  const targets: Record<"left" | "right", View> = {
    left: leftJob === "O" ? matrix.columnRange(0, count) : left,
    right: rightJob === "O" ? matrix.rowRange(0, count).adjoint() : right,
  };
  const sides = (["left", "right"] as const).filter((side) => !targets[side].isEmpty);
  const svd = decompose(overwrites ? clone(matrix) : matrix, {
    method: sides.length > 0 ? method : "iterate",
    sides,
  });
  values.set(unscaledValues(svd));
  for (const side of sides) svd[side].form(targets[side]);
  return { info: svd.unconverged };
}

function gesvd(call: Call, jobu: Letter<Job>, jobvt: Letter<Job>, ...operands: Operands): Info {
  const leftJob = call.letter({ jobu }, "A", "S", "O", "N");
  const rightJob = call.letter({ jobvt }, "A", "S", "O", "N");
  call.require({ jobvt }, leftJob !== "O" || rightJob !== "O", "not be O when jobu is");
  return drive(call, { method: "iterate", leftJob, rightJob, infoIfNotFinite: 1 }, operands);
}
/** Singular value decomposition, by QR iteration. If A is not finite, `info` is 1. */
export const zgesvd = /* @__PURE__ */ double("zgesvd", gesvd);
/** {@link zgesvd} in single precision. */
export const cgesvd = /* @__PURE__ */ single("cgesvd", gesvd);

function gesdd(call: Call, jobz: Letter<Job>, ...operands: Operands): Info {
  const job = call.letter({ jobz }, "A", "S", "O", "N");
  const [m, n] = operands;
  const [leftJob, rightJob]: Job[] = job !== "O" ? [job, job] : m >= n ? ["O", "A"] : ["A", "O"];
  return drive(call, { method: "divide", leftJob, rightJob, infoIfNotFinite: -4 }, operands);
}
/** Singular value decomposition, by divide and conquer. If A is not finite, `info` is −4. */
export const zgesdd = /* @__PURE__ */ double("zgesdd", gesdd);
/** {@link zgesdd} in single precision. */
export const cgesdd = /* @__PURE__ */ single("cgesdd", gesdd);
