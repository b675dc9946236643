import { balancePair } from "../../generalized/balance.ts";
import { undoPairBalancing } from "../../generalized/decompose.ts";
import { type Call, double, single } from "../convention/call.ts";
import { sideOf } from "../convention/options.ts";
import type { Info, Reals, Side } from "../convention/types.ts";
import { spanOf } from "../schur/arguments.ts";
import { type BalanceJob, balanceStepsOf, readBalancing } from "../schur/balance-record.ts";
import { reportBalancing } from "./arguments.ts";

function ggbal(
  call: Call,
  job: BalanceJob,
  n: number,
  a: Reals,
  lda: number,
  b: Reals,
  ldb: number,
  lscale: Reals,
  rscale: Reals,
): { ilo: number; ihi: number; info: number } {
  const steps = balanceStepsOf(call, { job });
  call.sizes({ n });
  const columns = steps.permute || steps.scale ? n : 0;
  const pair = { a: call.inOut.matrix({ a, lda }, n, columns), b: call.inOut.matrix({ b, ldb }, n, columns) };
  return { ...reportBalancing(call, balancePair(pair, steps, call.machine), lscale, rscale), info: 0 };
}
/** Balances a pair: permutes it to isolate eigenvalues, and scales it to bring its entries near 1. */
export const zggbal = /* @__PURE__ */ double("zggbal", ggbal);
/** {@link zggbal} in single precision. */
export const cggbal = /* @__PURE__ */ single("cggbal", ggbal);

function ggbak(
  call: Call,
  job: BalanceJob,
  side: Side,
  n: number,
  ilo: number,
  ihi: number,
  lscale: Reals,
  rscale: Reals,
  m: number,
  v: Reals,
  ldv: number,
): Info {
  const steps = balanceStepsOf(call, { job });
  const record: Record<string, Reals> = sideOf(call, side) === "left" ? { lscale } : { rscale };
  call.sizes({ n });
  const span = spanOf(call, n, ilo, ihi);
  call.sizes({ m });
  const vectors = call.inOut.matrix({ v, ldv }, n, m);
  undoPairBalancing(vectors, readBalancing(call, record, n, span, steps));
  return { info: 0 };
}
/** Turns eigenvectors of the pair that `zggbal` balanced into those of the original. */
export const zggbak = /* @__PURE__ */ double("zggbak", ggbak);
/** {@link zggbak} in single precision. */
export const cggbak = /* @__PURE__ */ single("cggbak", ggbak);
