// φ(B)(1 − B)ᵈy = Xβ + θ(B)e as rows to fit. A gap cuts the series into runs, each of which starts afresh.
import { checkSize } from "@argand/tables";
import { pickColumns, pickRows, type Rows, residualsOf } from "../estimate/rows.ts";
import { differenced, divideInPlace, type Polynomial, withLeadingOne } from "./polynomials.ts";
import type { Orders } from "./types.ts";

/** Rows that follow one another in time, from `start` up to but not including `end`. */
export interface Run {
  readonly start: number;
  readonly end: number;
}

/** The observations, those of weight 0 too, in order of time. */
export interface Observed {
  readonly rows: Rows;
  readonly runs: readonly Run[];
}

/** The rows that have a residual. Here y is (1 − B)ᵈ of the response, and X is followed by p lags of that. */
export interface Series extends Observed {
  /** The observation behind each row. */
  readonly picks: Int32Array;
  readonly q: number;
}

/** The runs of consecutive numbers among ascending ones. */
export function runsOf(times: Int32Array): Run[] {
  const runs: Run[] = [];
  for (let start = 0, end = 1; end <= times.length; end++) {
    if (end < times.length && times[end] === times[end - 1] + 1) continue;
    runs.push({ start, end });
    start = end;
  }
  return runs;
}

/** A run's part of column j, in place. */
export const partOf = (data: Float64Array, { start, end }: Run, j = 0, rows = 0): Float64Array =>
  data.subarray(2 * (j * rows + start), 2 * (j * rows + end));

/** Conditions on the first p + d rows of each run. */
export function layOut({ rows, runs }: Observed, [p, d, q]: Orders): Series {
  const given = p + d;
  const long = runs.filter(({ start, end }) => end - start > given);
  const n = long.reduce((count, { start, end }) => count + end - start - given, 0);
  const k = rows.x.columns;
  checkSize(n, k + p + q);
  const w = differenced(rows.y, d); // its values that straddle a gap are among those given, and are never read
  const [picks, y, data] = [new Int32Array(n), new Float64Array(2 * n), new Float64Array(2 * n * (k + p))];
  let at = 0;
  const modelled = long.map(({ start, end }) => {
    const lagged = (lag: number) => partOf(w, { start: start + given - lag, end: end - lag });
    y.set(lagged(0), 2 * at);
    for (let lag = 1; lag <= p; lag++) data.set(lagged(lag), 2 * ((k + lag - 1) * n + at));
    const first = at;
    for (let row = start + given; row < end; row++) picks[at++] = row;
    return { start: first, end: at };
  });
  const { x, y: actual, weights } = pickRows(rows, picks);
  data.set(x.data);
  return { rows: { x: { rows: n, columns: k + p, data }, y, weights, actual }, runs: modelled, picks, q };
}

export const keepColumns = (series: Series, columns: readonly number[]): Series => ({
  ...series,
  rows: { ...series.rows, x: pickColumns(series.rows.x, columns) },
});

/** θ(B), whose coefficients come last. */
export const movingAverage = (beta: Float64Array, q: number): Polynomial =>
  withLeadingOne(beta.subarray(beta.length - 2 * q));

/** The rows with q lags of `errors` as further columns. */
export function withLaggedErrors({ rows, runs, q }: Series, errors: Float64Array): Rows {
  const { rows: n, columns: k } = rows.x;
  const data = new Float64Array(2 * n * (k + q));
  data.set(rows.x.data);
  for (const { start, end } of runs) {
    for (let lag = 1; lag <= q && lag < end - start; lag++) {
      data.set(partOf(errors, { start, end: end - lag }), 2 * ((k + lag - 1) * n + start + lag));
    }
  }
  return { ...rows, x: { rows: n, columns: k + q, data } };
}

/**
 * The errors at β, and the linear problem that agrees with the series there to first order. Its matrix is the
 * Jacobian J = −∂e/∂β = θ(B)⁻¹·[X, lags of y, lags of e], and its response is e + J·β.
 */
export function linearise(series: Series, beta: Float64Array): { rows: Rows; e: Float64Array } {
  const { rows: n, columns: k } = series.rows.x;
  const e = residualsOf(series.rows, beta.subarray(0, 2 * k));
  if (series.q === 0) return { rows: series.rows, e };
  const theta = movingAverage(beta, series.q);
  for (const run of series.runs) divideInPlace(partOf(e, run), theta);
  const rows = withLaggedErrors(series, e);
  for (const run of series.runs) {
    for (let j = 0; j < rows.x.columns; j++) divideInPlace(partOf(rows.x.data, run, j, n), theta);
  }
  const negated = beta.map((part) => -part);
  return { rows: { ...rows, y: residualsOf({ ...rows, y: e }, negated) }, e };
}

/** How many rows of a series count. */
export const countOf = ({ rows: { x, weights } }: Observed): number =>
  weights?.reduce((count, weight) => count + Number(weight > 0), 0) ?? x.rows;
