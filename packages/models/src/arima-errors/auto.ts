// errors: "auto". The seasons' strength chooses D and a test chooses d. Then a stepwise search finds the other orders
// by AICc (after Hyndman and Khandakar 2008).

import { ArgandError } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import { hasSparePair, LEAST_MA_ROOT, SPARE_PAIR } from "../arima/auto.ts";
import { centredResiduals, kpss } from "../arima/kpss.ts";
import type { OrderSelection, Orders } from "../arima/types.ts";
import type { UncertaintyOptions } from "../covariance/estimator.ts";
import { conjugateRoot, spreadOf } from "../estimate/spread.ts";
import { informationCriteria } from "../fit/inference.ts";
import { type ErrorOptions, NO_ORDERS, tooLarge } from "./options.ts";
import { armaNames, type ErrorOrders } from "./orders.ts";
import { type Prepared, prepare, requireRows, type Source, spanOf } from "./prepare.ts";
import { leastRoots, maximise } from "./search.ts";

const STRONG_SEASONS = 0.64;
/** Of both kinds together. */
const MOST_DIFFERENCES = 2;
/** The highest p, q, P and Q. */
const HIGHEST = [5, 5, 2, 2];
const MOST_CANDIDATES = 64;
const SEARCH = { tolerance: 1e-6, maxEvaluations: 60 };

/** The correlation, a period apart, of the residuals about their moving average. With fixed seasons, it is their share of the variance. */
function seasonalStrength({ rows, design: { kept } }: Source, period: number): number {
  const e = centredResiduals(rows);
  const size = conjugateRoot(spreadOf(e));
  const values = new Float64Array(2 * spanOf(kept)).fill(Number.NaN);
  for (let at = 0; at < e.length; at++) values[2 * (kept[at >> 1] - kept[0]) + (at & 1)] = e[at] / size;
  const half = period >> 1;
  const detrended = values.map((value, at) => {
    let [sum, count] = [0, 0];
    for (let lag = -half; lag <= half; lag++) {
      const weight = 2 * Math.abs(lag) === period ? 0.5 : 1;
      const near = values[at + 2 * lag];
      if (Number.isNaN(near)) continue;
      sum += weight * near; // past either end this is NaN
      count += weight;
    }
    return value - sum / count;
  });
  let [products, squares, pairs] = [0, 0, 0];
  for (let at = 2 * period; at < detrended.length; at++) {
    const [now, before] = [detrended[at], detrended[at - 2 * period]];
    if (Number.isNaN(now + before)) continue;
    products += 2 * now * before;
    squares += now ** 2 + before ** 2;
    pairs += 0.5;
  }
  return pairs >= period && squares > 0 ? products / squares : 0;
}

/** Takes differences until the KPSS test accepts them. */
function chooseDifferences(source: Source, D: number, period: number) {
  const tests = [];
  const about = source.design.schema.usage.predictors.trend ? "trend" : "level";
  for (let d = 0; ; d++) {
    const prepared = prepare(source, { errors: [0, d, 0], seasonal: [0, D, 0], period }, {});
    if (d + D >= MOST_DIFFERENCES) return { prepared, tests };
    const test = kpss(prepared.differenced.rows, prepared.steps, d + D > 0 ? "level" : about);
    tests.push({ d, ...test });
    if (test.statistic <= test.critical) return { prepared, tests };
  }
}

type Candidate = OrderSelection["candidates"][number] & { readonly seasonal: Orders };

/** Null if the model is too large for the series. */
function assess({ problem, steps, unit }: Prepared, orders: ErrorOrders): Candidate | null {
  const { parts, observed, hasGaps, x } = problem;
  const { errors, seasonal, period } = orders;
  const [n, count] = [steps.length, armaNames(orders).length];
  const k = x.length / parts + count;
  const reach = period * Math.max(seasonal[0], seasonal[2]);
  if (count > 0 && (n < 2 * k + 6 || n < 2 * reach || tooLarge(orders, observed.length, hasGaps)))
    return null;
  const { value, converged, coefficients } = maximise({ ...problem, orders }, SEARCH);
  const logLik = -value - parts * n * Math.log(unit);
  const { aicc } = informationCriteria(logLik, parts === 1 ? (k + 1) / 2 : k + 1.5, n, parts * n);
  // Θ may reach the edge: that is how fixed seasons look once they are differenced.
  const isNearEdge = Math.min(...leastRoots(orders, coefficients).slice(0, 3)) < LEAST_MA_ROOT;
  const [p, d, q] = errors;
  const excluded = isNearEdge ? "root near the unit circle" : converged ? null : "not converged";
  return { p, d, q, seasonal, aicc: Number.isFinite(aicc) ? aicc : null, excluded };
}

