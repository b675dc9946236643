import type { Bidiagonal } from "../../bidiagonal/bidiagonal.ts";
import { copy } from "../../blas/entrywise.ts";
import { clone } from "../../blas/transfer.ts";
import type { View } from "../../core/view.ts";
import type { Stager } from "../convention/stager.ts";
import type { Reals } from "../convention/types.ts";

export const stageBidiagonal = (stager: Stager, d: Reals, e: Reals, n: number): Bidiagonal => ({
  d: stager.reals({ d }, n),
  e: stager.reals({ e }, n - 1),
});

/** Runs a job that rotates columns on the views that are not empty, through copies where columns are strided. */
export function withContiguousColumns<Result>(
  left: View[],
  right: View[],
  job: (left: View[], right: View[]) => Result,
): Result {
  const copies: [original: View, copy: View][] = [];
  const contiguous = (view: View): View => {
    if (!view.runsAcross) return view;
    const standIn = clone(view);
    copies.push([view, standIn]);
    return standIn;
  };
  const prepare = (views: View[]): View[] => views.filter((view) => !view.isEmpty).map(contiguous);
  const result = job(prepare(left), prepare(right));
  for (const [original, standIn] of copies) copy(original, standIn);
  return result;
}
