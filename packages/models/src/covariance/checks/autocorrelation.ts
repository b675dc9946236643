import { option, type Phrase, phrase } from "@argand/linalg/views";
import { fisher2PValue, studentPValue } from "../../probability/distributions.ts";
import { type Finding, LEVEL } from "./check.ts";

/** A correlation that changes the variance of a mean by a fifth. */
const MATTERS = 0.1;
/** The longest single lag, a year of months; and the most lags that are summed, to find a weak but slow drift. */
const [LONGEST, SUMMED] = [12, 50];
/** Lag 1's share of the test's level. The others divide the rest. */
const FIRST_SHARE = 0.6;

/** Standardised residuals: of mean square 1, and real or else circular. */
export interface Standardised {
  readonly e: Float64Array;
  readonly isReal: boolean;
}

type Test = readonly [size: number, pValue: number];

/**
 * Tests Σ eₜ·conj(pastₜ₋ₖ) against its own terms' spread, so that unequal spread is not taken for autocorrelation.
 * Fitting alone can make the correlation as negative as −`bias`.
 */
function correlate({ e, isReal }: Standardised, past: Float64Array, lag: number, bias: number): Test {
  const count = e.length / 2 - lag;
  let re = 0;
  let im = 0;
  let squares = 0;
  for (let at = 2 * lag, before = 0; at < e.length; at += 2, before += 2) {
    const a = e[at] * past[before] + e[at + 1] * past[before + 1];
    const b = e[at + 1] * past[before] - e[at] * past[before + 1];
    re += a;
    im += b;
    squares += a * a + b * b;
  }
  const variance = Math.max(0, squares - (re * re + im * im) / count) * (count / (count - 1));
  const size = (2 * Math.hypot(re, im)) / e.length;
  const excess = Math.hypot(re < 0 ? Math.min(0, re + bias * count) : re, im);
  const ratio = excess > 0 ? excess ** 2 / variance : 0;
  const pValue = isReal ? studentPValue(Math.sqrt(ratio), count - 1) : fisher2PValue(ratio, 2 * count - 2);
  return [size, pValue];
}

/** The sum of each value and the `width` − 1 before it. */
function trailingSums(e: Float64Array, width: number): Float64Array {
  const sums = e.slice();
  for (let at = 2; at < e.length; at++) sums[at] += sums[at - 2] - (at < 2 * width ? 0 : e[at - 2 * width]);
  return sums;
}

/** `share` is the coefficients for each residual degree of freedom, and `cure` is the model's own. */
export function checkAutocorrelation(residuals: Standardised, share: number, cure: Phrase): Finding {
  const { e } = residuals;
  const reach = Math.floor(e.length / 20);
  const width = Math.min(SUMMED, reach);
  const [first, firstPValue] = correlate(residuals, e, 1, share);
  const others: Test[] = [];
  for (let lag = 2; lag <= Math.min(LONGEST, reach); lag++) others.push(correlate(residuals, e, lag, share));
  if (width > 1) others.push(correlate(residuals, trailingSums(e, width), 1, width * share));
  const tests: Test[] = [
    [first, firstPValue / FIRST_SHARE],
    ...others.map(([size, pValue]): Test => [size, (pValue * others.length) / (1 - FIRST_SHARE)]),
  ];
  const fails = tests.some(([size, pValue]) => pValue < LEVEL && size >= MATTERS);
  const where = first >= MATTERS ? `${first.toFixed(2)} at lag 1` : "beyond lag 1";
  return {
    name: "autocorrelation",
    statistic: first,
    pValue: Math.min(1, ...tests.map(([, pValue]) => pValue)),
    warning: fails
      ? phrase`The residuals are autocorrelated (${where}), so the standard errors may be far too small. Use ${option("covariance", "HAC")}, or ${cure}.`
      : null,
  };
}