/** The first candidates, and the moves to a neighbour, each as p, q, P and Q. */
const STARTS = [
  [0, 0, 0, 0],
  [1, 0, 1, 0],
  [0, 1, 0, 1],
  [2, 2, 1, 1],
];
const MOVES = [
  [0, 0, 1, 0],
  [0, 0, 0, 1],
  [1, 0, 0, 0],
  [0, 1, 0, 0],
  [0, 0, 1, 1],
  [1, 1, 0, 0],
  [0, 0, 1, -1],
  [1, -1, 0, 0],
];

const ranked = (all: readonly Candidate[], n: number): Candidate[] =>
  all
    .map((one) => (!one.excluded && hasSparePair(one, all, n) ? { ...one, excluded: SPARE_PAIR } : one))
    .sort((a, b) => (a.aicc ?? Number.MAX_VALUE) - (b.aicc ?? Number.MAX_VALUE));

export function chooseErrors(
  source: Source,
  { period = 1, seasonal: fixed, onProgress }: ErrorOptions & UncertaintyOptions,
): { orders: ErrorOrders; selection: OrderSelection } {
  requireRows(source.rows.x.rows, 2 * source.rows.x.columns + 8);
  const choosesSeasons = period > 1 && !fixed;
  const statistic = choosesSeasons ? seasonalStrength(source, period) : 0;
  const [fixedP, D, fixedQ] = fixed ?? [0, Number(statistic > STRONG_SEASONS), 0];
  const { prepared, tests } = chooseDifferences(source, D, period);
  const [d, nobs] = [prepared.problem.orders.errors[1], prepared.steps.length];
  requireRows(nobs, 2 * prepared.columns.length + 8);
  if (prepared.isUnbounded) {
    throw new ArgandError(
      "model",
      phrase`The residuals can all lie on one line, so there is no likelihood for ${option("errors", "auto")} to compare. Give the orders, or make the data real.`,
    );
  }
  const [all, seen] = [[] as Candidate[], new Set<string>()];
  let isStopped = false;
  /** Fits a candidate that is new and within the limits. */
  function tries([p, q, ...seasons]: number[]): boolean {
    const [P, Q] = choosesSeasons ? seasons : [fixedP, fixedQ];
    const key = [p, q, P, Q].join();
    const isWithin = (choosesSeasons ? [p, q, P, Q] : [p, q]).every(
      (order, k) => order >= 0 && order <= HIGHEST[k],
    );
    if (isStopped || seen.has(key) || !isWithin) return false;
    seen.add(key);
    const candidate = assess(prepared, { errors: [p, d, q], seasonal: [P, D, Q], period });
    if (!candidate) return false;
    const done = all.push(candidate);
    isStopped = onProgress?.({ done, total: MOST_CANDIDATES }) === false || done === MOST_CANDIDATES;
    return true;
  }
  const leader = () => ranked(all, nobs).find(({ excluded }) => !excluded) ?? all[0];
  function triesNeighbour({ p, q, seasonal: [P, , Q] } = leader()): boolean {
    return MOVES.some((move) =>
      [-1, 1].some((sign) => tries([p, q, P, Q].map((order, k) => order + sign * move[k]))),
    );
  }
  STARTS.forEach(tries);
  while (all.length > 0 && triesNeighbour());
  const { p = 0, q = 0, seasonal = fixed ?? NO_ORDERS } = leader() ?? {};
  const candidates = ranked(all, nobs).map(({ seasonal, ...rest }) =>
    period > 1 ? { ...rest, seasonal } : rest,
  );
  const seasonality = choosesSeasons && { seasonality: { statistic, critical: STRONG_SEASONS } };
  return {
    orders: { errors: [p, d, q], seasonal, period },
    selection: { tests, ...seasonality, nobs, candidates },
  };
}
