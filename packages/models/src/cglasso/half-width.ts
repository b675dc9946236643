import { circularMeans } from "../spectra/smooth.ts";

/** Each candidate is about this much wider than the last. */
const GROWTH = 1.1;
/** Of a periodogram whose mean is 1. Its logarithm must be finite. */
const FLOOR = 1e-30;

/**
 * The half-width, up to a quarter of the frequencies, at which the smoothed periodograms have the least gamma deviance
 * by generalised cross-validation (Ombao, Raz, Strawderman and von Sachs 2001).
 */
export function chooseHalfWidth(periodograms: readonly Float64Array[]): number {
  const n = periodograms[0].length;
  // Centring has emptied frequency 0, so its neighbours stand in for it.
  const filled = periodograms.map((raw) =>
    raw.map((value, k) => Math.max(FLOOR, k > 0 ? value : (raw[1] + raw[n - 1]) / 2)),
  );
  let [best, least] = [1, Number.POSITIVE_INFINITY];
  for (let m = 1; m <= n / 4; m = Math.max(m + 1, Math.floor(GROWTH * m))) {
    let deviance = 0;
    for (const raw of filled) {
      const smoothed = circularMeans(raw, m);
      for (let k = 1; k < n; k++) deviance += raw[k] / smoothed[k] - Math.log(raw[k] / smoothed[k]) - 1;
    }
    const score = deviance / (1 - 1 / (2 * m + 1)) ** 2;
    if (score < least) [best, least] = [m, score];
  }
  return best;
}
