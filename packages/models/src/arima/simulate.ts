import { hypot } from "@argand/linalg/views";
import { linearPredictor } from "../estimate/rows.ts";
import type { Simulator } from "./estimate.ts";
import { divideInPlace, multiplyInPlace } from "./polynomials.ts";
import { keepColumns, layOut, linearise, type Observed, partOf, type Series } from "./series.ts";
import { polynomialsOf } from "./state.ts";
import type { Orders } from "./types.ts";

/** A residual below this share of the median one has been fitted exactly. */
const VANISHED = 1e-5;

/**
 * The rows whose residuals can stand for errors. MAE and HAM pass through up to k points, and copies of those zeros
 * would draw every refit back to the same coefficients.
 */
function withoutExactFits(rows: readonly number[], e: Float64Array, k: number): number[] {
  const size = (i: number): number => hypot(e[2 * i], e[2 * i + 1]);
  const sorted = [...rows].sort((i, j) => size(i) - size(j));
  const median = size(sorted[sorted.length >> 1]);
  return sorted.filter((i, rank) => rank >= k || size(i) >= VANISHED * median);
}

/** Rebuilds a series from resampled residuals, keeping the regressors and the values that each run starts from. */
export const residualBootstrap =
  (observed: Observed, series: Series, orders: Orders): Simulator =>
  (columns, beta) => {
    const { x, y: original } = observed.rows;
    const { weights } = series.rows;
    const { regression, integrated, ma } = polynomialsOf(x.columns, orders, columns, beta);
    const { e } = linearise(keepColumns(series, columns.slice(0, columns.length - series.q)), beta);
    const counted = [...series.picks.keys()].filter((i) => weights?.[i] !== 0);
    const pool = withoutExactFits(counted, e, columns.length);
    const means = linearPredictor(x, regression);
    const known = orders[0] + orders[1];
    return (random) => {
      const errors = e.slice(); // a row of weight 0 has no variance to draw from, and keeps its own error
      for (const i of counted) {
        const drawn = pool[random.below(pool.length)];
        const factor = weights ? Math.sqrt(weights[drawn] / weights[i]) : 1;
        errors[2 * i] = factor * e[2 * drawn];
        errors[2 * i + 1] = factor * e[2 * drawn + 1];
      }
      const y = original.slice();
      for (const run of series.runs) {
        const shocks = partOf(errors, run);
        multiplyInPlace(shocks, ma);
        const start = series.picks[run.start];
        for (let at = 0; at < shocks.length; at++) y[2 * start + at] = means[2 * start + at] + shocks[at];
        const end = start + run.end - run.start;
        divideInPlace(partOf(y, { start: start - known, end }), integrated, known);
      }
      return layOut({ ...observed, rows: { ...observed.rows, y } }, orders);
    };
  };
