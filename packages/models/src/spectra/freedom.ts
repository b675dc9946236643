// How much a scheme's estimate knows, if the spectrum is flat across its band.
import { fft, Matrix } from "@argand/linalg";
import { absSquared } from "@argand/linalg/views";
import type { Scheme } from "./scheme.ts";
import { circularMeans } from "./smooth.ts";

/** Of two segments that start `shift` rows apart. */
const correlationAt = (taper: Float64Array, shift: number): number =>
  taper.subarray(shift).reduce((sum, w, t) => sum + w * taper[t], 0);

/** |Σₜ xₜ·e^(−2πikt/n)|² for each k. */
function energies(x: Float64Array): Float64Array {
  const data = new Float64Array(2 * x.length);
  for (let t = 0; t < x.length; t++) data[2 * t] = x[t];
  const transformed = fft(Matrix.fromColumnMajor(x.length, 1, data));
  return x.map((_, k) => absSquared(transformed.get(k)));
}

/**
 * How many independent periodograms would give as steady an average (Welch 1967): the square of their number, over
 * the sum of their squared correlations. `pairs[lag]` counts the pairs of segments that start `lag` steps apart.
 */
export function equivalentAverages({ step, tapers, smoothing }: Scheme, pairs: readonly number[]): number {
  const [taper] = tapers;
  let overSegments = pairs[0];
  for (let lag = 1; lag < pairs.length; lag++)
    overSegments += 2 * pairs[lag] * correlationAt(taper, lag * step) ** 2;
  const width = 2 * smoothing + 1;
  let overFrequencies = width;
  if (width > 1) {
    const squaredCorrelations = energies(taper.map((w) => w * w));
    for (let lag = 1; lag < width; lag++) overFrequencies += 2 * (width - lag) * squaredCorrelations[lag];
  }
  return (tapers.length * (pairs[0] * width) ** 2) / (overSegments * overFrequencies);
}

/** At each Fourier frequency, the share of a flat spectrum that is left when each segment loses its mean. */
export function retainedShares({ segment, tapers, smoothing }: Scheme): Float64Array {
  const shares = new Float64Array(segment).fill(1);
  for (const taper of tapers) {
    const lost = energies(taper);
    for (let k = 0; k < segment; k++) shares[k] -= lost[k] / (segment * tapers.length);
  }
  return circularMeans(shares, smoothing);
}

/**
 * The averages that are lost by holding one series fixed. To first order it is 3 − 2·m₃/m₂², for mₖ the moments of the
 * eigenvalues of the transforms' correlation matrix: 1 if they are independent, and less if they overlap.
 */
export function costOfConditioning(
  { segment, step, tapers: [taper], smoothing }: Scheme,
  pairs: readonly number[],
): number {
  const lags = pairs.map((count, lag) => Math.sqrt(count / pairs[0]) * correlationAt(taper, lag * step));
  // The matrix is Toeplitz, so its eigenvalues are about the transform of one row.
  const points = 3 * lags.length;
  const atPoint = (k: number): number =>
    lags.reduce((sum, rho, lag) => sum + 2 * rho * Math.cos((2 * Math.PI * k * lag) / points), -1);
  const values =
    smoothing > 0 ? taper.map((w) => segment * w * w) : new Float64Array(points).map((_, k) => atPoint(k));
  const moment = (power: number): number => values.reduce((sum, x) => sum + x ** power, 0) / values.length;
  return Math.min(1, 3 - (2 * moment(3)) / moment(2) ** 2);
}
