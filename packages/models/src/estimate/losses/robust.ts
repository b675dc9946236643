// What the losses that weigh each residual by its size share. They need every row.
import {
  addLowerProduct,
  clone,
  EPSILON,
  hypot,
  largestPart,
  scale,
  scaleRows,
  solveLowerInPlace,
  stage,
  uninitialised,
  type View,
  zeros,
} from "@argand/linalg/views";
import type { Basis } from "../basis.ts";
import { pairsOf, stageVector } from "../parts.ts";
import { forEachChunk, type Rows, residualsOf } from "../rows.ts";
import type { Evaluation } from "./loss.ts";

/** All the rows in the coordinates of a basis: y = Q·γ + e. */
export interface RowProblem {
  readonly q: View;
  readonly y: View;
  /** Their mean is 1. */
  readonly weights: Float64Array;
  /** A residual below this is rounding error. */
  readonly resolution: number;
}

/** Enough values to judge a scale by. */
const SAMPLE = 63;

/** Roughly the median modulus of a vector, leaving out the `cancelled` entries that a fit can make zero. */
export function typicalSize(vector: View, cancelled = 0): number {
  const sizes = new Float64Array(Math.min(SAMPLE, vector.rows));
  for (let k = 0; k < sizes.length; k++) {
    const i = Math.floor((k * vector.rows) / sizes.length);
    sizes[k] = hypot(vector.re(i), vector.im(i));
  }
  const share = (1 + cancelled / vector.rows) / 2;
  return sizes.sort()[Math.min(Math.floor(share * sizes.length), sizes.length - 1)];
}

const meanWeight = (weights: Float64Array | null): number =>
  weights?.reduce((sum, weight) => sum + weight / weights.length, 0) ?? 1;

function relativeWeights(weights: Float64Array | null, count: number): Float64Array {
  if (!weights) return new Float64Array(count).fill(1);
  const mean = meanWeight(weights);
  return weights.map((weight) => weight / mean);
}

export function rowProblem({ r, unit }: Basis, rows: Rows): RowProblem {
  const level = Math.sqrt(meanWeight(rows.weights)); // the basis is of weighted rows
  const q = stage(rows.x);
  if (level !== 1) scale(q, level);
  forEachChunk(q, (start, end) => solveLowerInPlace(r.transpose(), q.rowRange(start, end).transpose()));
  const y = stageVector(rows.y);
  scale(y, level / unit);
  const resolution = 16 * EPSILON * (typicalSize(y) || largestPart(y) || 1);
  return { q, y, weights: relativeWeights(rows.weights, q.rows), resolution };
}

/** The lower triangle of Qᴴ·diag(factors)·Q. */
export function conjugateGram(q: View, factors: Float64Array): View {
  const gram = zeros(q.columns, q.columns);
  forEachChunk(q, (start, end) => {
    const scaled = clone(q.rowRange(start, end));
    scaleRows(scaled, factors.subarray(start, end));
    addLowerProduct(gram, q.rowRange(start, end).adjoint(), scaled);
  });
  return gram;
}

function multiplyPairs(target: Float64Array, source: Float64Array, factors: Float64Array): void {
  for (let at = 0; at < target.length; at += 2) {
    target[at] = source[at] * factors[at] - source[at + 1] * factors[at + 1];
    target[at + 1] = source[at] * factors[at + 1] + source[at + 1] * factors[at];
  }
}

/** The lower triangle of Qᵀ·diag(factors)·Q, for complex factors. */
export function directGram(q: View, factors: View): View {
  const gram = zeros(q.columns, q.columns);
  forEachChunk(q, (start, end) => {
    const scaled = uninitialised(end - start, q.columns);
    const multipliers = pairsOf(factors.rowRange(start, end));
    for (let j = 0; j < q.columns; j++) {
      multiplyPairs(pairsOf(scaled.column(j)), pairsOf(q.column(j, start, end)), multipliers);
    }
    addLowerProduct(gram, q.rowRange(start, end).transpose(), scaled);
  });
  return gram;
}

/** Σw·ρ(|e|)/Σw */
export function meanLoss({ rows, beta }: Evaluation, rho: (size: number) => number): number {
  const e = residualsOf(rows, beta);
  const weights = relativeWeights(rows.weights, rows.x.rows);
  return (
    weights.reduce((sum, weight, i) => sum + weight * rho(hypot(e[2 * i], e[2 * i + 1])), 0) / rows.x.rows
  );
}
