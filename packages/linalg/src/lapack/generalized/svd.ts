import { matrixNorm } from "../../blas/norms.ts";
import { identityOrder } from "../../blas/permute.ts";
import { allFinite } from "../../blas/reductions.ts";
import { type View, zeros } from "../../core/view.ts";
import { iterateToQuotientSvd } from "../../generalized/svd/iterate.ts";
import { type Quotient, reduceToTriangles } from "../../generalized/svd/preprocess.ts";
import { alignTriangles, distanceFromParallel, type Turn } from "../../generalized/svd/two-by-two.ts";
import { type Complex, complex, conjugate, negate } from "../../scalar/complex.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Operand } from "../convention/stager.ts";
import type { Letter, Reals } from "../convention/types.ts";
import { stageBasis } from "../convention/vectors.ts";

/** The letter that asks for these vectors, or N for none. */
type Job<Vectors extends string> = Letter<Vectors | "N">;

/** The jobs of a routine that starts its vectors afresh, as `stageBasis` takes them. */
function freshJobs(call: Call, jobu: string, jobv: string, jobq: string): string[] {
  const letters = [
    call.letter({ jobu }, "U", "N"),
    call.letter({ jobv }, "V", "N"),
    call.letter({ jobq }, "Q", "N"),
  ];
  return letters.map((letter) => (letter === "N" ? "N" : "I"));
}

function stageQuotient(
  call: Call,
  jobs: string[],
  m: number,
  p: number,
  n: number,
  arrays: Operand[],
): Quotient {
  const [a, b, u, v, q] = arrays;
  call.needs((m + p) * n + [m, p, n].reduce((sum, order, k) => sum + (jobs[k] === "N" ? 0 : order ** 2), 0));
  return {
    a: call.inOut.matrix(a, m, n),
    b: call.inOut.matrix(b, p, n),
    u: stageBasis(call, jobs[0], u, m),
    v: stageBasis(call, jobs[1], v, p),
    q: stageBasis(call, jobs[2], q, n),
  };
}

function ggsvp(
  call: Call,
  jobu: Job<"U">,
  jobv: Job<"V">,
  jobq: Job<"Q">,
  m: number,
  p: number,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  tola: number,
  tolb: number,
  u: Reals,
  ldu: number,
  v: Reals,
  ldv: number,
  q: Reals,
  ldq: number,
  _tau: Reals,
): { k: number; l: number; info: number } {
  call.reals({ tola, tolb });
  const jobs = freshJobs(call, jobu, jobv, jobq);
  call.sizes({ m, p, n });
  const quotient = stageQuotient(call, jobs, m, p, n, [
    { a, lda },
    { b, ldb },
    { u, ldu },
    { v, ldv },
    { q, ldq },
  ]);
  return { ...reduceToTriangles(quotient, { a: tola, b: tolb }), info: 0 };
}
/** Reduces two matrices to the triangles that `ztgsja` takes, and finds their ranks. `tau` is not used. */
export const zggsvp3 = /* @__PURE__ */ double("zggsvp3", ggsvp);
/** {@link zggsvp3} in single precision. */
export const cggsvp3 = /* @__PURE__ */ single("cggsvp3", ggsvp);
/** The older name for `zggsvp3`. */
export const zggsvp = /* @__PURE__ */ double("zggsvp", ggsvp);
/** {@link zggsvp} in single precision. */
export const cggsvp = /* @__PURE__ */ single("cggsvp", ggsvp);

function tgsja(
  call: Call,
  jobu: Job<"U" | "I">,
  jobv: Job<"V" | "I">,
  jobq: Job<"Q" | "I">,
  m: number,
  p: number,
  n: number,
  k: number,
  l: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  tola: number,
  tolb: number,
  alpha: Reals,
  beta: Reals,
  u: Reals,
  ldu: number,
  v: Reals,
  ldv: number,
  q: Reals,
  ldq: number,
): { ncycle: number; info: number } {
  call.reals({ tola, tolb });
  const jobs = [
    call.letter({ jobu }, "U", "I", "N"),
    call.letter({ jobv }, "V", "I", "N"),
    call.letter({ jobq }, "Q", "I", "N"),
  ];
  call.sizes({ m, p, n });
  const quotient = stageQuotient(call, jobs, m, p, n, [
    { a, lda },
    { b, ldb },
    { u, ldu },
    { v, ldv },
    { q, ldq },
  ]);
  call.within({ k }, 0, Math.min(m, n));
  call.within({ l }, 0, Math.min(p, n - k));
  const values = { alpha: call.out.reals({ alpha }, n), beta: call.out.reals({ beta }, n) };
  const { sweeps, converged } = iterateToQuotientSvd(quotient, { k, l }, { a: tola, b: tolb }, values);
  return { ncycle: sweeps, info: converged ? 0 : 1 };
}
/** The generalised SVD of the triangles from `zggsvp3`. */
export const ztgsja = /* @__PURE__ */ double("ztgsja", tgsja);
/** {@link ztgsja} in single precision. */
export const ctgsja = /* @__PURE__ */ single("ctgsja", tgsja);

