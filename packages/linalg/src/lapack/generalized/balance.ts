import type { BalanceSteps, Balancing } from "../../balance/balance.ts";
import { identityOrder } from "../../blas/permute.ts";
import { balancePair } from "../../generalized/balance.ts";
import { undoPairBalancing } from "../../generalized/decompose.ts";
import type { Span } from "../../schur/similarity.ts";
import { type Call, double, single } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import { sideOf } from "../convention/options.ts";
import type { Info, Reals, Side } from "../convention/types.ts";
import { type BalanceJob, balanceStepsOf, spanOf } from "../schur/arguments.ts";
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

/** Reads one of LAPACK's records of a balancing. */
function readBalancing(
  call: Call,
  record: Named<Reals>,
  n: number,
  span: Span,
  steps: BalanceSteps,
): Balancing {
  const entries = call.in.reals(record, n);
  const inside = (i: number): boolean => i >= span.start && i < span.end;
  const partners = identityOrder(n).map((i) => {
    if (inside(i) || !steps.permute) return i;
    const holds = Number.isInteger(entries[i]) && entries[i] >= 1 && entries[i] <= n;
    call.require(
      { [Object.keys(record)[0]]: entries[i] },
      holds,
      `hold row numbers from 1 to ${n} outside ilo to ihi`,
    );
    return entries[i] - 1;
  });
  return { ...span, partners, factors: entries.map((entry, i) => (inside(i) && steps.scale ? entry : 1)) };
}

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
