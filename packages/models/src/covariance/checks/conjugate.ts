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
  unstage,
  withScratch,
} from "@argand/linalg/views";
import { basisOf, fromCoefficients, projection, residualAt, toCoefficients } from "../../estimate/basis.ts";
import type { Estimate } from "../../estimate/estimate.ts";
import { stageVector } from "../../estimate/parts.ts";
import { type Rows, residualsOf } from "../../estimate/rows.ts";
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
    const candidates = Array.from({ length: x.columns }, (_, column) => ({
      column,
      norm: norm2(z.column(column)),
    }))
      .filter(({ column, norm }) => norm > SPANNED * norm2(x.column(column)))
      .map(({ column, norm }) => ({ column, norm, gain: overReal(dot(z.column(column), e), norm) }));
    const [best] = candidates
      .filter(({ column }) => column < eligible)
      .sort((a, b) => abs(b.gain) - abs(a.gain));
    if (!best || !(norm2(e) > NEGLIGIBLE)) return { count: candidates.length, best: null };
    const stray = fromCoefficients(basis, estimate.beta);
    addScaled(stray, gamma, -1);
    const strays = estimate.loss === "likelihood" && norm2(stray) * Math.sqrt(n) > norm2(e);
    const share = (abs(best.gain) / norm2(e)) ** 2;
    const shadow = toCoefficients({ ...basis, unit: 1 }, shadows.column(best.column));
    return {
      count: candidates.length,
      best: {
        ...best,
        shadow: unstage(shadow),
        beta: unstage(toCoefficients(basis, gamma)),
        gain: complex(best.gain.re * unit, best.gain.im * unit),
        matters: share >= MATTERS || (strays && share * n >= CHANCE),
      },
    };
  });
}

/** z/`norm` in these rows, and the residuals once it is in the model. */
export function withConjugate(rows: Rows, { column, shadow, beta, gain, norm }: Candidate) {
  const n = rows.x.rows;
  const conjugate = rows.x.data.slice(2 * n * column, 2 * n * (column + 1));
  for (let at = 1; at < conjugate.length; at += 2) conjugate[at] = -conjugate[at];
  const [z, e] = [residualsOf({ ...rows, y: conjugate }, shadow), residualsOf(rows, beta)];
  return withScratch(() => {
    const [direction, rest] = [stageVector(z), stageVector(e)];
    divide(direction, norm);
    addScaled(rest, direction, complex(-gain.re, -gain.im));
    return { z: unstage(direction), residuals: unstage(rest) };
  });
}

function autocorrelationOf(scores: Float64Array): number {
  const measured = persistence(1);
  withScratch(() => measured.add(stageVector(scores)));
  return debiased(measured.value(), scores.length / 2);
}

/** Runs of rows, long enough for their sums to be nearly independent at this autocorrelation. */
function batchesOf(n: number, rho: number): Float64Array {
  const fitting = Math.floor((n * (1 - rho * rho)) / (13 * rho)); // these lose 15% of the variance of an AR(1)
  const count = Math.max(FEWEST_BATCHES, Math.min(fitting, MOST_BATCHES, n));
  const batches = new Float64Array(n);
  for (let i = 0; i < n; i++) batches[i] = Math.floor((i * count) / n);
  return batches;
}

/**
 * Hotelling's test that z's coefficient is zero, with a covariance from the sums of its scores over clusters, or else
 * over runs of rows. So it holds for autocorrelated errors of any spread.
 */
export function testConjugate(rows: Rows, candidate: Candidate, clusters: Float64Array | null) {
  const { z, residuals: e } = withConjugate(rows, candidate);
  const scores = new Float64Array(z.length);
  let information = 0;
  for (let at = 0; at < z.length; at += 2) {
    const weight = rows.weights ? rows.weights[at >> 1] : 1;
    const re = weight * z[at];
    const im = weight * z[at + 1];
    scores[at] = re * e[at] + im * e[at + 1];
    scores[at + 1] = re * e[at + 1] - im * e[at];
    information += re * z[at] + im * z[at + 1];
  }
  const [n, rho] = [rows.x.rows, clusters ? 0 : autocorrelationOf(scores)];
  const groups = clusters ?? batchesOf(n, rho);
  let count = 0;
  for (let i = 0; i < n; i++) count = Math.max(count, groups[i] + 1);
  if (count < FEWEST_BATCHES) return null;
  const [sums, total] = [new Float64Array(2 * count), new Float64Array(2)];
  for (let at = 0; at < scores.length; at++) {
    sums[2 * groups[at >> 1] + (at & 1)] += scores[at];
    total[at & 1] += scores[at];
  }
  const spread = spreadOf(sums.map((sum, at) => sum - total[at & 1] / count));
  // Fitting shrinks the residuals, and more so where the rows are worth fewer independent ones.
  const worth = (Math.max(1, n - rows.x.columns - 1) * (1 - rho)) / (1 + rho);
  const kept = worth / (worth + rows.x.columns + 1);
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
