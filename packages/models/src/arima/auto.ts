// orders: "auto". A test chooses d, and then AICc chooses p and q (after Hyndman and Khandakar 2008).
import { ArgandError } from "@argand/linalg";
import type { Design } from "@argand/tables";
import { counted } from "@argand/tables/print";
import type { Estimate } from "../estimate/estimate.ts";
import { countedRows } from "../estimate/rows.ts";
import { conjugateRoot } from "../estimate/spread.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import { informationCriteria } from "../fit/inference.ts";
import { estimateSeries } from "./estimate.ts";
import { kpss } from "./kpss.ts";
import { leastRoot } from "./polynomials.ts";
import { countOf, layOut, movingAverage, type Observed } from "./series.ts";
import { termNames } from "./state.ts";
import type { OrderSelection, Orders } from "./types.ts";

const MOST_DIFFERENCES = 2;
/** The highest p and q tried. */
const HIGHEST = 3;
/** An MA root below this is more often an accident of the sample than a feature of the series. */
export const LEAST_MA_ROOT = 1.01;
/** Rows left for the errors to forget that they began at 0. Spare terms would otherwise win by fitting that. */
const SETTLING = 10;
const SEARCH = { tolerance: 1e-6, maxEvaluations: 100 };

function testDifferences(observed: Observed, { schema, kept }: Design): OrderSelection["tests"] {
  const tests = [];
  for (let d = 0; d < MOST_DIFFERENCES; d++) {
    const { rows, picks } = layOut(observed, [0, d, 0]);
    const times = picks.filter((_, i) => rows.weights?.[i] !== 0).map((pick) => kept[pick]);
    const test = kpss(countedRows(rows), times, schema.usage.predictors.trend ? "trend" : "level");
    tests.push({ d, ...test });
    if (test.statistic <= test.critical) break;
  }
  return tests;
}

/** Where errors lie on a line, the likelihood is that of n real numbers, with real coefficients and one variance. */
function aiccOf({ loss, lossValue, df, nobs, scatter }: Estimate): number | null {
  if (loss === "likelihood") return informationCriteria(-Number(lossValue), df, nobs).aicc;
  const logLik = -nobs * (0.5 * Math.log((2 * Math.PI * Math.E) / nobs) + Math.log(conjugateRoot(scatter)));
  const { aicc } = informationCriteria(logLik, (df + 1) / 2, nobs / 2);
  return Number.isFinite(aicc) ? aicc : null;
}

/** Gives weight 0 to the first rows of each run, which then only feed the lags and errors of later ones. */
function discountFirst({ rows, runs }: Observed, count: number): Observed {
  const weights = rows.weights?.slice() ?? new Float64Array(rows.x.rows).fill(1);
  for (const { start, end } of runs) weights.fill(0, start, Math.min(start + count, end));
  return { rows: { ...rows, weights }, runs };
}

/** Null if the candidate cannot be fitted. */
function fitCandidate(observed: Observed, { schema }: Design, orders: Orders): Estimate | null {
  try {
    return estimateSeries(layOut(observed, orders), termNames(schema, orders), SEARCH);
  } catch (error) {
    if (error instanceof ArgandError && error.kind === "model") return null;
    throw error;
  }
}

type Candidate = OrderSelection["candidates"][number];

/** Likelihoods in the plane and on a line cannot be compared, so all must be of the `simplest` model's kind. */
function assess(
  fit: Estimate | null,
  q: number,
  simplest: Estimate | null,
): Pick<Candidate, "aicc" | "excluded"> {
  const aicc = fit && fit.loss === simplest?.loss ? aiccOf(fit) : null;
  if (!fit || aicc === null) return { aicc, excluded: "no likelihood" };
  if (leastRoot(movingAverage(fit.beta, q)) < LEAST_MA_ROOT)
    return { aicc, excluded: "MA root near the unit circle" };
  return { aicc, excluded: fit.converged ? null : "not converged" };
}

export const SPARE_PAIR = "spare pair of AR and MA terms";

/**
 * An AR and an MA root that nearly cancel can settle on any of about n frequencies, and the best of those gains
 * about 2·log n by chance alone. AICc does not charge for that choice.
 */
export function hasSparePair({ p, q, aicc }: Candidate, all: readonly Candidate[], n: number): boolean {
  const bar = Number(aicc) + 2 * Math.log(n);
  return all.some((other) => other.p < p && other.q < q && !other.excluded && Number(other.aicc) < bar);
}

export function chooseOrders(
  observed: Observed,
  design: Design,
  options: EstimateOptions,
): { orders: Orders; selection: OrderSelection } {
  if (options.parameters || options.start) {
    throw new ArgandError(
      "option",
      'The options parameters and start need known orders, so they cannot go with orders "auto".',
    );
  }
  const k = observed.rows.x.columns;
  const rowsAfter = (given: number): number => countOf(discountFirst(observed, given));
  const rowsNeeded = (highest: number): number => 2 * (k + 2 * highest) + 6;
  if (rowsAfter(MOST_DIFFERENCES + 1) < rowsNeeded(1)) {
    throw new ArgandError(
      "model",
      `The series is too short to choose its orders: that takes ${counted(rowsNeeded(1), "usable row")}, besides ${MOST_DIFFERENCES + 1} at the start and after each gap. Give the orders yourself.`,
    );
  }
  const tests = testDifferences(observed, design);
  const d = tests.filter(({ statistic, critical }) => statistic > critical).length;
  let highest = HIGHEST;
  while (rowsAfter(d + highest) < rowsNeeded(highest)) highest--;

  const grid = Array.from({ length: (highest + 1) ** 2 }, (_, at) => ({
    p: at % (highest + 1),
    d,
    q: Math.floor(at / (highest + 1)),
  }));
  const settling = Math.min(SETTLING, Math.floor(rowsAfter(d + highest) / (20 * observed.runs.length)));
  const common = discountFirst(observed, d + highest + settling);
  const fits = grid.map(({ p, q }) => fitCandidate(common, design, [p, d, q]));
  const nobs = countOf(common);
  const candidates = grid
    .map((orders, at) => ({ ...orders, ...assess(fits[at], orders.q, fits[0]) }))
    .map((candidate, _, all) =>
      !candidate.excluded && hasSparePair(candidate, all, nobs)
        ? { ...candidate, excluded: SPARE_PAIR }
        : candidate,
    )
    .sort((a, b) => (a.aicc ?? Number.MAX_VALUE) - (b.aicc ?? Number.MAX_VALUE));
  // On all the rows the search may end elsewhere, so a winner must hold up there too.
  let winner = grid[0];
  for (const [at, candidate] of candidates.entries()) {
    if (candidate.excluded) continue;
    const fit = fitCandidate(observed, design, [candidate.p, d, candidate.q]);
    if (fit?.converged) {
      winner = candidate;
      break;
    }
    candidates[at] = { ...candidate, excluded: "not converged on all the rows" };
  }
  return { orders: [winner.p, d, winner.q], selection: { tests, nobs, candidates } };
}
