// The options of a balancing, and the array in which LAPACK records one.
import type { BalanceSteps, Balancing } from "../../balance/balance.ts";
import { identityOrder } from "../../blas/permute.ts";
import type { Span } from "../../core/span.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Letter, Reals } from "../convention/types.ts";

/** No balancing, permuting, scaling, or both. */
export type BalanceJob = Letter<"N" | "P" | "S" | "B">;

export function balanceStepsOf(call: Call, job: Named<string>): BalanceSteps {
  const letter = call.letter(job, "N", "P", "S", "B");
  return { permute: letter === "P" || letter === "B", scale: letter === "S" || letter === "B" };
}

/** Writes LAPACK's record of a balancing: factors within the span, and row numbers outside it. */
export function recordBalancing(
  record: Float64Array,
  { start, end, partners, factors }: Balancing,
): { ilo: number; ihi: number } {
  record.set(factors.map((factor, i) => (i >= start && i < end ? factor : partners[i] + 1)));
  return { ilo: start + 1, ihi: end };
}

/** Reads LAPACK's record of a balancing. */
export function readBalancing(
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
