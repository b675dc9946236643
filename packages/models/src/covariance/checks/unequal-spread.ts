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

/** The largest part, or else a size whose reciprocal is finite. */
function sizeOf(values: Float64Array): number {
  let size = 1e-300;
  for (let at = 0; at < values.length; at++) if (Math.abs(values[at]) > size) size = Math.abs(values[at]);
  return size;
}

function centre(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  const mean = sum / values.length;
  for (let i = 0; i < values.length; i++) values[i] -= mean;
  return mean;
}

/** Σ aᵢ², Σ aᵢaᵢ₋₁ and Σ aᵢbᵢ */
function moments(a: Float64Array, b: Float64Array) {
  let squares = a[0] * a[0];
  let lagged = 0;
  let cross = a[0] * b[0];
  for (let i = 1; i < a.length; i++) {
    squares += a[i] * a[i];
    lagged += a[i] * a[i - 1];
    cross += a[i] * b[i];
  }
  return { squares, lagged, cross };
}

/** Fills `into` with a column's two parts and its distance from their means, centred, in units of its size. */
function features(column: Float64Array, into: readonly Float64Array[]): void {
  const [re, im, distance] = into;
  const n = re.length;
  const factor = 1 / sizeOf(column);
  let meanRe = 0;
  let meanIm = 0;
  for (let i = 0; i < n; i++) {
    meanRe += column[2 * i] * factor;
    meanIm += column[2 * i + 1] * factor;
  }
  meanRe /= n;
  meanIm /= n;
  for (let i = 0; i < n; i++) {
    const a = column[2 * i] * factor - meanRe;
    const b = column[2 * i + 1] * factor - meanIm;
    re[i] = a;
    im[i] = b;
    distance[i] = Math.sqrt(a * a + b * b);
  }
  centre(distance);
}

/** `e` is standardised. Null if neither the fitted values nor the regressors vary. */
export function checkSpread(
  e: Float64Array,
  fitted: Float64Array,
  x: Dense,
  cure: Phrase = phrase`give ${option("weights")} that undo it`,
): Finding | null {
  const n = x.rows;
  const [sizes, moduli, ...parts] = Array.from({ length: 5 }, () => new Float64Array(n));
  const unit = sizeOf(fitted);
  for (let i = 0; i < n; i++) {
    const square = e[2 * i] ** 2 + e[2 * i + 1] ** 2;
    sizes[i] = square < EXACT ? TYPICAL : Math.sqrt(Math.sqrt(square)); // nearly normal, as |e|² is not
    moduli[i] = Math.sqrt((fitted[2 * i] / unit) ** 2 + (fitted[2 * i + 1] / unit) ** 2);
  }
  const mean = centre(sizes);
  const own = moments(sizes, sizes);
  const tests: { t: number; change: number }[] = [];
  function test(feature: Float64Array): void {
    const { squares, lagged, cross } = moments(feature, sizes);
    if (!(Math.min(squares, own.squares) > n * CONSTANT ** 2)) return;
    const r2 = Math.min(1, cross ** 2 / (squares * own.squares));
    // Two autocorrelated series correlate by chance as if they had fewer rows (Bartlett 1935).
    const both = Math.max(0, (lagged / squares) * (own.lagged / own.squares));
    const t = Math.sqrt((((n - 2) * (1 - both)) / (1 + both)) * (r2 / (1 - r2)));
    tests.push({ t, change: Math.abs(cross) / Math.sqrt(n * squares) / mean });
  }
  centre(moduli);
  test(moduli);
  for (let j = -1; j < x.columns; j++) {
    features(j < 0 ? fitted : x.data.subarray(2 * n * j, 2 * n * (j + 1)), parts);
    parts.forEach(test);
  }
  if (tests.length === 0) return null;
  const largest = (some: typeof tests): number => some.reduce((most, { t }) => Math.max(most, t), 0);
  const pValue = (t: number): number => Math.min(1, tests.length * studentPValue(t, n - 2));
  const fails = pValue(largest(tests.filter(({ change }) => change >= MATTERS))) < LEVEL;
  return {
    name: "unequal spread",
    statistic: largest(tests),
    pValue: pValue(largest(tests)),
    warning: fails
      ? phrase`The spread of the residuals changes with the fitted values or the regressors, so the standard errors may be wrong. Use ${option("covariance", "HC3")}, or ${cure}.`
      : null,
  };
}
