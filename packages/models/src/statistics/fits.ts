// What the tests read from a fit.
import { ArgandError } from "@argand/linalg/errors";
import { abs } from "@argand/linalg/scalar/complex";
import type { ClmFit } from "../clm/types.ts";
import { largestPart, readValues, type Values } from "./values.ts";

export const isFit = (x: unknown): x is ClmFit =>
  typeof x === "object" && x !== null && "residuals" in x && "vcov" in x;

/** Residuals this small, relative to the fitted values, are rounding error. */
const EXACT_FIT = 1e-13;

export function requireErrors(fit: ClmFit): void {
  const [residual, fitted] = [fit.residuals, fit.fitted].map((values) => largestPart(readValues(values)));
  if (residual > EXACT_FIT * fitted) return;
  throw new ArgandError("model", "The fit is exact, so its residuals hold nothing to test.");
}

/** Each row's error deviation, which is what a prediction interval adds to a confidence interval. */
function errorDeviations(fit: ClmFit): number[] {
  const [total, mean] = (["prediction", "confidence"] as const).map((interval) =>
    fit.predict(undefined, { interval }).map(({ stdError }) => (stdError ? abs(stdError) : Number.NaN)),
  );
  const deviations = total.map((size, row) => size * Math.sqrt(1 - (mean[row] / size) ** 2));
  if (deviations.some(Number.isFinite)) return deviations;
  throw new ArgandError(
    "model",
    "The residuals of a weighted fit can be tested only if it has standard errors.",
  );
}

/** The residuals, brought to one variance by any weights. A row of weight 0 is missing. */
export function residualValues(fit: ClmFit): Values {
  requireErrors(fit);
  const values = readValues(fit.residuals, "The residual");
  if (fit.options.weights === undefined) return values;
  const deviations = errorDeviations(fit);
  return values.map((part, at) =>
    Number.isFinite(deviations[at >> 1]) ? part / deviations[at >> 1] : Number.NaN,
  );
}
