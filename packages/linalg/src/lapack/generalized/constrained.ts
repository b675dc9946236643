import {
  type Factored,
  generalisedQr,
  generalisedRq,
  solveConstrained,
  solveGaussMarkov,
} from "../../generalized/qr.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Operand } from "../convention/stager.ts";
import type { Info, Reals } from "../convention/types.ts";

const INFO = { none: 0, R: 1, T: 2 };

const stageFactored = (call: Call, matrix: Operand, taus: Named<Reals>, m: number, n: number): Factored => ({
  view: call.inOut.matrix(matrix, m, n),
  taus: call.out.vector(taus, Math.min(m, n)),
});

function ggqrf(
  call: Call,
  n: number,
  m: number,
  p: number,
  a: Reals,
  lda: number,
  taua: Reals,
  b: Reals,
  ldb: number,
  taub: Reals,
): Info {
  call.sizes({ n, m, p });
  generalisedQr(
    stageFactored(call, { a, lda }, { taua }, n, m),
    stageFactored(call, { b, ldb }, { taub }, n, p),
  );
  return { info: 0 };
}
/** The generalised QR factorization A = Q·R, B = Q·T·Z. */
export const zggqrf = /* @__PURE__ */ double("zggqrf", ggqrf);
/** {@link zggqrf} in single precision. */
export const cggqrf = /* @__PURE__ */ single("cggqrf", ggqrf);

function ggrqf(
  call: Call,
  m: number,
  p: number,
  n: number,
  a: Reals,
  lda: number,
  taua: Reals,
  b: Reals,
  ldb: number,
  taub: Reals,
): Info {
  call.sizes({ m, p, n });
  generalisedRq(
    stageFactored(call, { a, lda }, { taua }, m, n),
    stageFactored(call, { b, ldb }, { taub }, p, n),
  );
  return { info: 0 };
}
/** The generalised RQ factorization A = R·Q, B = Z·T·Q. */
export const zggrqf = /* @__PURE__ */ double("zggrqf", ggrqf);
/** {@link zggrqf} in single precision. */
export const cggrqf = /* @__PURE__ */ single("cggrqf", ggrqf);

function gglse(
  call: Call,
  m: number,
  n: number,
  p: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  c: Reals,
  d: Reals,
  x: Reals,
): Info {
  call.sizes({ m, n });
  call.within({ p }, Math.max(0, n - m), n);
  call.needs((m + p) * n + m * p);
  const deficiency = solveConstrained(
    call.inOut.matrix({ a, lda }, m, n),
    call.inOut.matrix({ b, ldb }, p, n),
    call.inOut.vector({ c }, m),
    call.in.vector({ d }, p),
    call.out.vector({ x }, n),
  );
  return { info: INFO[deficiency] };
}
/** Least squares with equality constraints: minimises ‖c − A·x‖ subject to B·x = d. */
export const zgglse = /* @__PURE__ */ double("zgglse", gglse);
/** {@link zgglse} in single precision. */
export const cgglse = /* @__PURE__ */ single("cgglse", gglse);

function ggglm(
  call: Call,
  n: number,
  m: number,
  p: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  d: Reals,
  x: Reals,
  y: Reals,
): Info {
  call.sizes({ n });
  call.within({ m }, 0, n);
  call.within({ p }, n - m);
  call.needs((m + p) * n);
  const deficiency = solveGaussMarkov(
    call.inOut.matrix({ a, lda }, n, m),
    call.inOut.matrix({ b, ldb }, n, p),
    call.in.vector({ d }, n),
    call.out.vector({ x }, m),
    call.out.vector({ y }, p),
  );
  return { info: INFO[deficiency] };
}
/** The Gauss–Markov linear model: minimises ‖y‖ subject to d = A·x + B·y. */
export const zggglm = /* @__PURE__ */ double("zggglm", ggglm);
/** {@link zggglm} in single precision. */
export const cggglm = /* @__PURE__ */ single("cggglm", ggglm);
