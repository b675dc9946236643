// With MA terms the errors are not linear in β. So they are fitted by Gauss–Newton steps.

import { condense } from "../estimate/condense.ts";
import { gaussNewton, type Linearise, type Outcome } from "../estimate/gauss-newton.ts";
import type { Control, Loss } from "../estimate/losses/loss.ts";
import { countedRows } from "../estimate/rows.ts";
import type { Point } from "../estimate/step.ts";
import { isStable } from "./polynomials.ts";
import { linearise, movingAverage, type Series } from "./series.ts";

/** An MA root below this lies on the unit circle, as far as a search can tell. */
export const EDGE = 1 + 1e-4;

export function pointAt(series: Series, beta: Float64Array): Point {
  const rows = countedRows(linearise(series, beta).rows);
  return { beta, rows, condensed: condense(rows) };
}

/** Goes from a point to where the loss's step vanishes, keeping θ(B) invertible. Null if no step is defined. */
export function search(series: Series, origin: Point, loss: Loss, control: Control): Outcome | null {
  const ifInvertible: Linearise = (beta) =>
    isStable(movingAverage(beta, series.q)) ? pointAt(series, beta) : null;
  return gaussNewton(ifInvertible, origin, loss, control);
}
