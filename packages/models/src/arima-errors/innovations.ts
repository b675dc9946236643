// What the filter gives at the estimate: the innovations and the last state, each with its derivatives.

import { conjugateRoot, type Spread } from "../estimate/spread.ts";
import { filter } from "./filter.ts";
import { NUDGE } from "./forecast.ts";
import { gappedGains } from "./gaps.ts";
import { type Dynamics, type Problem, run } from "./likelihood.ts";
import { processOf } from "./process.ts";
import { combine, scaled, unpack } from "./recursion.ts";

/** An output of the filter, as pairs, and its derivative in the real part of each coefficient. */
export interface Linearised {
  readonly value: Float64Array;
  readonly slopes: readonly Float64Array[];
}

/** Filters the errors u, which are in this `unit`. */
export function linearise(problem: Problem, dynamics: Dynamics, u: Float64Array, unit: number) {
  const { parts, x } = problem;
  const { steps, areas, outputs } = run(problem, dynamics, [u, ...x.filter((_, j) => j % parts === 0)]);
  const [own, ...regressors] = outputs;
  const nudged = Array.from({ length: dynamics.coefficients.length / 2 }, (_, j) => {
    // At the edge of stationarity only one side is defined.
    for (const nudge of [NUDGE, -NUDGE]) {
      const coefficients = dynamics.coefficients.map((part, at) => (at === 2 * j ? part + nudge : part));
      const [moved] = run(problem, { ...dynamics, coefficients }, [u]).outputs;
      if (moved.end.every(Number.isFinite)) return { moved, factor: unit / nudge };
    }
    return { moved: own, factor: 0 };
  });
  const pairs = (factor: number, values: Float64Array) => unpack(scaled(factor, values), parts);
  const outputOf = (key: "innovations" | "end"): Linearised => ({
    value: pairs(unit, own[key]),
    slopes: [
      ...regressors.map((output) => pairs(-1, output[key])),
      ...nudged.map(({ moved, factor }) => pairs(factor, combine(1, moved[key], -1, own[key]))),
    ],
  });
  return { steps, areas, whitened: own.whitened, innovations: outputOf("innovations"), end: outputOf("end") };
}

/** The columns of a root of the last state's covariance, less the next error's part, for errors of this spread. */
export function unknownAtEnd(
  problem: Problem,
  { coefficients, shape }: Dynamics,
  errors: Spread,
): Float64Array[] {
  const { orders, parts, observed, diffuse } = problem;
  const gains = gappedGains(processOf(orders, coefficients, parts, shape), observed, diffuse);
  filter(gains, observed, []);
  const size = conjugateRoot(errors) / (parts === 1 ? 1 : conjugateRoot(shape));
  return gains.remainder().map((root) => unpack(scaled(size, root), parts));
}
