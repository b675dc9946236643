import { linearPredictor } from "../rows.ts";
import type { Orders } from "../types.ts";
import type { Simulator } from "./estimate.ts";
import { divideInPlace, multiplyInPlace } from "./polynomials.ts";
import { keepColumns, layOut, linearise, type Observed, partOf, type Series } from "./series.ts";
import { polynomialsOf } from "./state.ts";

/** Rebuilds a series from resampled residuals, keeping the regressors and the values that each run starts from. */
export const residualBootstrap =
  (observed: Observed, series: Series, orders: Orders): Simulator =>
  (columns, beta) =>
  (random) => {
    const { x, y: original } = observed.rows;
    const { weights } = series.rows;
    const { regression, integrated, ma } = polynomialsOf(x.columns, orders, columns, beta);
    const linear = columns.slice(0, columns.length - series.q);
    const { e } = linearise(keepColumns(series, linear), beta);
    const pool = [...series.picks.keys()].filter((i) => weights?.[i] !== 0);
    const errors = e.slice(); // a row of weight 0 has no variance to draw from, and keeps its own error
    for (const i of pool) {
      const drawn = pool[random.below(pool.length)];
      const factor = weights ? Math.sqrt(weights[drawn] / weights[i]) : 1;
      errors[2 * i] = factor * e[2 * drawn];
      errors[2 * i + 1] = factor * e[2 * drawn + 1];
    }
    const [y, means] = [original.slice(), linearPredictor(x, regression)];
    const known = orders[0] + orders[1];
    for (const run of series.runs) {
      const shocks = partOf(errors, run);
      multiplyInPlace(shocks, ma);
      const start = series.picks[run.start];
      for (let at = 0; at < shocks.length; at++) y[2 * start + at] = means[2 * start + at] + shocks[at];
      divideInPlace(partOf(y, { start: start - known, end: start + run.end - run.start }), integrated, known);
    }
    return layOut({ ...observed, rows: { ...observed.rows, y } }, orders);
  };
