import { balanceInPlace, undoBalancing } from "../../balance/balance.ts";
import { type Call, double, single } from "../convention/call.ts";
import { sideOf } from "../convention/options.ts";
import type { Info, Reals, Side } from "../convention/types.ts";
import { spanOf } from "./arguments.ts";
import { type BalanceJob, balanceStepsOf, readBalancing, recordBalancing } from "./balance-record.ts";

function gebal(
  call: Call,
  job: BalanceJob,
  n: number,
  a: Reals,
  lda: number,
  scale: Reals,
): { ilo: number; ihi: number; info: number } {
  const steps = balanceStepsOf(call, { job });
  call.sizes({ n });
  const matrix = call.inOut.matrix({ a, lda }, n, steps.permute || steps.scale ? n : 0);
  const record = call.out.reals({ scale }, n);
  return { ...recordBalancing(record, balanceInPlace(matrix, steps, call.machine)), info: 0 };
}
/** Balances a matrix: permutes it to isolate eigenvalues, and scales it to even out row and column norms. */
export const zgebal = /* @__PURE__ */ double("zgebal", gebal);
/** {@link zgebal} in single precision. */
export const cgebal = /* @__PURE__ */ single("cgebal", gebal);

function gebak(
  call: Call,
  job: BalanceJob,
  side: Side,
  n: number,
  ilo: number,
  ihi: number,
  scale: Reals,
  m: number,
  v: Reals,
  ldv: number,
): Info {
  const steps = balanceStepsOf(call, { job });
  const vectorSide = sideOf(call, side);
  call.sizes({ n });
  const span = spanOf(call, n, ilo, ihi);
  call.sizes({ m });
  const vectors = call.inOut.matrix({ v, ldv }, n, m);
  undoBalancing(vectors, readBalancing(call, { scale }, n, span, steps), vectorSide);
  return { info: 0 };
}
/** Turns eigenvectors of the matrix that `zgebal` balanced into those of the original. */
export const zgebak = /* @__PURE__ */ double("zgebak", gebak);
/** {@link zgebak} in single precision. */
export const cgebak = /* @__PURE__ */ single("cgebak", gebak);
