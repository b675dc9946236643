// Whether a linear model lacks the conjugate of one of its columns.

import { type Complex, complex } from "@argand/linalg";
import {
  abs,
  addScaled,
  clone,
  divide,
  dot,
  norm2,
  overReal,
  product,
  subtractProduct,
  timesReal,
  unstage,
  withScratch,
} from "@argand/linalg/views";
import { basisOf, fromCoefficients, projection, residualAt, toCoefficients } from "../../estimate/basis.ts";
import type { Estimate } from "../../estimate/estimate.ts";
import { pairsOf, stageVector } from "../../estimate/parts.ts";
import { forEachChunk, type Rows, stageRows } from "../../estimate/rows.ts";
import { isOnLine, NEGLIGIBLE, principalAxes, spreadOf, whiten } from "../../estimate/spread.ts";
import { fisher2PValue, studentPValue } from "../../probability/distributions.ts";
import { debiased, persistence } from "../persistence.ts";

/** A conjugate this near the model's span adds nothing, as that of a real column does not. */
const SPANNED = 1e-8;
/** The share of the residuals' sum of squares that is worth a term. */
const MATTERS = 0.01;
/** An idle column explains less than this over n, 19 times in 20. */
const CHANCE = 3;
const [FEWEST_BATCHES, MOST_BATCHES] = [4, 30];

/** The conjugate z of a column, less its projection on X, and least squares on X and z. */
export interface Candidate {
  readonly column: number;
  /** z = conj(x) − X·`shadow` */
  readonly shadow: Float64Array;
  /** The coefficients of X, and that of z/`norm`. */
  readonly beta: Float64Array;
  readonly gain: Complex;
  readonly norm: number;
  /** Whether it explains much, or the likelihood is a standard error or more from least squares. */
  readonly matters: boolean;
}

/**
 * Counts the columns whose conjugates the model cannot express, and picks the most useful of them among the first
 * `eligible` columns. The triangular summary is enough for this.
 */
export function findConjugates(
  estimate: Estimate,
  eligible: number,
): { count: number; best: Candidate | null } {
  return withScratch(() => {
    const basis = basisOf(estimate.condensed);
    const { x, q, unit, count: n } = basis;
    const gamma = projection(basis);
    const e = residualAt(basis, gamma);
    const shadows = product(q.adjoint(), x.conjugate());
    const z = clone(x.conjugate());
    subtractProduct(z, q, shadows);
    let count = 0;
    let best: Pick<Candidate, "column" | "norm" | "gain"> | undefined;
    for (let column = 0; column < x.columns; column++) {
      const norm = norm2(z.column(column));
      if (!(norm > SPANNED * norm2(x.column(column)))) continue;
      count++;
      const gain = overReal(dot(z.column(column), e), norm);
      if (column < eligible && (!best || abs(gain) > abs(best.gain))) best = { column, norm, gain };
    }
    const size = norm2(e);
    if (!best || !(size > NEGLIGIBLE)) return { count, best: null };
    const stray = fromCoefficients(basis, estimate.beta);
    addScaled(stray, gamma, -1);
    const strays = estimate.loss === "likelihood" && norm2(stray) * Math.sqrt(n) > size;
    const share = (abs(best.gain) / size) ** 2;
    const shadow = toCoefficients({ ...basis, unit: 1 }, shadows.column(best.column));
    return {
      count,
      best: {
        ...best,
        shadow: unstage(shadow),
        beta: unstage(toCoefficients(basis, gamma)),
        gain: timesReal(best.gain, unit),
        matters: share >= MATTERS || (strays && share * n >= CHANCE),
      },
    };
  });
}

/** z/`norm` in these rows, and the residuals once it is in the model. */
export function withConjugate({ x, y }: Rows, { column, shadow, beta, gain, norm }: Candidate) {
  const [z, residuals] = [new Float64Array(y.length), new Float64Array(y.length)];
  forEachChunk(x, (start, end) => {
    const chunk = stageRows(x, start, end);
    const [direction, rest] = [
      clone(chunk.column(column).conjugate()),
      stageVector(y.subarray(2 * start, 2 * end)),
    ];
    subtractProduct(direction, chunk, stageVector(shadow));
    subtractProduct(rest, chunk, stageVector(beta));
    divide(direction, norm);
    addScaled(rest, direction, timesReal(gain, -1));
    z.set(pairsOf(direction), 2 * start);
    residuals.set(pairsOf(rest), 2 * start);
  });
  return { z, residuals };
}

function autocorrelationOf(scores: Float64Array): number {
  const measured = persistence(1);
  withScratch(() => measured.add(stageVector(scores)));
  return debiased(measured.value(), scores.length / 2);
}

/** How many runs of rows are long enough for their sums to be nearly independent at this autocorrelation. */
function batchCount(n: number, rho: number): number {
  const fitting = Math.floor((n * (1 - rho * rho)) / (13 * rho)); // these lose 15% of the variance of an AR(1)
  return Math.max(FEWEST_BATCHES, Math.min(fitting, MOST_BATCHES, n));
}

/**
 * Hotelling's test that z's coefficient is zero, with a covariance from the sums of its scores over clusters, or else
 * over runs of rows. So it holds for autocorrelated errors of any spread.
 */
export function testConjugate(rows: Rows, candidate: Candidate, clusters: Float64Array | null) {
  const { z, residuals: scores } = withConjugate(rows, candidate);
  let information = 0;
  for (let at = 0; at < z.length; at += 2) {
    const weight = rows.weights ? rows.weights[at >> 1] : 1;
    const re = weight * z[at];
    const im = weight * z[at + 1];
    const e = scores[at]; // the scores take the residuals' place
    scores[at] = re * e + im * scores[at + 1];
    scores[at + 1] = re * scores[at + 1] - im * e;
    information += re * z[at] + im * z[at + 1];
  }
  const { rows: n, columns: p } = rows.x;
  const rho = clusters ? 0 : autocorrelationOf(scores);
  const count = clusters ? clusters.reduce((most, group) => Math.max(most, group)) + 1 : batchCount(n, rho);
  if (count < FEWEST_BATCHES) return null;
  const sums = new Float64Array(2 * count);
  for (let i = 0; i < n; i++) {
    const group = (clusters ? clusters[i] : (i * count) / n) | 0;
    sums[2 * group] += scores[2 * i];
    sums[2 * group + 1] += scores[2 * i + 1];
  }
  const total = [0, 0];
  for (let at = 0; at < sums.length; at++) total[at & 1] += sums[at];
  const spread = spreadOf(sums.map((sum, at) => sum - total[at & 1] / count));
  // Fitting shrinks the residuals, and more so where the rows are worth fewer independent ones.
  const worth = (Math.max(1, n - p - 1) * (1 - rho)) / (1 + rho);
  const kept = worth / (worth + p + 1);
  const { re, im } = candidate.gain;
  const score = complex(kept * (total[0] + information * re), kept * (total[1] + information * im));
  const axes = principalAxes(spread);
  if (isOnLine(axes)) {
    const t = Math.sqrt((count - 1) / count) * (abs(score) / axes.major || 0);
    return { statistic: t * t, pValue: studentPValue(t, count - 1) };
  }
  const statistic = (abs(whiten(spread, score)) ** 2 * (count - 2)) / (2 * count);
  return { statistic, pValue: fisher2PValue(statistic, count - 2) };
}