/** The exchanges, counted from 1, that sort the values from `start` up to `end` into falling order. */
function sortingExchanges(values: Float64Array, start: number, end: number): Int32Array {
  const [rest, partners] = [values.slice(), identityOrder(values.length)];
  for (let i = start; i < end; i++) {
    for (let j = i + 1; j < end; j++) if (rest[j] > rest[partners[i]]) partners[i] = j;
    rest[partners[i]] = rest[i];
  }
  return partners.map((partner) => partner + 1);
}

function ggsvd(
  call: Call,
  jobu: Job<"U">,
  jobv: Job<"V">,
  jobq: Job<"Q">,
  m: number,
  n: number,
  p: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  alpha: Reals,
  beta: Reals,
  u: Reals,
  ldu: number,
  v: Reals,
  ldv: number,
  q: Reals,
  ldq: number,
  iwork: Int32Array,
): { k: number; l: number; info: number } {
  const jobs = freshJobs(call, jobu, jobv, jobq);
  call.sizes({ m, n, p });
  const quotient = stageQuotient(call, jobs, m, p, n, [
    { a, lda },
    { b, ldb },
    { u, ldu },
    { v, ldv },
    { q, ldq },
  ]);
  const values = { alpha: call.out.reals({ alpha }, n), beta: call.out.reals({ beta }, n) };
  const exchanges = call.out.integers({ iwork }, n);
  if (!(allFinite(quotient.a) && allFinite(quotient.b))) return { k: 0, l: 0, info: 1 };
  const { epsilon, safeMinimum } = call.machine;
  const noise = (matrix: View): number =>
    2 * epsilon * Math.max(matrix.rows, n) * Math.max(matrixNorm(matrix, "one"), safeMinimum);
  const tolerances = { a: noise(quotient.a), b: noise(quotient.b) };
  const { k, l } = reduceToTriangles(quotient, tolerances);
  const { converged } = iterateToQuotientSvd(quotient, { k, l }, tolerances, values);
  exchanges.set(sortingExchanges(values.alpha, k, Math.min(m, k + l)));
  return { k, l, info: converged ? 0 : 1 };
}
/** The generalised SVD: Uᴴ·A·Q = D₁·[0 R] and Vᴴ·B·Q = D₂·[0 R]. */
export const zggsvd3 = /* @__PURE__ */ double("zggsvd3", ggsvd);
/** {@link zggsvd3} in single precision. */
export const cggsvd3 = /* @__PURE__ */ single("cggsvd3", ggsvd);
/** The older name for `zggsvd3`. */
export const zggsvd = /* @__PURE__ */ double("zggsvd", ggsvd);
/** {@link zggsvd} in single precision. */
export const cggsvd = /* @__PURE__ */ single("cggsvd", ggsvd);

function lags2(
  call: Call,
  upper: boolean,
  a1: number,
  a2: Complex,
  a3: number,
  b1: number,
  b2: Complex,
  b3: number,
): { csu: number; snu: Complex; csv: number; snv: Complex; csq: number; snq: Complex } {
  call.logicals({ upper });
  call.reals({ a1, a3, b1, b3 });
  call.complexes({ a2, b2 });
  // A lower triangle is an upper one with both axes reversed.
  const triangle = (first: number, corner: Complex, last: number): View => {
    const t = zeros(2, 2);
    t.set(0, 0, complex(upper ? first : last));
    t.set(0, 1, corner);
    t.set(1, 1, complex(upper ? last : first));
    return t;
  };
  const sineOfAdjoint = ({ s }: Turn): Complex => (upper ? negate(s) : conjugate(s));
  const { u, v, q } = alignTriangles(triangle(a1, a2, a3), triangle(b1, b2, b3));
  return {
    csu: u.c,
    snu: sineOfAdjoint(u),
    csv: v.c,
    snv: sineOfAdjoint(v),
    csq: q.c,
    snq: sineOfAdjoint(q),
  };
}
/** The rotations that turn two 2 × 2 triangles into the opposite triangles, with parallel rows. */
export const zlags2 = /* @__PURE__ */ double("zlags2", lags2);
/** {@link zlags2} in single precision. */
export const clags2 = /* @__PURE__ */ single("clags2", lags2);

function lapll(call: Call, n: number, x: Reals, incx: number, y: Reals, incy: number): { ssmin: number } {
  call.sizes({ n });
  call.within({ incx, incy }, 1);
  return { ssmin: distanceFromParallel(call.in.vector({ x, incx }, n), call.in.vector({ y, incy }, n)) };
}
/** The lesser singular value of the matrix with columns x and y, which are left unchanged. */
export const zlapll = /* @__PURE__ */ double("zlapll", lapll);
/** {@link zlapll} in single precision. */
export const clapll = /* @__PURE__ */ single("clapll", lapll);
