// LAPACK does not check the arguments of its auxiliary routines, and its own callers rely on that. So here a negative
// size means an empty operand, and a leading dimension is checked only where it is used.
import type { View } from "../../core/view.ts";
import type { Checks, Named } from "./checks.ts";
import { type Shape, whole } from "./layout.ts";
import type { Operand, Stager } from "./stager.ts";

/** The one named size, or 0 if it is negative. */
export function countOf(call: Checks, named: Named<number>): number {
  const [size] = Object.values(named);
  call.require(named, Number.isInteger(size) && size < 2 ** 31, "be an integer below 2³¹");
  return Math.max(0, size);
}

export const wholeOf = (call: Checks, m: number, n: number): Shape =>
  whole(countOf(call, { m }), countOf(call, { n }));

/** The operand, with a legal leading dimension in place of one that is never used. */
export function excused(named: Operand, { rows, columns }: Shape): Operand {
  if (rows > 0 && columns > 1) return named;
  return { ...named, [Object.keys(named)[1]]: Math.max(1, rows) };
}

export const stageLoosely = (stager: Stager, named: Operand, shape: Shape): View =>
  stager.part(excused(named, shape), shape);
