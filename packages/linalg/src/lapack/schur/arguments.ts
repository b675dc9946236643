// The arguments that the routines of this family share.
import type { BalanceSteps, Balancing } from "../../balance/balance.ts";
import { identityOrder } from "../../blas/permute.ts";
import type { View } from "../../core/view.ts";
import type { Complex } from "../../scalar/complex.ts";
import type { VectorSide } from "../../schur/eigenvectors.ts";
import type { Span } from "../../schur/similarity.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Shape } from "../convention/layout.ts";
import type { Stager } from "../convention/stager.ts";
import type { Letter, Reals } from "../convention/types.ts";

/** No vectors, or vectors. */
export type VectorJob = Letter<"N" | "V">;
/** No balancing, permuting, scaling, or both. */
export type BalanceJob = Letter<"N" | "P" | "S" | "B">;
/** Condition numbers of nothing, of eigenvalues, of vectors, or of both. */
export type Sense = Letter<"N" | "E" | "V" | "B">;
/** Right eigenvectors, left ones, or both. */
export type Sides = Letter<"R" | "L" | "B">;

/** Eigenvalues left as they come, or sorted by a selection. */
export type Sort = Letter<"N" | "S">;

export interface Conditions {
  readonly values: boolean;
  readonly vectors: boolean;
}

export const wantsVectors = (call: Call, job: Named<string>): boolean => call.letter(job, "N", "V") === "V";

export function balanceStepsOf(call: Call, job: Named<string>): BalanceSteps {
  const letter = call.letter(job, "N", "P", "S", "B");
  return { permute: letter === "P" || letter === "B", scale: letter === "S" || letter === "B" };
}

export function conditionsOf(call: Call, sense: Named<string>): Conditions {
  const letter = call.letter(sense, "N", "E", "V", "B");
  return { values: letter === "E" || letter === "B", vectors: letter === "V" || letter === "B" };
}

export function sidesOf(call: Call, side: Sides): Record<VectorSide, boolean> {
  const letter = call.letter({ side }, "R", "L", "B");
  return { left: letter !== "R", right: letter !== "L" };
}

/** The rows from `ilo` to `ihi` of a matrix of order n. */
export function spanOf(call: Call, n: number, ilo: number, ihi: number): Span {
  call.within({ ilo }, 1, Math.max(1, n));
  call.within({ ihi }, Math.min(ilo, n), n);
  return { start: ilo - 1, end: ihi };
}

/** The positions that a logical array picks. */
export function selectedPositions(call: Call, select: Int32Array, n: number): number[] {
  return [...call.in.integers({ select }, n)].flatMap((flag, i) => (flag ? [i] : []));
}

export const hessenbergShape = (n: number): Shape => ({ rows: n, columns: n, below: 1, above: n });

/** An n × m matrix of vectors, with no rows if the options leave it unreferenced. */
export const stageVectors = (
  stager: Stager,
  named: Named<Reals | number>,
  wanted: boolean,
  n: number,
  m = n,
): View => stager.matrix(named, wanted ? n : 0, m);

/** Checks the leading dimensions of `vl` and `vr`, which LAPACK does before it checks their widths. */
export function checkVectorRows(
  call: Call,
  { left, right }: Record<VectorSide, boolean>,
  n: number,
  ldvl: number,
  ldvr: number,
): void {
  call.within({ ldvl }, Math.max(1, left ? n : 0));
  call.within({ ldvr }, Math.max(1, right ? n : 0));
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

/** A number as the caller's precision will hold it, which is how a selection must see it. */
export const asHeld = (call: Call, z: Complex): Complex =>
  call.precision.arrayName === "Float32Array" ? { re: Math.fround(z.re), im: Math.fround(z.im) } : z;
