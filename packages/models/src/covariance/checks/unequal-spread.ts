// Glejser's (1969) test, studentised as by Koenker (1981): does the size of a residual follow a column?

import { type Dense, option, type Phrase, phrase } from "@argand/linalg/views";
import { studentPValue } from "../../probability/distributions.ts";
import { type Finding, LEVEL } from "./check.ts";

/** The relative change in √|e|, over one standard deviation of a column, that moves a variance by a fifth. */
const MATTERS = 0.04;
/** A column that varies by less than this share of its size is constant. */
const CONSTANT = 1e-9;
/** A standardised |e|² below the first was fitted exactly and tells nothing, so it gets the typical √|e|. */
const [EXACT, TYPICAL] = [1e-12, 0.87];

/** The means of the parts of some pairs, and the reciprocal of the largest part, which is finite. */
function locate(pairs: Float64Array) {
  const share = 2 / pairs.length;
  let size = 1e-300;
  let re = 0;
  let im = 0;
  for (let at = 0; at < pairs.length; at += 2) {
    if (Math.abs(pairs[at]) > size) size = Math.abs(pairs[at]);
    if (Math.abs(pairs[at + 1]) > size) size = Math.abs(pairs[at + 1]);
    re += share * pairs[at];
    im += share * pairs[at + 1];
  }
  return [re, im, 1 / size];
}

/**
 * Σ aᵢ², Σ aᵢaᵢ₋₁ and Σ aᵢ(sᵢ − `mean`), where sᵢ is the real part of `sizes`. In turn a is each part of a column and
 * its distance from their means: centred, and times `factor`. One pass makes all nine sums.
 */
function moments(column: Float64Array, sizes: Float64Array, mean: number, [re, im, factor] = locate(column)) {
  const centreRe = re * factor;
  const centreIm = im * factor;
  // Distances are taken from the first, so that on a circle their sums do not cancel.
  const first = Math.hypot(column[0] * factor - centreRe, column[1] * factor - centreIm);
  // biome-ignore format: a table of sums
  let aa = 0, aLag = 0, aCross = 0, lastA = 0,
    bb = 0, bLag = 0, bCross = 0, lastB = 0,
    dd = 0, dLag = 0, dCross = 0, lastD = 0, sum = 0;
  for (let at = 0; at < column.length; at += 2) {
    const a = column[at] * factor - centreRe;
    const b = column[at + 1] * factor - centreIm;
    const d = Math.sqrt(a * a + b * b) - first;
    const s = sizes[at] - mean;
    aa += a * a;
    bb += b * b;
    dd += d * d;
    aLag += a * lastA;
    bLag += b * lastB;
    dLag += d * lastD;
    aCross += a * s;
    bCross += b * s;
    dCross += d * s;
    sum += d;
    lastA = a;
    lastB = b;
    lastD = d;
  }
  const centre = (2 * sum) / column.length;
  return [
    [aa, aLag, aCross],
    [bb, bLag, bCross],
    [dd - centre * sum, dLag - centre * (sum + centre - lastD), dCross],
  ];
}

/** `e` is standardised. Null if neither the fitted values nor the regressors vary. */
export function checkSpread(
  e: Float64Array,
  fitted: Float64Array,
  x: Dense,
  cure: Phrase = phrase`give ${option("weights")} that undo it`,
): Finding | null {
  const n = x.rows;
  const [, , factor] = locate(fitted);
  // The size of each residual, and beside it that of its fitted value.
  const sizes = new Float64Array(2 * n);
  for (let at = 0; at < sizes.length; at += 2) {
    const square = e[at] ** 2 + e[at + 1] ** 2;
    sizes[at] = square < EXACT ? TYPICAL : Math.sqrt(Math.sqrt(square)); // nearly normal, as |e|² is not
    sizes[at + 1] = Math.sqrt((fitted[at] * factor) ** 2 + (fitted[at + 1] * factor) ** 2);
  }
  const [mean, im] = locate(sizes);
  const [[own, ownLagged], moduli] = moments(sizes, sizes, mean, [mean, im, 1]);
  const features = [moduli, ...moments(fitted, sizes, mean)];
  for (let j = 0; j < x.columns; j++)
    features.push(...moments(x.data.subarray(2 * n * j, 2 * n * (j + 1)), sizes, mean));
  // The largest t of all the tests, and of those whose change matters.
  let [tests, statistic, worst] = [0, 0, 0];
  for (const [squares, lagged, cross] of features) {
    if (!(Math.min(squares, own) > n * CONSTANT ** 2)) continue;
    const r2 = Math.min(1, cross ** 2 / (squares * own));
    // Two autocorrelated series correlate by chance as if they had fewer rows (Bartlett 1935).
    const both = Math.max(0, (lagged / squares) * (ownLagged / own));
    const t = Math.sqrt((((n - 2) * (1 - both)) / (1 + both)) * (r2 / (1 - r2)));
    tests++;
    statistic = Math.max(statistic, t);
    if (Math.abs(cross) / Math.sqrt(n * squares) / mean >= MATTERS) worst = Math.max(worst, t);
  }
  if (tests === 0) return null;
  const pValue = (t: number): number => Math.min(1, tests * studentPValue(t, n - 2));
  return {
    name: "unequal spread",
    statistic,
    pValue: pValue(statistic),
    warning:
      pValue(worst) < LEVEL
        ? phrase`The spread of the residuals changes with the fitted values or the regressors, so the standard errors may be wrong. Use ${option("covariance", "HC3")}, or ${cure}.`
        : null,
  };
}
