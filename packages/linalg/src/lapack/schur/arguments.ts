// The arguments that the routines of this family, and the generalised ones, share.

import type { Span } from "../../core/span.ts";
import type { Complex } from "../../scalar/complex.ts";
import type { VectorSide } from "../../schur/eigenvectors.ts";
import type { Call } from "../convention/call.ts";
import type { Named } from "../convention/checks.ts";
import type { Shape } from "../convention/layout.ts";
import type { Letter } from "../convention/types.ts";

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

/** An eigenvalue as the caller's precision will hold it, which is how a selection must see it. */
export const asHeld = (call: Call, { re, im }: Complex): Complex => ({
  re: call.rounded(re),
  im: call.rounded(im),
});
