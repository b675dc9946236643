// Fitting one resample of the rows.
import { unstage, withScratch } from "@argand/linalg/views";
import type { Random } from "../probability/random.ts";
import { basisOf, firstAliased, toCoefficients } from "./basis.ts";
import { condense } from "./condense.ts";
import type { Control, Loss } from "./losses/loss.ts";
import { pickRows, type Rows } from "./rows.ts";

/** A resample's fit need only be exact beside its standard error. */
const RESAMPLE_TOLERANCE = 1e-2;

export interface Replicate {
  readonly beta: Float64Array;
  readonly converged: boolean;
}

/** Draws and fits one resample. Gives null if it cannot be fitted. */
export type Refit = (random: Random) => Replicate | null;

export const resampleTolerance = (tolerance: number, rows: number): number =>
  Math.max(tolerance, RESAMPLE_TOLERANCE / Math.sqrt(rows));

export const resampleControl = (control: Control, rows: number): Control => ({
  ...control,
  tolerance: resampleTolerance(control.tolerance, rows),
});

/** Draws as many rows as there are, with replacement. */
export const randomRows = (count: number, random: Random): Int32Array =>
  new Int32Array(count).map(() => random.below(count));

/** Fits these rows from scratch. Gives null if their columns are aliased. */
export function refitResample(rows: Rows, loss: Loss, control: Control, picks: Int32Array): Replicate | null {
  const resample = pickRows(rows, picks);
  return withScratch(() => {
    const basis = basisOf(condense(resample));
    if (firstAliased(basis) >= 0) return null;
    const { gamma, converged } = loss.solve(basis, resampleControl(control, picks.length), resample);
    return { beta: unstage(toCoefficients(basis, gamma)), converged };
  });
}
