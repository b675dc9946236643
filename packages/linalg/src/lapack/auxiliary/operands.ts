// LAPACK does not check the arguments of its auxiliary routines, and its own callers rely on that. So here a negative
// size means an empty operand, and a leading dimension is checked only where it is used.
import type { View } from "../../core/view.ts";
import type { Complex } from "../../scalar/complex.ts";
import type { Checks, Named } from "../convention/checks.ts";
import type { Shape } from "../convention/layout.ts";
import type { Stager } from "../convention/stager.ts";
import type { Reals } from "../convention/types.ts";

/** An array and then its leading dimension, as in `{ a, lda }`. */
export type Operand = Named<Reals | number>;

/** The one named size, or 0 if it is negative. */
export function countOf(call: Checks, named: Named<number>): number {
  const [size] = Object.values(named);
  call.require(named, Number.isInteger(size) && size < 2 ** 31, "be an integer below 2³¹");
  return Math.max(0, size);
}

export const whole = (rows: number, columns: number): Shape => ({
  rows,
  columns,
  below: rows,
  above: columns,
});

export const wholeOf = (call: Checks, m: number, n: number): Shape =>
  whole(countOf(call, { m }), countOf(call, { n }));

/** The operand, with a legal leading dimension in place of one that is never used. */
export function excused(named: Operand, { rows, columns }: Shape): Operand {
  if (rows > 0 && columns > 1) return named;
  return { ...named, [Object.keys(named)[1]]: Math.max(1, rows) };
}

export const stageLoosely = (stager: Stager, named: Operand, shape: Shape): View =>
  stager.part(excused(named, shape), shape);

export function checkReals(call: Checks, named: Named<number>): void {
  for (const name in named)
    call.require({ [name]: named[name] }, typeof named[name] === "number", "be a number");
}

export function checkComplex(call: Checks, named: Named<Complex>): void {
  for (const name in named) {
    const z = named[name];
    call.require(
      { [name]: z },
      typeof z?.re === "number" && typeof z.im === "number",
      "be a complex number { re, im }",
    );
  }
}
