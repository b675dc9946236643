import { type Dense, stage, unstage, withScratch } from "@argand/linalg/views";
import { counted } from "@argand/tables/print";
import { FEWEST_RESAMPLES } from "../clm/options.ts";
import { basisOf, firstAliased, toCoefficients } from "../estimate/basis.ts";
import { condense, triangularRows } from "../estimate/condense.ts";
import type { Control, Loss } from "../estimate/losses/loss.ts";
import { pickRows, type Rows } from "../estimate/rows.ts";
import type { Uncertainty } from "../fit/inference.ts";
import type { ClmOptions } from "../fit/types.ts";
import { type Random, seededRandom } from "../probability/random.ts";

/** A resample's fit need only be exact beside its standard error. */
const RESAMPLE_TOLERANCE = 1e-2;
/** How many draws each resample gets, on average, to come out with independent columns. */
const DRAWS = 10;
const HOPELESS =
  "There are no standard errors: nearly every bootstrap resample had aliased columns, as happens with few rows or rare factor levels.";

export interface Replicate {
  readonly beta: Float64Array;
  readonly converged: boolean;
}

export const resampleControl = (control: Control, rows: number): Control => ({
  ...control,
  tolerance: Math.max(control.tolerance, RESAMPLE_TOLERANCE / Math.sqrt(rows)),
});

/** Draws rows with replacement and fits them from scratch. Gives null if their columns are aliased. */
export function refitResample(rows: Rows, loss: Loss, control: Control, random: Random): Replicate | null {
  const picks = new Int32Array(rows.x.rows);
  for (let i = 0; i < picks.length; i++) picks[i] = random.below(picks.length);
  const resample = pickRows(rows, picks);
  return withScratch(() => {
    const basis = basisOf(condense(resample));
    if (firstAliased(basis) >= 0) return null;
    const { gamma, converged } = loss.solve(basis, resampleControl(control, picks.length), resample);
    return { beta: unstage(toCoefficients(basis, gamma)), converged };
  });
}

/** A root of the sample covariance of the replicates' coefficients. */
function sampleRoot(replicates: readonly Replicate[]): Dense {
  const [rows, parts] = [replicates.length, replicates[0].beta.length];
  const data = new Float64Array(rows * parts);
  for (let k = 0; k < parts; k++) {
    const mean = replicates.reduce((sum, { beta }) => sum + beta[k] / rows, 0);
    replicates.forEach(({ beta }, i) => {
      data[2 * ((k >> 1) * rows + i) + (k & 1)] = (beta[k] - mean) / Math.sqrt(rows - 1);
    });
  }
  return withScratch(() => triangularRows(stage({ rows, columns: parts / 2, data })));
}

/** The covariance of `total` replicates (Efron 1979), unless too many cannot be fitted. */
export function bootstrap(
  replicate: (random: Random) => Replicate | null,
  total: number,
  seed: number,
  onProgress: ClmOptions["onProgress"],
): Uncertainty {
  const random = seededRandom(seed);
  const replicates: Replicate[] = [];
  let [aliased, stopped] = [0, false];
  while (replicates.length < total && !stopped) {
    const fitted = replicate(random);
    if (fitted) {
      replicates.push(fitted);
      stopped = onProgress?.({ done: replicates.length, total }) === false;
    } else if (++aliased > DRAWS * total) return { root: null, resamples: null, warnings: [HOPELESS] };
  }
  const done = replicates.length;
  const unfinished = replicates.filter(({ converged }) => !converged).length;
  const warnings = [
    done < total && `onProgress stopped the bootstrap after ${counted(done, "resample")}.`,
    aliased > 0 && `The bootstrap replaced ${counted(aliased, "resample")} with aliased columns.`,
    unfinished > 0 && `The fit did not converge on ${counted(unfinished, "bootstrap resample")}.`,
  ].filter((warning) => warning !== false);
  if (done < FEWEST_RESAMPLES) return { root: null, resamples: null, warnings };
  return { root: sampleRoot(replicates), resamples: done, warnings };
}
