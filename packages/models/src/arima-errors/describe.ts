// What a fit tells of its errors.

import { sensitivity } from "../arima/sensitivity.ts";
import type { SeriesStatistics } from "../arima/types.ts";
import type { Sensitivity } from "../fit/state.ts";
import type { FittedErrors } from "./fit.ts";
import { errorCoefficients } from "./forecast.ts";
import {
  armaNames,
  type ErrorOrders,
  expand,
  factorPolynomial,
  factorsOf,
  lostRows,
  multiply,
  rootsInB,
} from "./orders.ts";

/** As the options would give them. */
export const errorOrdersOf = ({
  errors,
  seasonal,
  period,
}: ErrorOrders): Pick<SeriesStatistics, "errors" | "seasonal" | "period"> => ({
  errors: [...errors],
  ...(period > 1 && { seasonal: [...seasonal], period }),
});

/** A coefficient of the factor f moves the innovations by its power of B times e/f(B). */
const sensitivitiesOf = (orders: ErrorOrders, coefficients: Float64Array): Sensitivity[] =>
  factorsOf(orders).flatMap((factor) => {
    const divisor = multiply(factorPolynomial(factor, coefficients), factor.lag);
    return Array.from(
      { length: factor.count },
      (_, j) => (lagMax: number) =>
        sensitivity({ lag: (j + 1) * factor.lag, differences: 0, divisor }, lagMax),
    );
  });

export function describeErrors({ state, estimate, names, differenced }: FittedErrors) {
  const coefficients = errorCoefficients(state, estimate.beta);
  const roots = { ar: rootsInB(state, coefficients, -1), ma: rootsInB(state, coefficients, 1) };
  return {
    names,
    ...expand(state, coefficients),
    statistics: { orders: [0, 0, 0] as const, ...errorOrdersOf(state), roots },
    linear: {
      differences: lostRows(state),
      movingAverages: 0,
      errorModel: { terms: armaNames(state), period: state.period },
      observed: () => ({ rows: differenced, runs: [] }),
    },
    sensitivities: () => sensitivitiesOf(state, coefficients),
  };
}
