// One description of a matrix for every storage scheme. A tridiagonal matrix is a band.

import { copy } from "../blas/entrywise.ts";
import type { Structure } from "../blas/norms.ts";
import type { Diagonal } from "../blas/operation.ts";
import { type Operation, operate } from "../blas/operation.ts";
import { ENTRY_BYTES, type View, zeros } from "../core/view.ts";

/** A view, and which of its diagonals are stored. No other entry is touched. */
export interface Structured extends Structure {
  readonly view: View;
  readonly below: number;
  readonly above: number;
}

/** A general matrix: full, unless the bandwidths are given. */
export function general(view: View, below = view.rows, above = view.columns): Structured {
  return { view, below, above };
}

export function triangular(
  view: View,
  triangle: "upper" | "lower",
  diagonal: Diagonal = "stored",
  bandwidth = view.rows,
): Structured {
  const [below, above] = triangle === "lower" ? [bandwidth, 0] : [0, bandwidth];
  return { view, below, above, unit: diagonal === "unit" };
}

/** A Hermitian or symmetric matrix, of which one triangle is stored. */
export function mirrored(
  view: View,
  triangle: "upper" | "lower",
  symmetry: "hermitian" | "symmetric",
  bandwidth = view.rows,
): Structured {
  return { symmetry, ...triangular(view, triangle, "stored", bandwidth) };
}

/** A new narrow band of zeros, of order n, that takes only the band's memory. Each diagonal is contiguous. */
export function zeroBand(n: number, below: number, above: number): Structured {
  const store = zeros(n, below + above + 1);
  return general(store.window(0, below, n, n, -store.across, store.across + ENTRY_BYTES), below, above);
}

/** op(A), on the same entries. */
export function operated(a: Structured, operation: Operation): Structured {
  return operation === "plain"
    ? a
    : { ...a, view: operate(a.view, operation), below: a.above, above: a.below };
}

/** Column j is stored from this row… */
export const firstRow = (a: Structured, j: number): number => Math.max(0, j - a.above);

/** …up to, but not including, this one. */
export const endRow = (a: Structured, j: number): number => Math.min(a.view.rows, j + a.below + 1);

/** Copies A's stored entries to the same places of `target`. */
export function copyStored(target: View, a: Structured): void {
  for (let j = 0; j < Math.min(a.view.columns, a.view.rows + a.above); j++)
    copy(target.column(j, firstRow(a, j), endRow(a, j)), a.view.column(j, firstRow(a, j), endRow(a, j)));
}
