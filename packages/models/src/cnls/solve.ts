// The whole search: from the given start, from further ones, and for a robust loss.

import { ArgandError } from "@argand/linalg";
import { option, phrase } from "@argand/linalg/views";
import { counted, quote } from "@argand/tables/print";
import { HUBER_CONSTANT } from "../estimate/losses/reweighted.ts";
import { resampleTolerance } from "../estimate/resample.ts";
import { huberDescent, huberValleys } from "./huber.ts";
import { costOf, evaluateRows, type Problem, withRows } from "./problem.ts";
import { type Control, type Descent, isLower, searcher } from "./search.ts";
import { type Exploration, explore, headStart } from "./starts.ts";
import type { CnlsOptions } from "./types.ts";
import { placesOf, type Unknowns } from "./unknowns.ts";

const TOLERANCE = 1e-8;
const [FEWEST_EVALUATIONS, MOST_EVALUATIONS] = [20, 5000];
/** The arithmetic that one search may take by default: about half a minute. */
const MOST_WORK = 3e10;

export interface Solution extends Exploration {
  /** The loss where the given start led, if a further start did better. */
  readonly beaten: number | null;
  lossOf(found: Descent): number;
  /** For a loss whose covariance is bootstrapped: fits these rows, from the solution. */
  readonly refit?: (picks: Int32Array) => Descent | null;
}

function controlOf(problem: Problem, { tolerance = TOLERANCE, maxEvaluations }: CnlsOptions): Control {
  const affordable = Math.min(MOST_EVALUATIONS, Math.floor(MOST_WORK / costOf(problem)));
  if (maxEvaluations !== undefined || affordable >= FEWEST_EVALUATIONS)
    return { tolerance, maxEvaluations: maxEvaluations ?? affordable };
  const size = `${counted(problem.lower.length, "unknown")} in ${counted(problem.x.rows, "row")}`;
  throw new ArgandError(
    "limit",
    phrase`Each step for ${size} would take seconds. Fit a ${option("subset")}, or give ${option("maxEvaluations")} to go ahead.`,
  );
}

/** `locate` names a row of the problem. */
function undefinedStart(
  { curve, x }: Problem,
  { parameters, start }: Unknowns,
  locate: (i: number) => string,
): ArgandError {
  const { means, x: slopes } = evaluateRows(curve, start, x);
  const [value, slope] = [means, slopes.data].map(
    (parts) => parts.findIndex((part) => !Number.isFinite(part)) >> 1,
  );
  if (value < 0 && slope < 0)
    return new ArgandError("data", "The residuals at the start overflow. Use smaller units or weights.");
  const name = parameters[placesOf(parameters)[Math.floor(slope / x.rows)] >> 1].name;
  const what = value < 0 ? `The model's derivative in ${quote(name)}` : "The model";
  const place = locate(value < 0 ? slope % x.rows : value);
  return new ArgandError(
    "model",
    phrase`${what} is infinite or undefined at ${place}, with the values of ${option("start")}. Change those, or leave the row out.`,
  );
}

export function solve(
  problem: Problem,
  unknowns: Unknowns,
  options: CnlsOptions,
  locate: (i: number) => string,
): Solution {
  const { parameters, start } = unknowns;
  const control = controlOf(problem, options);
  const head = headStart(problem, start, control);
  const given = searcher(problem).minimise(head?.theta ?? start, control, head);
  if (!given) throw undefinedStart(problem, unknowns, locate);
  const squares = explore(problem, parameters, start, given, control, options);
  const beaten = isLower(squares.valleys[0].bottom.size, given) ? given.size ** 2 : null;
  if (options.loss !== "Huber") return { ...squares, beaten, lossOf: ({ size }) => size ** 2 };

  const { huberConstant = HUBER_CONSTANT } = options;
  const n = problem.x.rows;
  const valleys = huberValleys(problem, start, squares.valleys, control, huberConstant);
  const rough = {
    maxEvaluations: Math.min(control.maxEvaluations, 300),
    tolerance: resampleTolerance(control.tolerance, n),
  };
  const own = beaten === null ? null : huberValleys(problem, start, [], control, huberConstant)[0]?.bottom;
  return {
    ...squares,
    valleys,
    beaten: own && isLower(valleys[0].bottom.size, own) ? own.size ** 2 / n : null,
    lossOf: ({ size }) => size ** 2 / n,
    refit: (picks) => huberDescent(withRows(problem, picks), valleys[0].bottom.theta, rough, huberConstant),
  };
}
