// A regression with ARIMA errors as its user sees it: the estimate, warnings, fitted values, and the state to forecast from.

import { ArgandError } from "@argand/linalg";
import { innerProduct, type Phrase, phrase, theOption, withScratch } from "@argand/linalg/views";
import type { Table } from "@argand/tables";
import { formatNumber } from "@argand/tables/print";
import { recentRows } from "../arima/recent.ts";
import { basisOf } from "../estimate/basis.ts";
import { condense } from "../estimate/condense.ts";
import { chooseLoss, completeEstimate, type Estimate, evaluate, rSquaredOf } from "../estimate/estimate.ts";
import { OLS } from "../estimate/losses/squares.ts";
import { linearPredictor, pickPairs, type Rows } from "../estimate/rows.ts";
import { conjugateRoot, principalAxes, type Spread, stretch } from "../estimate/spread.ts";
import type { EstimateOptions } from "../estimate/types.ts";
import type { Sample } from "../fit/diagnostics.ts";
import { ownError, type RegressionModel, unscaled } from "../fit/predict.ts";
import type { ErrorState } from "./forecast.ts";
import { informationRoot } from "./information.ts";
import { linearise, unknownAtEnd } from "./innovations.ts";
import { errorsAt, type Problem, regress, run } from "./likelihood.ts";
import { armaNames, type ErrorOrders } from "./orders.ts";
import { type Prepared, prepare, requireRows, type Source } from "./prepare.ts";
import { CIRCULAR } from "./process.ts";
import { combine, joinColumns, pack, scaled, unpack } from "./recursion.ts";
import { EDGE, leastRoots, type Maximum, maximise, searchFrom } from "./search.ts";

export interface SeriesSource extends Source {
  readonly table: Table | undefined;
  readonly scaling: RegressionModel["scaling"];
}

export interface FittedErrors {
  readonly estimate: Estimate;
  readonly state: ErrorState;
  /** The schema's columns, then the errors' terms. */
  readonly names: readonly string[];
  sample(): Sample;
  /** The regression of the differences. */
  readonly differenced: Rows;
}

function search(problem: Problem, { given, start }: Prepared, options: EstimateOptions): Maximum {
  const { orders, parts, x } = problem;
  const control = { tolerance: options.tolerance ?? 1e-10, maxEvaluations: options.maxEvaluations ?? 200 };
  const own = given ?? (start && unpack(pack(start, parts), parts));
  if (!problem.isExact) {
    const zero = new Float64Array(2 * armaNames(orders).length);
    const { steps } = run(problem, { coefficients: zero, shape: CIRCULAR }, []);
    requireRows(steps.length, x.length / parts + zero.length / 2 + 1);
  }
  if (!own) return maximise(problem, control);
  // The exact likelihood of given coefficients is defined whatever their MA part.
  if (leastRoots(orders, own).some((root, k) => root <= 1 && !(given && problem.isExact && k % 2))) {
    throw new ArgandError(
      "option",
      phrase`${theOption(given ? "parameters" : "start")} must give stationary and invertible errors, with every root outside the unit circle.`,
    );
  }
  return searchFrom(given ? { ...problem, x: [] } : problem, own, control, given !== undefined);
}

const CURES = ["a higher d", "a lower d or q", "a higher D", "a lower D, with the seasons as regressors"];

const edgeWarnings = (orders: ErrorOrders, coefficients: Float64Array): string[] =>
  leastRoots(orders, coefficients).flatMap((root, k) =>
    root < EDGE
      ? `The errors' ${k > 1 ? "seasonal " : ""}${k % 2 ? "MA" : "AR"} part is at the edge of ${k % 2 ? "invertibility" : "stationarity"}, with a root of modulus ${formatNumber(root, 4)}, so its standard errors are unreliable. Consider ${CURES[k]}.`
      : [],
  );

const FLAT =
  "The loss is flat in some direction, as when AR and MA terms cancel, so any standard errors are rough. Lower the orders.";

/** Rounding in the longer axis of such errors swamps the shorter. */
function isThin(shape: Spread): boolean {
  const { major, minor } = principalAxes(shape);
  return !(minor > 1e-5 * major);
}

const THIN: Phrase = [
  "One axis of the errors is far smaller than the other, which costs the search its accuracy. Use ",
  { option: "scaling", value: "standardisation", text: 'scaling: "standardisation"' },
  ", or fit the larger alone as real data.",
];

/** The shape of errors of this spread. Those on a line are given some width, which the filter needs. */
function shapeOf(errors: Spread): Spread {
  const { a, b, c } = stretch(errors, 1 / conjugateRoot(errors));
  return { a: Math.max(a, 1e-4), b, c: Math.max(c, 1e-4) };
}

