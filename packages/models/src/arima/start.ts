// Starting values for a model with MA terms.

import { unstage, withScratch } from "@argand/linalg/views";
import { basisOf, independentColumns, projection, toCoefficients } from "../estimate/basis.ts";
import { condense, keepCondensed } from "../estimate/condense.ts";
import { OLS } from "../estimate/losses/squares.ts";
import { countedRows, type Rows, residualsOf } from "../estimate/rows.ts";
import { meritAt, type Point } from "../estimate/step.ts";
import { isStable } from "./polynomials.ts";
import { pointAt, search } from "./search.ts";
import { countOf, movingAverage, type Series, withLaggedErrors } from "./series.ts";
import { withDropped } from "./state.ts";

/** The OLS coefficients, with 0 for an aliased column. */
export function leastSquares(rows: Rows): Float64Array {
  const all = condense(countedRows(rows));
  const columns = independentColumns(all);
  const kept = withScratch(() => {
    const basis = basisOf(keepCondensed(all, columns));
    return unstage(toCoefficients(basis, projection(basis)));
  });
  return withDropped(rows.x.columns, columns, kept);
}

/** Regresses on lagged residuals of a long autoregression (Hannan and Rissanen 1982). */
function hannanRissanen(series: Series): Float64Array {
  const [n, k] = [countOf(series), series.rows.x.columns];
  const lags = Math.min(k + series.q + Math.ceil(Math.log(n)), Math.floor((n - k) / 3));
  const long = withLaggedErrors({ ...series, q: lags }, series.rows.y);
  const beta = leastSquares(withLaggedErrors(series, residualsOf(long, leastSquares(long))));
  // θ(B) ← θ(0.9·B) moves every root outward. Coefficients that overflowed cannot be saved.
  const theta = beta.subarray(2 * k);
  while (theta.every(Number.isFinite) && !isStable(movingAverage(beta, series.q)))
    theta.set(theta.map((part, at) => part * 0.9 ** (1 + (at >> 1))));
  return beta;
}

function withoutMovingAverage({ rows, q }: Series): Float64Array {
  const beta = new Float64Array(2 * (rows.x.columns + q));
  beta.set(leastSquares(rows));
  return beta;
}

/** Enough to tell one valley from another. */
const ROUGHLY = { tolerance: 1e-3, maxEvaluations: 30, seed: 1 };

/** The better of two rough least-squares fits, as there may be several minima. Null if MA terms are undetermined. */
export function startingPoint(series: Series): Point | null {
  const points = [hannanRissanen(series), withoutMovingAverage(series)].flatMap(
    (beta) => search(series, pointAt(series, beta), OLS, ROUGHLY)?.point ?? [],
  );
  return points.sort((a, b) => meritAt(a, OLS) - meritAt(b, OLS))[0] ?? null;
}