/** The state to forecast from. After the conditional sum of squares too, it is that of the exact filter. */
function lastState(prepared: Prepared, found: Maximum, u: Float64Array, { errors, scatter, loss }: Estimate) {
  const { problem, unit, level } = prepared;
  const isShaped = loss === "likelihood" || problem.parts === 1;
  const dynamics = isShaped ? found : { ...found, shape: shapeOf(scatter) };
  const { value, slopes } = linearise(problem, dynamics, u, unit).end;
  const plain = (pairs: Float64Array) => Array.from(pairs, (part) => part + 0); // JSON has no −0
  return {
    forecasts: Array.from(value, (part, at) => part + level[at & 1] + 0),
    jacobian: slopes.map(plain),
    unknown: errors ? unknownAtEnd(problem, dynamics, errors).map(plain) : [],
  };
}

export function fitErrors(source: SeriesSource, orders: ErrorOrders, options: EstimateOptions): FittedErrors {
  const prepared = prepare(source, orders, options);
  const { unit, columns, given, differenced } = prepared;
  const choice = chooseLoss(options, () => prepared.isUnbounded);
  const problem = { ...prepared.problem, isExact: choice.name === "likelihood" };
  const { parts, isExact } = problem;
  const found = search(problem, prepared, options);
  if (!Number.isFinite(found.value)) {
    throw new ArgandError(
      "model",
      phrase`The errors' likelihood cannot be computed. ${isThin(found.shape) ? THIN : "Lower the orders."}`,
    );
  }
  const shift = given ? new Float64Array(problem.x.length) : regress(problem, found).beta;
  const beta = Float64Array.of(
    ...combine(1, prepared.offset, unit, unpack(shift, parts)),
    ...found.coefficients,
  );
  const u = errorsAt(problem, shift);

  // The innovations e, as the linear problem that agrees with them to first order. The first ones vary more.
  const { steps, areas, whitened, innovations } = linearise(problem, found, u, unit);
  const [n, e] = [steps.length, innovations.value];
  const x = joinColumns(
    innovations.slopes.map((slope) => scaled(-1, slope)),
    n,
  );
  const weights = isExact ? areas.map((area) => area ** (-2 / parts)) : null;
  const rows = { x, y: combine(1, e, 1, linearPredictor(x, beta)), weights };
  const { kept, schema } = source.design;
  const isFitted = new Uint8Array(problem.observed.length);
  for (const step of steps) isFitted[step] = 1;
  const picks = Int32Array.from(kept.keys()).filter((i) => isFitted[kept[i] - kept[0]]);
  const actual = pickPairs(source.rows.y, kept.length, 1, picks);

  let estimate: Estimate = withScratch(() => {
    const condensed = condense(rows);
    const basis = basisOf(condensed);
    const linear = completeEstimate(
      { columns, rows, condensed, warnings: differenced.warnings },
      basis,
      parts === 1 ? { name: "OLS", loss: OLS } : choice,
      { ...evaluate(basis, beta), converged: found.converged },
      () => null,
      options,
    );
    const response = condense({ x: joinColumns([], n), y: actual, weights });
    return { ...linear, rSquared: rSquaredOf(response, linear.scatter) };
  });
  const notes: Phrase[] = edgeWarnings(orders, found.coefficients);
  if (isThin(found.shape)) notes.push(THIN);
  if (isExact) {
    const sigma = Math.sqrt(innerProduct(whitened, whitened) / whitened.length);
    const df = parts === 1 ? columns.length + 1 : estimate.df;
    const scatter = stretch(found.shape, unit * sigma * Math.sqrt(n), parts === 1 ? 0 : undefined);
    const root = given ? null : informationRoot(problem, found, { sigma, unit, inflation: n / (n - df) });
    if (!root && !given && notes.length === 0) notes.push(FLAT);
    estimate = {
      ...estimate,
      loss: "likelihood",
      type: "matrix",
      isReal: parts === 1,
      lossValue: found.value + parts * n * Math.log(unit),
      df,
      scatter,
      errors: n > df ? stretch(scatter, (n - df) ** -0.5) : null,
      modelRoot: n > df ? (root ?? estimate.modelRoot) : null,
    };
  } else if (!estimate.modelRoot && !given) notes.push(FLAT);
  const { errors, seasonal, period } = orders;
  return {
    estimate: { ...estimate, warnings: [...estimate.warnings, ...notes] },
    state: {
      errors: [...errors],
      seasonal: [...seasonal],
      period,
      ...lastState(prepared, found, u, estimate),
      recent: recentRows(source.table, schema.usage.predictors, kept[kept.length - 1] + 1),
    },
    names: prepared.names,
    differenced: differenced.rows,
    sample: () => ({
      x,
      y: pickPairs(source.design.y, kept.length, 1, picks),
      means: unscaled(source, combine(1, actual, -1, e)),
      weights,
      noise: ownError(weights),
      kept: picks.map((pick) => kept[pick]),
      missing: Int32Array.from([
        ...source.design.missing,
        ...kept.filter((row) => !isFitted[row - kept[0]]),
      ]).sort(),
    }),
  };
}
